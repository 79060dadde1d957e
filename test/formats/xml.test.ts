import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { safe } from '../../src/index.ts';
import { Random } from '../conformance/generate/random.ts';
import { auditOf, fails, located } from '../views/support.ts';
import { engineWith, formats, parsed } from './support.ts';

const render = (source, data?, more = {}) =>
  engineWith({ 'a.xml': source, ...more }).render('a.xml', data);

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

describe('a value in XML', () => {
  for (const [source, value, expected] of [
    ['<a>{{.}}</a>', `<b> & "c" +'\r\n`, `<a>&lt;b&gt; &amp; "c" +'&#13;\n</a>`],
    ['<a b="{{.}}"/>', `"'<\t\n\r`, '<a b="&#34;&#39;&lt;&#9;&#10;&#13;"/>'],
    ['<a href="{{.}}"/>', 'urn:x:a b', '<a href="urn:x:a b"/>'],
    ['<script>{{.}}</script>', 'a<b', '<script>a&lt;b</script>'],
    ['<a><![CDATA[{{.}}]]></a>', '<p>&</p>', '<a><![CDATA[<p>&</p>]]></a>'],
    ['<a><![CDATA[{{.}}]]></a>', 'x]]>y', '<a><![CDATA[x]]]]><![CDATA[>y]]></a>'],
    ['<a><!--{{.}}--></a>', '-1 a--b-', '<a><!---1 a- -b- --></a>'],
    ['<a><!-- -{{.}}- --></a>', '', '<a><!-- - - --></a>'],
    ['<a><?p {{.}}?></a>', 'a?>b', '<a><?p a? >b?></a>'],
    ['<a>]]{{.}}></a>', '', '<a>]]&gt;</a>'],
    ['<?xml-stylesheet href="{{.}}"?><a/>', '"&', '<?xml-stylesheet href="&#34;&amp;"?><a/>'],
    ['<a>{{.}}</a>', '\0\b\ud800\ufffe\uffff😀', `<a>${'\ufffd'.repeat(5)}😀</a>`],
    ['<a>{{.}}</a>', safe.html('<b>&amp;</b>'), '<a>&lt;b&gt;&amp;amp;&lt;/b&gt;</a>'],
    ['<a>{{.}}</a>', undefined, '<a></a>'],
    ['<a>{{.}}</a>', 1.5, '<a>1.5</a>'],
  ]) {
    it(`${source} with ${JSON.stringify(value)}`, () => {
      assert.equal(render(source, value), expected);
      parsed(expected);
    });
  }

  it('is escaped for the place that calls its template', () => {
    const source = '{{define "v"}}{{.}}{{end}}<a b="{{template "v" .}}">{{template "v" .}}</a>';
    assert.equal(render(source, '"<'), '<a b="&#34;&lt;">"&lt;</a>');
  });
});

describe('XML that some data could break', () => {
  // `^` marks where the error points. The last item is the template with the remedy followed.
  for (const [marked, reason, mended] of [
    ['<^{{.}}/>', /in the name of a tag/, '{{if .}}<a/>{{else}}<b/>{{end}}'],
    ['<a></^{{.}}>', /in the name of a tag/, '<a></a>'],
    ['<a/><?^{{.}} ?>', /in the name of a tag/, '<a/><?p {{.}}?>'],
    ['<a^{{.}}/>', /in a tag/, '<a b="{{.}}"/>'],
    ['<a ^{{.}}="1"/>', /in a tag/, '<a {{if .}}b{{else}}c{{end}}="1"/>'],
    ['<a b=^{{.}}/>', /Put quotes/, '<a b="{{.}}"/>'],
    ['<a>&^{{.}};</a>', /after an "&"[^]*&amp;/, '<a>&amp;{{.}};</a>'],
    ['<a b="&#^{{.}};"/>', /after an "&"/, '<a b="&amp;#{{.}};"/>'],
    ['<a b="?x=1^&y={{.}}"/>', /&amp;/, '<a b="?x=1&amp;y={{.}}"/>'],
    ['<?xml version="^{{.}}"?><a/>', /XML declaration/, '<?xml version="1.0"?><a/>'],
    ['<!DOCTYPE a [<!ENTITY e ">^{{.}}">]><a/>', /DOCTYPE/, '<!DOCTYPE a [<!-- ]> -->]><a/>'],
    ['<a>^{{if .}}<b>{{end}}</a>', /inside <b>/, '<a>{{if .}}<b></b>{{end}}</a>'],
    ['<a>^{{range 2}}<b>{{end}}</a>', /range/, '<a>{{range 2}}<b/>{{end}}</a>'],
    ['<a>{{range 2}}<b>{{if .}}^{{break}}{{end}}</b>{{end}}</a>', /break/, '<a/>'],
    ['<a>^{{if .}}<![CDATA[{{end}}</a>', /CDATA/, '<a>{{if .}}<![CDATA[]]>{{end}}</a>'],
    ['<a{{range 2}} ^b="1"{{end}}/>', /already/, '<a{{if .}} b="1"{{else}} b="2"{{end}}/>'],
    ['<a {{if .}}b="1"{{end}}^c="2"/>', /no space/, '<a {{if .}}b="1"{{end}} c="2"/>'],
    ['<a><br>^</a>', /<br> is still open/, '<a><br/></a>'],
    ['<a/>^</b>', /has not begun/, '<a/>'],
    ['^<a><b c="{{.}}"/>', /never closed.*inside <a>/, '<a><b c="{{.}}"/></a>'],
    ['<a>^<!-- {{.}}</a>', /never closed.*comment/, '<a><!-- {{.}} --></a>'],
    ['{{define "x"}}</b>{{end}}<a>^{{template "x"}}</a>', /<a> is still open/, '<a/>'],
    ['<a b^/>', /has a value/, '<a b=""/>'],
    ['<a b=^1/>', /needs quotes/, '<a b="1"/>'],
    ['<a b="^<"/>', /&lt;/, '<a b="&lt;"/>'],
    ['<a>1 ^< 2</a>', /&lt;/, '<a>1 &lt; 2</a>'],
    ['<a>^]]></a>', /]]&gt;/, '<a>]]&gt;</a>'],
    ['<a><!-- ^-- --></a>', /"--"/, '<a><!-- - - --></a>'],
  ]) {
    it(`is refused: ${marked}`, () => {
      const engine = engineWith({ 'a.xml': marked.replace('^', '') });
      fails(() => engine.render('a.xml'), 'context', reason);
      assert.deepEqual(located(engine.check()), [`a.xml 1 ${marked.indexOf('^') + 1} context`]);
      for (const data of ['', '<&">']) parsed(render(mended, data));
    });
  }
});

