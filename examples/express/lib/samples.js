export const samples = [
  {
    daysAgo: 30,
    title: 'A sitemap is a page too',
    body: `<p>A view whose name ends in .xml is escaped for XML, and sent as XML. That is all there is
      to <a href="/sitemap.xml">the sitemap</a>.</p>`,
  },
  {
    daysAgo: 21,
    title: 'Dates as you write them',
    body: `<p>Your browser says which languages you read, and each date on this page follows it. Put
      another language first in its settings, and reload.</p>`,
  },
  {
    daysAgo: 15,
    title: 'Turn the page, keep the search',
    body: `<p>The links under the list change one key of the query, and keep the others.
      <a href="/?q=e">Search for a common letter</a>, and go on to the older articles.</p>`,
  },
  {
    daysAgo: 9,
    title: 'A whole page, or none of it',
    body: `<p>A page is rendered in full before its first byte is sent. If it fails halfway, the
      visitor gets a clean error page, and the log gets the file, line and column.</p>
      <p><a href="/broken">The broken page</a> prints a heading, then asks for the name of an author
      who is not there. You will never see that heading.</p>`,
  },
  {
    daysAgo: 4,
    title: 'Why <script> is just a word here',
    body: `<p>This title stands in a heading, in an attribute and in the tab of your browser. Each
      time it is escaped for the place where it lands, and no template had to ask for that.</p>
      <blockquote>Text stays text, unless the program vouches for it.</blockquote>
      <p>The body of an article is the one exception. It goes through a sanitizer, and only then
      becomes <strong>safe.html</strong>.</p>`,
  },
  {
    daysAgo: 0,
    title: 'One layout, many pages',
    body: `<p>Every page of this blog is a Go template, served by Express. The layout draws the frame
      and leaves two gaps, which each page fills with a title and its content.</p>
      <pre>{{define "title"}}Hello{{end}}\n{{define "main"}}&lt;h1&gt;Hello&lt;/h1&gt;{{end}}</pre>
      <h2>Things to try</h2>
      <ul>
        <li>Save a change to <strong>views/base.html</strong>, and watch this page reload.</li>
        <li><a href="/articles/new">Write an article</a>, and give it an image.</li>
        <li>Leave out its title, and see the form come back with all that you typed.</li>
      </ul>`,
  },
];
