/** Goes past each limit at its default. limits.test.ts runs this under a cap on memory and time. */
import { createEngine } from '../../src/index.ts';

const source = (text, data?) => () => createEngine({ templates: {} }).renderSource(text, data);
const page = (templates, data?) => () => createEngine({ templates }).render('p', data);
const nest = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
const times = (count, each) => Array.from({ length: count }, (_, at) => each(at));

const deep = times(50_000, () => 0).reduce((inner) => [inner], []);
function* endless() {
  for (;;) yield 1;
}
const chain = times(20_000, (at) => `{{define "t${at}"}}{{template "t${at + 1}"}}{{end}}`).join('');
const doubling = times(
  40,
  (at) => `{{define "t${at}"}}${`{{template "t${at + 1}"}}`.repeat(2)}{{end}}`,
).join('');
const recursive = (body) => `{{define "a"}}${body}{{end}}{{template "a" .}}`;

const attempts = {
  fileSize: {
    'a file': () => createEngine({ root: process.argv[2] }).render('huge'),
    'a template in memory': page({ 'p.html': 'é'.repeat(3_000_000) }),
    'a source': source('x'.repeat(6_000_000)),
  },
  nesting: {
    actions: source(nest('{{if 1}}', '', '{{end}}', 100_000)),
    blocks: source(
      times(20_000, (at) => `{{block "b${at}" .}}`).join('') + '{{end}}'.repeat(20_000),
    ),
    parentheses: source(`{{${nest('(', '1', ')', 100_000)}}}`),
    parts: page({
      'parts/x-a.html': '<template><slot></slot></template>',
      'p.html': nest('<x-a>', '', '</x-a>', 20_000),
    }),
  },
  depth: {
    recursion: source(recursive('{{template "a" .}}')),
    'recursion inside nested actions': source(
      recursive(nest('{{with 1}}', '{{template "a" .}}', '{{end}}', 190)),
    ),
    'recursion through include': page({ 'p.html': '{{include "p"}}' }),
    'recursion through a part': page({
      'parts/x-a.html': '<template><x-a></x-a></template>',
      'p.html': '<x-a></x-a>',
    }),
    'a chain of calls': source(`${chain}{{define "t20000"}}{{end}}{{template "t0"}}`),
    'deep data': source('{{.}}', deep),
    'deep data in a script': source('<script>{{.}}</script>', deep),
    'deep data in toJson': source('{{toJson .}}', deep),
  },
  rangeSteps: {
    'a number': source('{{range 1000000000000}}{{end}}'),
    'an iterator': source('{{range .}}{{end}}', endless()),
  },
  output: {
    'a loop': source(`{{range 1000000}}${'x'.repeat(1000)}{{end}}`),
    'calls that double': source(
      `${doubling}{{define "t40"}}${'x'.repeat(1000)}{{end}}{{template "t0"}}`,
    ),
    escaping: source('{{repeat 30000000 "<"}}'),
    repeat: source('{{repeat 1000000000 "abc"}}'),
    replace: source('{{$s := repeat 100000 "a"}}{{replace "a" $s $s}}'),
    join: source('{{join (repeat 1000000 "a") (until 1000)}}'),
    'a string that doubles': source('{{$s := "x"}}{{range 40}}{{$s = print $s $s}}{{end}}'),
    printf: source('{{$s := "x"}}{{range 40}}{{$s = printf "%s%s" $s $s}}{{end}}'),
  },
};

const outcomes = Object.entries(attempts).flatMap(([limit, ways]) =>
  Object.entries(ways).map(([way, attempt]) => {
    try {
      attempt();
      return { limit, way };
    } catch ({ name, code, reason }) {
      return { limit, way, name, code, reason };
    }
  }),
);
console.log(JSON.stringify(outcomes));
