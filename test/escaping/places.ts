/** A template for each chain of escapers, with the value between `«` and `»`. */
export const PLACES = {
  text: '<p>«{{.}}»</p>',
  title: '<title>«{{.}}»</title>',
  attribute: '<p title="«{{.}}»">',
  unquoted: '<p title=«{{.}}»>',
  path: '<a href="/«{{.}}»">',
  query: '<a href="?«{{.}}»">',
  unquotedPath: '<a href=/«{{.}}»>',
  scriptValue: '<script>«{{.}}»</script>',
  scriptString: '<script>"«{{.}}»"</script>',
  templateLiteral: '<script>`«{{.}}»`</script>',
  regexp: '<script>/«{{.}}»/</script>',
  handler: '<p onclick="«{{.}}»">',
  cssString: '<style>p { content: "«{{.}}»" }</style>',
  cssUrl: '<style>p { background: url(/«{{.}}») }</style>',
  html: '<p>«{{. | html}}»</p>',
  urlquery: '<a href="?«{{. | urlquery}}»">',
  js: '<p>«{{js .}}»</p>',
};

/** These judge a value as a whole, and may refuse it. */
export const FILTERED_PLACES = {
  url: '<a href="{{.}}">',
  srcset: '<img srcset="{{.}}">',
  cssValue: '<p style="color: {{.}}">',
  name: '<p {{.}}>',
};

/** What is printed wrongly if it is cut in two, or read together with its neighbour. */
export const FRAGILE = [
  '%20',
  '%2',
  '%',
  '%%41',
  '😀',
  '\ud83d',
  '\ude00',
  '<a',
  '<z',
  'é',
  '\\41 ',
];

/** The sizes of the kernel's block, of a batch, of the queue and of the draft. */
export const EDGES = [16, 32, 4096, 8192, 16384];
