import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fails, located } from '../views/support.ts';
import { engineWith, everyEngine, parsed } from './support.ts';

const pieces = {
  '_t.txt': '<i>{{.}}</i>',
  '_h.html': '<b>{{.}}</b>',
  '_x.xml': '\n<?xml version="1.0"?>\n<x>{{.}}</x>',
};

for (const [page, source, expected] of [
  ['a.html', '<p>{{include "_t.txt" .}}</p>', '<p>&lt;i&gt;&amp;&lt;/i&gt;</p>'],
  ['a.html', '<a href="?{{include "_t" .}}">', '<a href="?%3ci%3e%26%3c%2fi%3e">'],
  ['a.html', '{{slice (include "_x.xml" .) 22}}', '&lt;x&gt;&amp;amp;&lt;/x&gt;'],
  [
    'a.html',
    ' {{include "_x.xml" 1}}',
    ' &lt;?xml version=&#34;1.0&#34;?&gt;\n&lt;x&gt;1&lt;/x&gt;',
  ],
  ['a.xml', '<a>{{include "_t.txt" .}}</a>', '<a>&lt;i&gt;&amp;&lt;/i&gt;</a>'],
  ['a.xml', '<a>{{include "_h.html" .}}</a>', '<a>&lt;b&gt;&amp;amp;&lt;/b&gt;</a>'],
  ['a.xml', '<a><![CDATA[{{include "_h" .}}]]></a>', '<a><![CDATA[<b>&amp;</b>]]></a>'],
  ['a.xml', '<a>{{include "_x.xml" .}}</a>', '<a><x>&amp;</x></a>'],
  ['a.xml', '<a>{{slice (include "_x.xml" .) 22 24}}</a>', '<a>&lt;x</a>'],
  ['a.txt', '{{include "_h.html" .}} {{include "_t.txt" .}}', '<b>&amp;</b> <i>&</i>'],
  ['a.txt', '> {{include "_x.xml" .}}', '> <?xml version="1.0"?>\n<x>&amp;</x>'],
]) {
  test(`${source} in ${page}`, async () => {
    for (const engine of await everyEngine({ ...pieces, [page]: source })) {
      assert.equal(engine.render(page, '&'), expected);
      assert.deepEqual(engine.check(), []);
    }
  });
}

test('an included file looks names up in its own format, and takes no layout', async () => {
  const engines = await everyEngine({
    'feed.xml': '<f>{{range .}}{{include . 0}}{{include "sign"}}{{end}}</f>',
    'base.html': '<html>{{template "content" .}}</html>',
    'post.html':
      '{{define "content"}}{{template "sign"}}{{include "sign"}}{{block "end" .}}.{{end}}{{end}}',
    'note.txt': '{{template "sign"}}{{include "sign"}} {{viewName}}',
    ...Object.fromEntries(['html', 'txt', 'xml'].map((it) => [`partials/sign.${it}`, `[${it}]`])),
  });
  for (const engine of engines) {
    assert.equal(
      engine.render('feed', ['post', 'note.txt', 'post.html#end', 'post']),
      '<f>[html][html].[xml][txt][txt] feed.xml[xml].[xml][html][html].[xml]</f>',
    );
  }
});

test("one page's block does not answer for another page's include", async () => {
  const engines = await everyEngine({
    'a.html': '{{define "note"}}block{{end}}{{include "note"}}',
    'b.html': '{{include "note"}}',
    'note.txt': 'file',
  });
  for (const engine of engines)
    assert.deepEqual([engine.render('a'), engine.render('b')], ['block', 'file']);
});

test('two formats may include each other, as deeply as the limit allows', async () => {
  const templates = {
    'a.txt': 'a{{if .}}{{include "b.xml" (sub . 1)}}{{end}}',
    'b.xml': 'b{{include "a.txt" .}}',
  };
  for (const engine of await everyEngine(templates, { limits: { depth: 20 } })) {
    assert.equal(engine.render('a.txt', 2), 'ababa');
    fails(() => engine.render('a.txt', 100), 'limit');
    assert.equal(engine.render('b.xml', 0), 'ba');
  }
});

test('a name that fits two files of other formats is ambiguous', async () => {
  for (const engine of await everyEngine({ 'a.html': '{{include .}}', 'n.txt': '', 'n.csv': '' }))
    fails(() => engine.render('a.html', 'n'), 'ambiguous', /^a.html:1:3:.*"n.csv", "n.txt"/);
});

test('check tries what is included from another format', () => {
  const engine = engineWith({
    'a.xml': '<a>{{include "n"}}\n{{include "n.txt#x"}}\n{{include "gone.txt"}}</a>',
    'n.txt': '',
    'n.csv': '',
  });
  assert.deepEqual(located(engine.check()), [
    'a.xml 1 14 ambiguous',
    'a.xml 2 11 fragment',
    'a.xml 3 11 unknown-template',
  ]);
});

test('a call cannot cross formats, and its error gives the include that can', () => {
  const templates = { 'a.html': '{{template "_t.txt" .}}', ...pieces };
  const [{ hint }] = engineWith(templates).check();
  const mended = { ...templates, 'a.html': /\{\{.*\}\}/.exec(hint)[0] };
  assert.equal(engineWith(mended).render('a.html', 1), '&lt;i&gt;1&lt;/i&gt;');
});

test('data-g-use never prints a text view as markup', async () => {
  const templates = {
    'a.htm': '<div data-g-define="a"><p data-g-use="[[ .name ]]"></p></div>',
    ...pieces,
  };
  for (const engine of await everyEngine(templates))
    fails(() => engine.render('a', { name: '_t.txt' }), 'unknown-template', /"_t.txt"/);
});

test('a deferred part in included HTML is printed in its place, even in a stream', async () => {
  const engines = await everyEngine({
    'feed.xml': '<f>{{include "post.html"}}</f>',
    'post.html': '<late-note defer></late-note>',
    'parts/late-note.html': '<template>Late</template>',
  });
  for (const engine of engines) {
    const xml = await new Response(await engine.renderStream('feed.xml')).text();
    assert.equal(parsed(xml)[1][1], await engine.renderAsync('post.html'));
  }
});