describe('elements', () => {
  it('may begin in one template and end in another', () => {
    const partials = { '_head.xml': '<rss><channel', '_foot.xml': '</channel></rss>' };
    const source = '{{template "_head.xml"}} a="1">{{.}}{{template "_foot.xml"}}';
    assert.equal(render(source, 'x', partials), '<rss><channel a="1">x</channel></rss>');
  });

  it('may nest as deeply as the data does', () => {
    const source = '{{define "n"}}<n>{{range .}}{{template "n" .}}{{end}}</n>{{end}}';
    assert.equal(render(`${source}{{template "n" .}}`, [[[]], []]), '<n><n><n></n></n><n></n></n>');
  });

  it("may end and begin again in a loop, even a caller's", () => {
    const rows = '{{define "rows"}}{{range .}}{{if .}}</g><g>{{end}}<i/>{{end}}{{end}}';
    const source = `${rows}<a><g>{{template "rows" .}}</g></a>`;
    assert.equal(render(source, [0, 1]), '<a><g><i/></g><g><i/></g></a>');
  });
});

describe('the declaration', () => {
  const base = `{{/* A feed. */}}\n{{$x := 1}}\n{{define "y"}}{{end}}\n${DECLARATION}\n<a>{{block "content" .}}{{end}}</a>`;
  const whole = `${DECLARATION}\n<a>x</a>`;

  it('comes first, whatever white space is left before it', () => {
    for (const call of ['', '\n\n{{template "base.xml" .}}']) {
      const page = `\n{{define "content"}}x{{end}}${call}`;
      assert.equal(render(page, {}, { 'base.xml': base }), whole);
    }
  });

  it('comes first in a page that waits for its loader', async () => {
    const templates = { 'base.xml': base, 'a.xml': '{{define "content"}}{{.x}}{{end}}' };
    const engine = engineWith(templates, { load: { 'a.xml': async () => ({ x: 'x' }) } });
    assert.equal(await engine.renderAsync('a.xml'), whole);
  });

  it('is left out in the middle of a document', () => {
    assert.equal(
      render('<a> {{template "b.xml"}}</a>', {}, { 'b.xml': `${DECLARATION}<b/>` }),
      '<a> <b/></a>',
    );
  });

  it('is warned of if it names another encoding', () => {
    const templates = { 'a.xml': '<?xml version="1.0" encoding="ISO-8859-1"?><a/>' };
    const { warnings } = auditOf({ templates, formats });
    assert.deepEqual(located(warnings), ['a.xml 1 1 charset']);
    assert.match(warnings[0].message, /encoding="utf-8"/);
  });
});

