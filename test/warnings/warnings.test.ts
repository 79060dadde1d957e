/** Each mistake is warned of at its place, changes no output, and goes away when its remedy is followed. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assemble } from '../../src/api/create-engine.ts';
import { examine } from './support.ts';

const at = new Date('2024-03-05T14:07:09Z');
const base = {
  templates: { 'base.html': '<h1>{{block "title" .}}{{end}}</h1>{{template "main" .}}' },
};
class Order {
  get rush() {
    return true;
  }
}

/** `wrong` is where the warning points. `fix` is a replacement in the page, as the remedy says. */
const IN_TEMPLATES = [
  {
    code: 'printf',
    page: '{{printf "%s %s" .a}}',
    data: { a: 'x' },
    says: /%s has no argument/,
    fix: ['.a', '.a .a'],
    prints: 'x x',
  },
  {
    code: 'printf',
    page: '{{printf "%s" .a .a}}',
    data: { a: 'x' },
    says: /Add a %v/,
    fix: ['%s', '%s%v'],
    prints: 'xx',
  },
  {
    code: 'printf',
    page: '{{.a | printf "%d%"}}',
    wrong: 'printf',
    data: { a: 5 },
    says: /Write %%/,
    fix: ['%"', '%%"'],
    prints: '5%',
  },
  {
    code: 'printf',
    page: '{{printf "%i" .a}}',
    data: { a: 5 },
    says: /%v for any value/,
    fix: ['%i', '%v'],
    prints: '5',
  },
  {
    code: 'printf',
    page: '{{printf "%d" 1.5}}',
    says: /Write %\.0f/,
    fix: ['%d', '%.0f'],
    prints: '2',
  },
  {
    code: 'arithmetic',
    page: '{{mul 19.99 3}}',
    says: /Write mulf/,
    fix: ['mul', 'mulf'],
    prints: '59.97',
  },
  {
    code: 'arithmetic',
    page: '{{1.5 | add .a}}',
    wrong: 'add',
    data: { a: 1 },
    says: /Write addf/,
    fix: ['add', 'addf'],
    prints: '2.5',
  },
  {
    code: 'arithmetic',
    page: '{{max 1.5 1}}',
    says: /ternary a b \(gt a b\)/,
    fix: ['max 1.5 1', 'ternary 1.5 1 (gt 1.5 1)'],
    prints: '1.5',
  },
  {
    code: 'arithmetic',
    page: '{{mod 7.5 2}}',
    says: /\(int …\)/,
    fix: ['7.5', '(int 7.5)'],
    prints: '1',
  },
  {
    code: 'arguments',
    page: '{{if false}}{{upper .a "x"}}{{end}}{{.a}}',
    wrong: 'upper',
    data: { a: 'y' },
    says: /takes 1 argument, but was given 2/,
    fix: [' "x"', ''],
    prints: 'y',
  },
  {
    code: 'arguments',
    page: '{{print len .a}}',
    wrong: 'len',
    data: { a: 'y' },
    says: /parentheses around len/,
    fix: ['len .a', '(len .a)'],
    prints: '1',
  },
  {
    code: 'arguments',
    page: '{{"a" .a}}',
    data: { a: 'y' },
    says: /such as print/,
    fix: ['"a"', 'print "a"'],
    prints: 'ay',
  },
  {
    code: 'arguments',
    page: '{{(dict "a" 1 "b").b}}',
    wrong: 'dict',
    says: /last key a value/,
    fix: ['"b"', '"b" 2'],
    prints: '2',
  },
  {
    code: 'arguments',
    page: '{{(dict "a" 1 "a" 2).a}}',
    wrong: 'dict',
    says: /Remove one/,
    fix: [' "a" 2', ''],
    prints: '1',
  },
  {
    code: 'encoded-twice',
    page: '<script>x = {{toJson .}}</script>',
    wrong: 'toJson',
    data: [1],
    says: /Remove toJson/,
    fix: ['toJson ', ''],
    prints: '<script>x = [1]</script>',
  },
  {
    code: 'encoded-twice',
    page: '<a onclick="f(\'{{js .}}\')">',
    wrong: 'js',
    data: '<',
    says: /Remove js/,
    fix: ['js ', ''],
    prints: '<a onclick="f(\'\\u003c\')">',
  },
  {
    code: 'foreign-syntax',
    page: 'x {% if a %}y{{""}}',
    wrong: '{%',
    data: { value: 1 },
    says: /Write \{\{if \.value\}\} … \{\{end\}\}/,
    fix: ['{% if a %}y', '{{if .value}}y{{end}}'],
    prints: 'x y',
  },
  {
    code: 'foreign-syntax',
    page: '<b><%= user.name %></b>',
    wrong: '<%',
    data: { user: { name: 'A' } },
    says: /Write \{\{\.user\.name\}\}/,
    fix: ['<%= user.name %>', '{{.user.name}}'],
    prints: '<b>A</b>',
  },
  {
    code: 'foreign-syntax',
    page: '<b>{.name}}</b>',
    wrong: '{.',
    data: { name: 'A' },
    says: /Write \{\{\.name\}\}/,
    fix: ['{.', '{{.'],
    prints: '<b>A</b>',
  },
  {
    code: 'charset',
    page: '<meta charset="windows-1252">é',
    wrong: '<meta',
    says: /charset="utf-8"/,
    fix: ['windows-1252', 'utf-8'],
    prints: '<meta charset="utf-8">é',
  },
  {
    code: 'stray-output',
    page: '{{define "main"}}M{{end}}\n }',
    wrong: ' }',
    column: 2,
    options: base,
    says: /"main", which base\.html would show\. Remove it/,
    fix: ['\n }', ''],
    prints: '<h1></h1>M',
  },
  {
    code: 'stray-output',
    page: '{{define "main"}}M{{end}};',
    wrong: ';',
    options: { ...base, layout: 'base' },
    says: /Remove it/,
    fix: [';', ''],
    prints: '<h1></h1>M',
  },
  ...[
    ['YYYY-MM-DD', '2006-01-02', '2024-03-05'],
    ['dd/mm/yyyy', '02/01/2006', '05/03/2024'],
    ['MMMM D, YYYY at h:mm A', 'January 2, 2006 at 3:04 PM', 'March 5, 2024 at 2:07 PM'],
    ['yyyy-MM-ddTHH:mm:ss', '2006-01-02T15:04:05', '2024-03-05T14:07:09'],
    ['YYYYMMDD', '20060102', '20240305'],
    ['%d %b %Y', '02 Jan 2006', '05 Mar 2024'],
    ['Y-m-d', '2006-01-02', '2024-03-05'],
    ['2023-12-31 10:30', '2006-01-02 15:04', '2024-03-05 14:07'],
  ].map(([pattern, spelling, prints]) => ({
    code: 'date',
    page: `{{date "${pattern}" .at}}`,
    data: { at },
    says: RegExp(`Write "${spelling}"`),
    fix: [pattern, spelling],
    prints,
  })),
  {
    code: 'date',
    page: '{{.at.Format "HH:mm"}}',
    data: { at },
    says: /Write "15:04"/,
    fix: ['HH:mm', '15:04'],
    prints: '14:07',
  },
];

