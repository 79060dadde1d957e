/**
 * Templates in which Go lets data change a page's structure. test/go proves that of each, and
 * beyond-go.test.ts that we keep the structure or refuse the template.
 */
export interface UnsafeCase {
  source: string;
  /** The value of `.x` that does the harm, where the string `a` does none. */
  x: string;
  /** Set where no escaping would be right: a part of our error. */
  refused?: string;
}

/** Where Go takes code for a regular expression or a string, it lets this through as code. */
const CODE = 'b,c';
/** Where Go takes a regular expression for code, it leaves the slash in this. */
const SLASH = '/,b,/';
const QUOTE = "',b,'";

const script = (code: string) => `<script>${code}</script>`;

export const UNSAFE_IN_GO: Record<string, UnsafeCase> = {
  'a slash after a template literal': { source: script('`a` / {{.x}} / 2'), x: CODE },
  'a slash after a second ${': { source: script('`${a}${/{{.x}}/g}`'), x: SLASH },
  'a slash after await': { source: script('async () => await /{{.x}}/g'), x: SLASH },
  'a slash after yield': { source: script('function* f() { yield /{{.x}}/g }'), x: SLASH },
  'a slash after new': { source: script('new /{{.x}}/g.constructor'), x: SLASH },
  'a slash after extends': { source: script('class A extends /{{.x}}/g.a {}'), x: SLASH },
  'a slash after default': { source: script('export default /{{.x}}/g'), x: SLASH },
  'a slash after of': { source: script('for (a of /{{.x}}/g.exec(s));'), x: SLASH },
  'a slash after a property named like a keyword': { source: script('a.in / {{.x}} / 2'), x: CODE },
  'a slash after a name that ends like a keyword': { source: script('éin / {{.x}} / 2'), x: CODE },
  'a slash after if (…)': { source: script('if (f(a)) /{{.x}}/g.test(s)'), x: SLASH },
  'a slash after an object': { source: script('a = {} / {{.x}} / 2'), x: CODE },
  'a slash after a comparison': { source: script('a < /{{.x}}/g.lastIndex'), x: SLASH },
  'a slash after a subtraction': { source: script('a - /{{.x}}/g.lastIndex'), x: SLASH },
  'a slash and a space after await': {
    source: script('async () => await / {{.x}}/g'),
    x: SLASH,
    refused: 'could divide, or begin a regular expression',
  },
  'a brace that a range opens in a template literal': {
    source: script('`${ {{range 1}}{a: {{else}}{a: {a: {{end}}1} }{{.x}}}`'),
    x: '${b}',
    refused: 'the first turn of this range ends',
  },

  'a second type on a script': {
    source: `<script type="module" type="text/plain">f({{.x}})</script>`,
    x: CODE,
  },
  'a type with no value before another': {
    source: `<script type type="text/plain">f({{.x}})</script>`,
    x: CODE,
  },
  'a type that an action divides': {
    source: `<script type="text/{{"java"}}script">f({{.x}})</script>`,
    x: CODE,
  },
  'a type with a character reference': {
    source: `<script type="text/java&#115;cript">f({{.x}})</script>`,
    x: CODE,
  },
  'an import map': { source: `<script type="importmap">{"a": "{{.x}}"}</script>`, x: '\\' },
  'speculation rules': { source: `<script type="speculationrules">[{{.x}}]</script>`, x: CODE },
  'a carriage return in an end tag': {
    source: '<script>a</script\r><p id=a{{.x}}><script></script>',
    x: 'b onclick=c',
  },
  'an end tag in a start tag': {
    source: '<script </script>f({{.x}})</script>',
    x: CODE,
    refused: 'the <script> tag is still open here',
  },

  'a slash before an attribute': { source: `<a/onclick="f('{{.x}}')">`, x: QUOTE },
  'an attribute after a conditional one': {
    source: `<a {{if .x}}hidden {{end}}href="{{.x}}">`,
    x: 'javascript:b',
  },
  'a name that a comment divides': { source: `<a o{{/* */}}nclick="f('{{.x}}')">`, x: QUOTE },
  'a name that a branch chooses': {
    source: `<a {{if .x}}onclick {{else}}title {{end}}="f('{{.x}}')">`,
    x: QUOTE,
  },
  'a value that may have no name': {
    source: '<a {{if not .x}}title{{end}}="{{.x}}">',
    x: 'b onclick=c',
    refused: 'not certain what kind of attribute value',
  },
  'a value after a slash': {
    source: '<a title/="{{.x}}">',
    x: 'b onclick=c',
    refused: 'not certain what kind of attribute value',
  },
  'a tag name that a branch completes': {
    source: '<s{{if .x}}cript{{end}}>f({{.x}})</script>',
    x: CODE,
    refused: 'an action divides the name of this <script> tag',
  },
  'an unquoted value that prints nothing': {
    source: '<a id={{if not .x}}a{{end}} title="{{.x}}">',
    x: 'b onclick=c',
  },

  'data that completes </script': { source: script('f("</{{.x}}><b>")'), x: 'script' },
  'data that completes <!--': { source: script('f("<{{.x}}<{{"script"}}>")') + '<hr>', x: '!--' },
  'empty data within </script': { source: script('f("<{{.x}}/script><b>")'), x: '' },
  'empty data within ${': { source: script('`${{.x}}{b}`'), x: '' },
  'data that completes </style': { source: '<style>a { b: "</{{.x}}><b>" }</style>', x: 'style' },
  'data that opens a CSS comment': { source: '<style>a { font: 1px/{{.x}} }</style>', x: '*' },
  'data that completes a character reference': {
    source: `<a onclick="f('?a&{{.x}}')">`,
    x: '#39;,b,',
  },
  'a reference that an attribute leaves alone': {
    source: `<a onclick="a&quotient({{.x}})">`,
    x: CODE,
  },
  'a string in a javascript: URL': { source: `<a href="javascript:f('{{.x}}')">`, x: QUOTE },
  'an expression in a javascript: URL': { source: `<a href="javascript:f({{.x}})">`, x: CODE },

  'a second call of a template that opens a script': {
    source:
      '{{define "open"}}<script>{{end}}{{template "open"}}</script>{{template "open"}}f({{.x}})</script>',
    x: CODE,
  },
  'a recursive template that opens a script': {
    source:
      '{{define "r"}}{{if .no}}{{template "r" .}}{{end}}<p id=a{{.x}}><script>{{end}}' +
      '{{template "r" .}}</script>',
    x: 'b onclick=c',
    refused: 'one path through this if ends',
  },
  'a range whose second turn is in a script': {
    source: '{{range 2}}{{$.x}}<script>0,{{else}}<script>{{end}}0</script>',
    x: CODE,
    refused: 'on the first turn of a range',
  },
  'a called template whose slash divides on the second turn': {
    source: '{{define "t"}}/{{.x}}/g\n{{end}}' + script('{{range 2}}{{template "t" $}}{{end}}'),
    x: 'a,b',
    refused: 'could divide',
  },
  'a range whose second turn begins a URL': {
    source: '<a href="/{{range 2}}{{$.x}}"><a href="{{end}}">',
    x: 'javascript:a',
    refused: 'which part of the URL',
  },
};
