/** Sources that would show up a stage which is not linear, or which recurses without a limit. */

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');

/** Each is given how often to repeat its pattern. */
export const LARGE_SOURCES: Record<string, (count: number) => string> = {
  actions: (n) => '<p>{{.a}}</p>'.repeat(n),
  'actions on separate lines': (n) => '{{.a}}\n'.repeat(n) + '{{.a.b.c}}',
  comments: (n) => 'a{{/* b */}}'.repeat(n),
  'open delimiters': (n) => '{{'.repeat(n),
  'space to trim': (n) => `a${' '.repeat(n)}{{- 1 ${' '.repeat(n)} -}}${' '.repeat(n)}b`,
  arguments: (n) => `{{print ${'1 '.repeat(n)}}}`,
  'arguments of or': (n) => `{{or ${'.b '.repeat(n)}}}`,
  'arguments of eq': (n) => `{{eq 0 ${'1 '.repeat(n)}}}`,
  stages: (n) => `{{1${' | not'.repeat(n)}}}`,
  fields: (n) => `{{${'.b'.repeat(n)}}}`,
  variables: (n) => times(n, (i) => `{{$v${i} := 1}}`) + '{{$v0}}',
  'variables before an unknown one': (n) => times(n, (i) => `{{$v${i} := 1}}`) + '{{$w1234}}',
  'a long name': (n) => `{{.${'a'.repeat(n)}}}{{${'a'.repeat(n)}}}`,
  'a long number': (n) => `{{${'1_'.repeat(n)}}}`,
  'a long character': (n) => `{{'${'\\x41'.repeat(n)}'}}`,
  escapes: (n) => `{{"${'\\xc3\\xa9\\n'.repeat(n)}"}}`,
  'else if': (n) => `{{if .b}}${'a{{else if .b}}'.repeat(n)}{{end}}`,
  'else with': (n) => `{{with .b}}${'a{{else with .b}}'.repeat(n)}{{end}}`,
  'nested blocks': (n) => '{{if 1}}'.repeat(n) + '{{end}}'.repeat(n),
  'nested parentheses': (n) => `{{${'('.repeat(n)}1${')'.repeat(n)}}}`,
  'nested loops': (n) => ('{{range 1}}'.repeat(100) + 'a' + '{{end}}'.repeat(100)).repeat(n / 100),
  'nested loops that move the context': (n) =>
    `<script>${'{{range 1}}a'.repeat(100)}${';{{end}}'.repeat(100)}</script>`.repeat(n / 100),
  breaks: (n) => `{{range 1}}${'{{if .b}}{{break}}{{end}}'.repeat(n)}{{end}}`,
  definitions: (n) => times(n, (i) => `{{block "t${i}" .}}a{{end}}`),
  'a chain of calls': (n) =>
    times(n, (i) => `{{define "t${i}"}}{{template "t${i + 1}"}}{{end}}`) +
    `{{define "t${n}"}}a{{end}}{{template "t0"}}`,
  'less-than signs': (n) => '< '.repeat(n),
  attributes: (n) => `<p ${'a="b" '.repeat(n)}>`,
  entities: (n) => `<p onclick="${'&quot;&amp'.repeat(n)}{{.a}}">`,
  'HTML comments': (n) => '<!--a-->'.repeat(n),
  'nearly end tags': (n) => `<title>${'</titl'.repeat(n)}</title>`,
  'strings in a script': (n) => `<script>${'"a"+'.repeat(n)}1</script>`,
  'slashes in a script': (n) => `<script>${'a / '.repeat(n)}1</script>`,
  'braces in a script': (n) => `<script>${'{('.repeat(n)}{{.a}}</script>`,
  'nested template literals': (n) => `<script>${'`${'.repeat(n)}${'}`'.repeat(n)}</script>`,
  'branches in nested template literals': (n) => `<script>${'`${ {{if .a}}{{end}}'.repeat(n)}`,
  'space in a script': (n) => `<script>a${' '.repeat(n)}b /1</script>`,
  'a long word in a script': (n) => `<script>${'a'.repeat(n)}+b /1</script>`,
  'parentheses in a style': (n) => `<style>${'a ('.repeat(n)}</style>`,
  'escapes in a style': (n) => `<style>"${'\\41 '.repeat(n)}{{.a}}"</style>`,
  'nearly a refresh URL': (n) => `<meta content="${'url '.repeat(n)}{{.a}}">`,
};
