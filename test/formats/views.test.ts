import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { projectOf } from '../cli/support.ts';
import { auditOf, fails, folderOf, located, save } from '../views/support.ts';
import { engineWith, everyEngine, formats } from './support.ts';

const content = '{{define "content"}}{{template "sign"}}{{upper .}}{{end}}';
const twins = {
  'base.html': '<p>{{template "content" .}}</p>',
  'base.txt': '[{{template "content" .}}]',
  'base.xml': '<x>{{template "content" .}}</x>',
  'layouts/wide.html': '<div>{{template "content" .}}</div>',
  'layouts/wide.txt': '[[{{template "content" .}}]]',
  'partials/all.html': '{{define "sign"}}html {{end}}',
  'partials/all.txt': '{{define "sign"}}text {{end}}',
  'partials/all.xml': '{{define "sign"}}xml {{end}}',
  'mail/welcome.html': content,
  'mail/welcome.txt': content,
  'feed.xml': content,
};

test('a page takes the layouts and partials of its own format', async () => {
  for (const engine of await everyEngine(twins)) {
    const render = (name, layout?) => engine.render(name, `<a'`, { layout });
    assert.equal(render('welcome.html'), '<p>html &lt;A&#39;</p>');
    assert.equal(render('welcome.txt'), `[text <A']`);
    assert.equal(render('feed'), `<x>xml &lt;A'</x>`);
    assert.equal(render('welcome.html', 'wide'), '<div>html &lt;A&#39;</div>');
    assert.equal(render('welcome.txt', 'wide'), `[[text <A']]`);
    assert.equal(render('welcome.txt', false), `text <A'`);
    assert.equal(render('feed#content'), `xml &lt;A'`);
    for (const bare of ['welcome', 'mail/welcome'])
      assert.equal(render(bare), render('welcome.html'));
    fails(() => render('feed', 'wide'), 'not-found', /no layout named "wide"/);
    assert.deepEqual(engine.check(), []);
  }
});

test('the longest ending decides the format, and the name may leave it out', async () => {
  const templates = { 'a.tmpl': '{{.}}', 'report.csv.tmpl': '{{.}}', 'LOUD.TXT': '{{.}}' };
  const options = { formats: { '.tmpl': 'html', '.csv.tmpl': 'text', txt: 'text' } };
  for (const engine of await everyEngine(templates, options)) {
    const names = ['a', 'report', 'report.csv', 'report.csv.tmpl', 'LOUD.TXT'];
    assert.deepEqual(
      names.map((name) => engine.render(name, '<')),
      ['&lt;', '<', '<', '<', '<'],
    );
  }
});

test("the engine's layout binds another format only where it has the page's media type", async () => {
  const templates = { ...twins, 'a.html': 'A', 'a.txt': 'A', 'a.csv': 'A', 'a.xml': '<a/>' };
  for (const engine of await everyEngine(templates, { layout: 'wide' })) {
    assert.deepEqual(
      ['a.html', 'a.txt', 'a.csv', 'a.xml', 'feed'].map((name) => engine.render(name, '')),
      ['<div>A</div>', '[[A]]', 'A', '<a/>', '<x>xml </x>'],
    );
  }
});

test('parts, attributes and HTML comments are only text outside HTML', () => {
  const source = '<p data-g-define="a"><!-- c --><user-card></user-card></p>';
  const engine = engineWith({
    'a.txt': source,
    'a.xml': source,
    'parts/user-card.html': '<template>U</template>',
  });
  assert.deepEqual([engine.render('a.txt'), engine.render('a.xml')], [source, source]);
});

test('a text view keeps its line ends', (t) => {
  const root = folderOf(t, { 'a.txt': 'A\r\n{{.}}\r\n', 'a.html': 'A\r\n' });
  const engine = createEngine({ root, formats });
  assert.deepEqual([engine.render('a.txt', 1), engine.render('a.html')], ['A\r\n1\r\n', 'A\n']);
});