/** `given` is the data after following the remedy. */
const IN_DATA = [
  {
    code: 'misspelt-key',
    page: '{{if .order.rsh}}R{{end}}',
    wrong: '.order',
    data: { order: new Order() },
    says: /Did you mean "rush"/,
    fix: ['rsh', 'rush'],
    prints: 'R',
  },
  {
    code: 'misspelt-key',
    page: '{{locals.csfr}}',
    options: { render: { locals: { csrf: 'k' } } },
    says: /"csrf"/,
    fix: ['csfr', 'csrf'],
    prints: 'k',
  },
  {
    code: 'misspelt-key',
    page: '{{.title}}{{.titel}}',
    wrong: '.titel',
    data: { title: 'T' },
    says: /"title"/,
    fix: ['titel', 'title'],
    prints: 'TT',
  },
  {
    code: 'misspelt-key',
    page: '{{.createdAt}}',
    data: new Map([['created_at', 1]]),
    says: /"created_at"/,
    fix: ['createdAt', 'created_at'],
    prints: '1',
  },
  {
    code: 'misspelt-key',
    page: '{{index . "frist-name"}}',
    data: { 'first-name': 'A' },
    says: /"first-name"/,
    fix: ['frist', 'first'],
    prints: 'A',
  },
  {
    code: 'misspelt-key',
    page: '{{.usr}}',
    data: new Order(),
    options: { render: { locals: { user: 'A' } } },
    says: /"user"/,
    fix: ['usr', 'user'],
    prints: 'A',
  },
  {
    code: 'outer-key',
    page: '{{range .rows}}{{.csrf}}{{end}}',
    wrong: '.csrf',
    data: { rows: [{}, {}], csrf: 'k' },
    says: /Write \$\.csrf/,
    fix: ['.csrf', '$.csrf'],
    prints: 'kk',
  },
  {
    code: 'printf',
    page: '{{printf "%.2f" .price}}',
    data: { price: '12.5' },
    says: /\(addf …\)/,
    fix: ['.price', '(addf .price)'],
    prints: '12.50',
  },
  {
    code: 'printf',
    page: '{{printf "%03d" .id}}',
    data: { id: '7' },
    says: /\(int …\)/,
    fix: ['.id', '(int .id)'],
    prints: '007',
  },
  {
    code: 'printf',
    page: '{{printf "%s" .id}}',
    data: { id: 7 },
    says: /Write %v/,
    fix: ['%s', '%v'],
    prints: '7',
  },
  {
    code: 'printf',
    page: '{{printf "%s!" .none}}',
    data: {},
    says: /\{\{with\}\}/,
    fix: ['{{printf "%s!" .none}}', '{{with .none}}{{printf "%s!" .}}{{end}}'],
    prints: '',
  },
  {
    code: 'arithmetic',
    page: '{{mul .price 2}}',
    data: { price: '19.99' },
    says: /mulf/,
    fix: ['mul', 'mulf'],
    prints: '39.98',
  },
  {
    code: 'arithmetic',
    page: '{{add .month 1}}',
    data: { month: '08' },
    says: /\(addf …\)/,
    fix: ['.month', '(addf .month)'],
    prints: '9',
  },
  {
    code: 'arithmetic',
    page: '{{mulf .price 2}}',
    data: { price: '1,5' },
    says: /Pass it a number/,
    given: { price: 1.5 },
    prints: '3',
  },
  {
    code: 'date',
    page: '{{date "2006" .ms}}',
    data: { ms: 1709632800000 },
    says: /\(div … 1000\)/,
    fix: ['.ms', '(div .ms 1000)'],
    prints: '2024',
  },
  {
    code: 'date',
    page: '{{.at.Format .how}}',
    data: { at, how: 'DD MMM' },
    says: /"02 Jan"/,
    given: { at, how: '02 Jan' },
    prints: '05 Mar',
  },
  {
    code: 'printed-object',
    page: '<p>{{.customer}}</p>',
    wrong: '.customer',
    data: { customer: { name: 'A' } },
    says: /one of its fields/,
    fix: ['.customer', '.customer.name'],
    prints: '<p>A</p>',
  },
  {
    code: 'printed-object',
    page: '<p title="{{.}}">',
    wrong: '.}',
    data: new Order(),
    says: /toJson/,
    fix: ['{{.}}', '{{toJson .}}'],
    prints: '<p title="{}">',
  },
  {
    code: 'printed-object',
    page: '{{.tags}}',
    data: { tags: ['a', 'b'] },
    says: /join ", "/,
    fix: ['.tags', 'join ", " .tags'],
    prints: 'a, b',
  },
  {
    code: 'printed-object',
    page: '{{.body}}',
    data: { body: Buffer.from('hi') },
    says: /toString/,
    fix: ['.body', 'toString .body'],
    prints: 'hi',
  },
  {
    code: 'encoded-twice',
    page: '<a href="/s?{{.params}}">',
    wrong: '.params',
    data: { params: new URLSearchParams({ a: '"', b: 2 }) },
    says: /safeURL/,
    fix: ['.params', 'safeURL .params'],
    prints: '<a href="/s?a=%22&amp;b=2">',
  },
  {
    code: 'encoded-twice',
    page: '<a href="/s?q={{.q}}">',
    wrong: '.q',
    data: { q: 'a%20b' },
    says: /plain text/,
    given: { q: 'a b' },
    prints: '<a href="/s?q=a%20b">',
  },
  {
    code: 'encoded-twice',
    page: '<script>x = {{.s}}</script>',
    wrong: '.s',
    data: { s: '{"a":1}' },
    says: /object itself/,
    given: { s: { a: 1 } },
    prints: '<script>x = {"a":1}</script>',
  },
];

