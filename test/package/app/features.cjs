// Uses each bundled library, and the kinds of value that a test runner's sandbox has its own of.
// It has no require, which an ES module that bundles it could not run.
const assert = process.getBuiltinModule('node:assert/strict');

module.exports = async function useFeatures({ createEngine, HtmlTemplate, safe, TemplateError }) {
  const engine = createEngine();
  assert.equal(engine.render('home', { name: '<Ann>' }), '<h1>Hello, &lt;Ann&gt;</h1>');
  const bytes = engine.renderBytes('home', { name: safe.html('<b>é</b>') });
  assert.equal(Buffer.from(bytes).toString(), '<h1>Hello, <b>é</b></h1>');
  assert.throws(() => engine.render('none'), TemplateError);
  assert.throws(() => createEngine({ root: 'none' }).render('home'), { code: 'not-found' });

  const data = { at: new Date(0), map: new Map([['a', [1, 2]]]), parsed: JSON.parse('{"b":3}') };
  assert.equal(
    engine.renderSource('{{.at.Year}} {{join "-" .map.a}} {{toJson .parsed}}', data),
    '1970 1-2 {&#34;b&#34;:3}',
  );

  const templates = {
    'page.html': '<my-card :title="&eacute;"></my-card>',
    'parts/my-card.html': '<template>{{.title}}</template>',
  };
  assert.match(await createEngine({ templates }).renderAsync('page'), />é</);
  assert.ok(
    createEngine({ templates: { 'a.html': '{{if}}' } }).check()[0] instanceof TemplateError,
  );
  const feeds = createEngine({
    templates: { 'a.xml': '<a>{{.}}</a>' },
    formats: { '.xml': 'xml' },
  });
  assert.equal(feeds.render('a', '<'), '<a>&lt;</a>');
  assert.ok(new HtmlTemplate().parseGlob('views/*.html').lookup('home.html'));
};