test('extensions alone leaves a file HTML, with a warning whose remedies work', (t) => {
  const root = folderOf(t, { 'sitemap.xml': '<?xml version="1.0"?><a>{{.}}</a>' });
  const options = { root, extensions: ['.xml'], onWarning() {} };
  const asHtml = '&lt;?xml version="1.0"?><a>&#43;</a>';
  assert.equal(createEngine(options).render('sitemap', '+'), asHtml);
  const { warnings } = auditOf(options);
  assert.deepEqual(located(warnings), ['sitemap.xml 1 1 format']);

  const advised = JSON.parse(/formats: (\{.*\})/.exec(warnings[0].message)[1]);
  for (const [formats, expected] of [
    [advised, '<?xml version="1.0"?><a>+</a>'],
    [{ '.xml': 'html' }, asHtml],
  ]) {
    assert.equal(createEngine({ ...options, formats }).render('sitemap', '+'), expected);
    assert.deepEqual(auditOf({ ...options, formats }).warnings, []);
  }
});

test('the error for a file that is not read advises formats', (t) => {
  const root = folderOf(t, { 'index.html': '', 'robots.txt': '' });
  fails(
    () => createEngine({ root }).render('robots.txt'),
    'not-found',
    /formats: \{ ".txt": "text" \}/,
  );
});

test('a wrong formats option is refused', () => {
  for (const formats of [['.txt'], { '.txt': 'plain' }, { '.': 'text' }])
    fails(() => createEngine({ templates: {}, formats }), 'option', /formats/);
});

test('a missing value in a text view is warned of, with the cache off', () => {
  const templates = { 'a.txt': '{{.a}} {{.b}}', 'b.txt': '{{.a | default ""}}', 'c.xml': '{{.a}}' };
  for (const cache of [false, true]) {
    const warnings = [];
    const engine = engineWith(templates, { cache, onWarning: (each) => warnings.push(each) });
    const printed = ['a', 'a', 'b', 'c'].map((name) => engine.render(name, { b: null }));
    assert.deepEqual(printed, ['<no value> <no value>', '<no value> <no value>', '', '']);
    assert.deepEqual(located(warnings), cache ? [] : ['a.txt 1 3 no-value', 'a.txt 1 10 no-value']);
  }
});

test('the commands take formats from the config', (t) => {
  const files = {
    ...twins,
    'feed.xml': '<f>{{include "_entry.html" .post}}</f>',
    '_entry.html': '<b>{{.title}}</b>',
  };
  const { root, run, node, read } = projectOf(t, {
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`views/${path}`, text])),
    'config.js': `export default ${JSON.stringify({ formats })};`,
    'main.js': `import views from './views.js';
      console.log(views.render('welcome', 'a'), views.render('feed', { post: { title: 1 } }));`,
  });
  const command = (line, input?) => run(`${line} --config config.js`, input);
  assert.equal(command('check').status, 0);
  assert.equal(command('render welcome.txt --data -', '"<"').stdout, '[text <]');
  assert.equal(command('build --out views.js').status, 0);
  assert.equal(node(['main.js']).stdout, '<p>html A</p> <f>&lt;b&gt;1&lt;/b&gt;</f>\n');

  assert.equal(command('types --out types.d.ts').status, 0);
  const types = read('types.d.ts');
  const typeOf = (name) => new RegExp(`"${name}": (\\w+);`).exec(types)[1];
  assert.equal(typeOf('welcome'), typeOf('welcome.html'));
  assert.notEqual(typeOf('welcome'), typeOf('welcome.txt'));
  assert.match(types, /\bpost\??: [^;]*\btitle\b/);

  save(root, { 'views/bad.xml': '<a b={{.}}/>' });
  const { status, stdout, stderr } = command('check');
  assert.equal(status, 1);
  assert.match(stdout + stderr, /views\/bad.xml:1:6: a value cannot stand/);
});