function follow(mistake, isStatic: boolean) {
  const { code, page, data, options, wrong, says, fix = ['', ''], given = data, prints } = mistake;
  const { checked, rendered, output } = examine(page, data, options);
  const lines = page.slice(0, wrong ? page.lastIndexOf(wrong) : 2).split('\n');
  const place = `${code} ${lines.length}:${mistake.column ?? lines.at(-1).length + 1}`;
  const told = (warnings) => warnings.map((each) => `${each.code} ${each.line}:${each.column}`);
  assert.deepEqual(told(rendered), [place]);
  assert.deepEqual(told(checked), isStatic ? [place] : []);
  assert.match(rendered[0].message, says);

  const warm = examine(page, data, { ...options, cache: true });
  assert.deepEqual([String(warm.output), warm.rendered], [String(output), []]);
  const mended = examine(
    page.replace(fix[0], () => fix[1]),
    given,
    options,
  );
  assert.deepEqual(mended, { checked: [], rendered: [], output: prints });
}

describe('a mistake that the template shows', () => {
  for (const mistake of IN_TEMPLATES) it(mistake.page, () => follow(mistake, true));
});

describe('a mistake that the data shows', () => {
  for (const mistake of IN_DATA) it(mistake.page, () => follow(mistake, false));

  it('a layout that is chosen in the data', () => {
    const page = '{{define "main"}}M{{end}}';
    const codes = (...args) => examine(...args).rendered.map(({ code }) => code);
    const [warning] = examine(page, { layout: false }, base).rendered;
    assert.match(
      warning.message,
      /^page\.html:1:1: .*res\.view\(name, data, \{ layout: false \}\)/,
    );
    assert.deepEqual(codes(page, { layout: 'base' }, base), ['option-in-data']);
    assert.deepEqual(examine(page, {}, { ...base, render: { layout: false } }).output, 'M');
    assert.deepEqual(codes(page, { layout: 'grid' }, base), []);
    assert.deepEqual(codes('{{define "main"}}{{.layout}}{{end}}', { layout: false }, base), []);
  });
});

