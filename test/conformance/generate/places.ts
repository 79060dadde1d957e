/** Places in a page where an action can stand, and text that may stand beside it there. */
import { words } from './random.ts';

export interface Place {
  readonly open: string;
  readonly close: string;
  readonly filler: readonly string[];
}

/** `…` marks the place in each frame. */
const places = (frames: string, filler: string): Place[] =>
  words(frames).map((frame) => {
    const [open, close] = frame.split('…');
    return { open, close, filler: words(filler) };
  });

export const PLACES = [
  places('… <p>…</p> <svg><text>…</text></svg>', 'a ␣ ␊ <br> <i>b</i> &amp; <␣ > é <!--c--> "'),
  places('<title>…</title> <textarea␣rows=2>…</TEXTAREA>', 'a ␣ <b> &lt; <!-- </p>'),
  places('<!--␣…␣--> <script␣type="text/template">…</script>', 'a ␣ <b> </b>'),
  places('<input␣…> <a␣id="a"␣…␣href="/">', '␣ ␣checked␣ ␣id="b"␣ ␣lang=en␣'),
  places('<p␣…="a"> <p␣data-…="a">', 'a x'),
  places(`<p␣title="…"> <p␣class='a␣…'> <meta␣name="a"␣content="…">`, 'a ␣ &amp; < > ; ='),
  places('<p␣title=…> <p␣id=a…␣lang=en> <input␣value=…␣/>', 'a - 1'),
  places(
    `<a␣href="…"> <a␣href='…'> <a␣HREF=…> <img␣src="/a/…"> <form␣action="/s?q=…"> <a␣href="#…">
     <a␣href="https://a.test/…"> <use␣xlink:href="…"> <p␣data-url="…">`,
    '/a / ? # &amp; b %20 .',
  ),
  places('<img␣srcset="…"> <img␣srcset="/a.png␣1x,␣…␣2x"> <img␣srcset=…>', '/a , /b.png'),
  places(
    `<meta␣http-equiv="refresh"␣content="0;␣url=…"> <meta␣http-equiv=refresh␣content='…'>`,
    '/a ? ; 5 url= ␣',
  ),
  places(
    `<script>…</script> <script␣type="module">f(…)</script> <script>a␣=␣[…]␣/␣2</script>
     <script␣type="application/ld+json">{"a":␣…}</script> <script>\`a\${…}b\`</script>`,
    `␣ ␊ ; , ␣+␣ a 1 f() [0] {} "b" 'c' \`d\` ;/e/; ␣/␣2 /*f*/ ␣//g␊ return␣ ++ =`,
  ),
  places(
    `<script>a␣=␣"…"</script> <script>f('…')</script> <script>a␣=␣\`…\`</script>
     <script>a␣=␣/…/g</script> <script>/*…*/</script> <script>//…␊</script>`,
    `a ␣ \\n \\\\ \\" \\' \\/ <b> [a] . { } <script> <!--`,
  ),
  places(
    `<a␣onclick="…"> <a␣onclick='f(…)'> <a␣onclick=f(…)> <a␣onclick="f('…')"> <a␣onclick="/…/.a">
     <a␣onclick="f(&quot;…&quot;)"> <a␣onclick="f(\`…\`)"> <a␣onclick="/*…*/">`,
    'a , ; + 1 &amp;',
  ),
  places(
    `<style>…</style> <style>a␣{␣b:␣…␣}</style> <p␣style="…"> <p␣style='a:␣…'> <p␣style=a:…>`,
    'a : ; px # - /*c*/ url(/d)',
  ),
  places(
    `<style>a{b:"…"}</style> <style>a{b:'…'}</style> <style>a{b:url(…)}</style> <style>/*…*/</style>
     <style>a{b:url("…")}</style> <p␣style="a:␣url('/b/…')"> <p␣style="a:␣'…'">`,
    'a / ? # \\41 .',
  ),
];

/** Pieces that move between places, for markup that nobody would write. */
export const MARKUP = words(`
  < > </ /> <a <a␣ <p> </p> <b␣title= <a␣href= <img␣srcset= <a␣onclick= <p␣style= <meta␣content=
  <script> <script> </script> </script> <script␣type= <style> </style> <title> </title> <textarea>
  </textarea> <!-- --> <!DOCTYPE " " " ' ' \` = ␣ ␣ ␊ a b 1 module text/plain url= url( ( ) { } [ ]
  \${ / / // /* */ \\ ? # : ; , . + - ++ return &quot; &#39; &amp; & é`);