describe('generated documents', () => {
  const HOSTILE = [
    ...`]]> ]] ] ]> > < & &amp; -- - --> <!-- ? ?> " ' a é 😀 \u0085 \u2028`.split(' '),
    ...['', '', ' ', '\t', '\n', '\r', '\r\n', '\0', '\x1b', '\ud83d', '\ude00', '\ufffe'],
  ];
  const isAllowed = (code) =>
    [9, 10, 13].includes(code) ||
    (code >= 32 && code < 0xd800) ||
    (code > 0xdfff && code < 0xfffe) ||
    code > 0xffff;
  const legal = (text) =>
    [...text].map((each) => (isAllowed(each.codePointAt(0)) ? each : '\ufffd')).join('');

  /** A run of text and actions: its source, and the characters that it stands for. */
  function runOf(random: Random, texts: string[]) {
    const pieces = random.many(1, 5, () => {
      const [text, at] = [random.pick(texts), random.below(4)];
      const [action, read] = random.pick([
        [`{{index . ${at}}}`, (data) => legal(data[at])],
        [`{{template "value" index . ${at}}}`, (data) => legal(data[at])],
        [`{{range .}}{{.}}${text}{{end}}`, (data) => data.map((it) => legal(it) + text).join('')],
        [`{{if index . ${at}}}${text}{{end}}`, (data) => (data[at] ? text : '')],
      ]);
      const before = random.pick(texts);
      return { source: before + action, read: (data) => before + read(data) };
    });
    return {
      source: pieces.map(({ source }) => source).join(''),
      read: (data) => pieces.map(({ read }) => read(data)).join(''),
    };
  }

  it('are well-formed for any data, and their values read back', () => {
    const random = new Random(14);
    const unspaced = (text) => text.replace(/[ \t\n\r]/g, '');
    for (let count = 0; count < 150; count++) {
      const [text, cdata] = [0, 1].map(() => runOf(random, ['', 'x', ']', ']]', '>', ']>']));
      const [double, single] = ["'", '"'].map((quote) => runOf(random, ['', 'x', '>', quote]));
      const comment = runOf(random, ['', 'x', '-', '>', '->', '<!-']);
      const pi = runOf(random, ['', 'x', '?', '>']);
      const source =
        `{{define "value"}}{{.}}{{end}}\n${DECLARATION}<r d="${double.source}" s='${single.source}'>` +
        `<t>${text.source}</t><c><![CDATA[${cdata.source}]]></c>` +
        `<!--${comment.source}--><?p ${pi.source}?></r>`;
      const engine = engineWith({ 'a.xml': source });
      for (let turn = 0; turn < 20; turn++) {
        const data = random.many(4, 4, () => random.text(0, 3, HOSTILE));
        const textEvent = (run) => (run.read(data) ? [['text', run.read(data)]] : []);
        const events = parsed(engine.render('a.xml', data));
        const [[, commented], [, , instructed]] = events.splice(-2);
        assert.deepEqual(
          [events, unspaced(commented), unspaced(instructed)],
          [
            [
              ['open', 'r', { d: double.read(data), s: single.read(data) }],
              ['open', 't', {}],
              ...textEvent(text),
              ['open', 'c', {}],
              ...textEvent(cdata),
            ],
            unspaced(comment.read(data)),
            unspaced(pi.read(data)),
          ],
          `${source}\n${JSON.stringify(data)}`,
        );
      }
    }
  });

  it('are either refused, or well-formed along every path', () => {
    const random = new Random(41);
    const MARKUP =
      '<a>|</a>|<b>|</b>|<a| c="|"| d="1"|>|/>|<!--|-->|<![CDATA[|]]>|&|amp;|{{.}}'.split('|');
    const WHOLE = ['<a>{{.}}</a>', '<b c="{{.}}"/>', '{{.}}', '</r><r>'];
    const body = (depth: number) =>
      random
        .many(0, 3, () =>
          random.either(
            () => random.pick(MARKUP),
            () => random.pick(WHOLE),
            () =>
              depth > 1
                ? ''
                : `{{if eq (len .) ${random.below(3)}}}${body(depth + 1)}{{else}}${body(depth + 1)}{{end}}`,
            () =>
              depth > 1
                ? ''
                : `{{range $i := len .}}{{with "]]>-"}}${body(depth + 1)}{{end}}{{end}}`,
            () => (depth > 0 ? '' : '{{template "t" .}}'),
          ),
        )
        .join('');
    let accepted = 0;
    for (let count = 0; count < 600; count++) {
      const source = `{{define "t"}}${body(1)}{{end}}<x><r>${body(0)}${body(0)}</r></x>`;
      const engine = engineWith({ 'a.xml': source });
      if (engine.check().length > 0) continue;
      accepted++;
      for (const data of ['', '-', ']]', '"<&'])
        assert.doesNotThrow(() => parsed(engine.render('a.xml', data)), source);
    }
    assert.ok(accepted > 100 && accepted < 500, `${accepted} were accepted`);
  });
});