describe('a sound page gets no warning', () => {
  const SOUND = [
    ['{{if .user}}{{end}}{{range .users}}{{end}}', { users: [] }],
    ['{{.date}}{{.data}}{{.line2}}{{.q}}{{.ip}}', { data: 1, line1: 1, a: 1, id: 1 }],
    ['{{range .posts}}{{.title}}{{end}}', { title: 'T', posts: [{}, { title: 'P' }] }],
    ['{{range .posts}}{{.title}}{{end}}', { title: 'T', posts: [{ title: undefined }] }],
    ['{{index .byId .id}}', { byId: { abcd: 1 }, id: 'abce' }],
    ['{{printf "%*d %s %5.1f%% %[1]d" .w 2 .s .f}}', { w: 3, s: '%!d(string=a)', f: 1 }],
    ['{{add "40" 2}} {{div 7 2}} {{int 2.5}} {{add .none 1}} {{mulf "1.5" 2}}', {}],
    [
      '{{date "Monday, 2 Jan 2006 at 3:04pm MST" .at}}{{.at.Format "2006-01-02T15:04:05Z07:00"}}',
      { at },
    ],
    ['{{date "2 de Jan, um 15h04" 1709632800}}{{.at.Format "a 2 d"}}', { at }],
    [
      '<script>a = JSON.parse({{toJson .}}); b = JSON.parse("{{toJson .}}"); c = {{.}}</script>',
      { a: 1 },
    ],
    [
      '<p data-a="{{toJson .}}">{{.url}} {{printf "%v" .}}<!-- {{.}} -->',
      { url: new URL('https://example.com/') },
    ],
    ['<a href="/in?next={{.next}}&q={{.q}}">', { next: '/a%20b?c=1', q: 'a=b' }],
    ['<pre>{% if a %}</pre><code><%= a %></code><script type="text/template"><%= a %></script>'],
    ['<style>a{width:50%}b{.c{top:0}}</style>100%> <meta charset="UTF-8">'],
    ['<p>Alone</p>{{define "row"}}R{{end}}', {}, base],
    ['{{upper 1 2}}{{mul 1.5 2}}', {}, { funcs: { upper: () => '', mul: () => '' } }],
  ];
  for (const [page, data, options] of SOUND) {
    it(page, () => {
      const { checked, rendered, output } = examine(page, data, options);
      assert.equal(typeof output, 'string', output);
      const others = checked.filter(({ code }) => code !== 'unused-define');
      assert.deepEqual(
        [...others, ...rendered].map(({ message }) => message),
        [],
      );
    });
  }
});

it('runs no getter or method more often than a warm render does', () => {
  const reads = (cache) => {
    let count = 0;
    class Row {
      get name() {
        return ++count;
      }
      toString() {
        return `${++count}`;
      }
    }
    examine('{{.name}} {{.nmae}} {{.}} {{printf "%s" .}} {{mulf . 1}}', new Row(), {
      cache,
    });
    return count;
  };
  assert.equal(reads(false), reads(true));
});

it('compiles no probe into a page that is cached', () => {
  const probesIn = (cache) => {
    const templates = { 'page.html': '{{printf "%d" .a}}' };
    const page = assemble({ templates, cache }).views.page('page.html', undefined);
    const { compiler } = page;
    const { entry, resolve } = page.wholeUnit();
    return compiler.generate(compiler.escape(entry, resolve).template).probes.length;
  };
  assert.deepEqual([probesIn(true), probesIn(false)], [0, 3]);
});
