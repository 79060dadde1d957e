/** Facts about HTML: https://html.spec.whatwg.org/multipage/syntax.html */

const names = (list: string) => new Set(list.split(' '));

/** Elements whose content is code, in which `[[` and entities mean nothing to us. */
export const RAW_TEXT = names('script style iframe xmp noembed noframes plaintext');

/** Elements whose content is not markup. */
export const TEXT_ONLY = new Set([...RAW_TEXT, 'textarea', 'title']);

const SECTIONS = 'tbody tfoot thead';
const CELLS = `td th tr ${SECTIONS}`;

/** Elements whose end tag may be left out, with the start tags that then end them. */
export const ENDED_BY: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    html: '',
    body: '',
    head: 'body',
    li: 'li',
    dt: 'dt dd',
    dd: 'dt dd',
    rt: 'rt rp',
    rp: 'rt rp',
    option: 'option optgroup hr',
    optgroup: 'optgroup hr',
    caption: `colgroup col ${CELLS}`,
    colgroup: `colgroup ${CELLS}`,
    thead: SECTIONS,
    tbody: SECTIONS,
    tfoot: SECTIONS,
    tr: `tr ${SECTIONS}`,
    td: CELLS,
    th: CELLS,
    p:
      'address article aside blockquote details dialog div dl fieldset figcaption figure footer ' +
      'form h1 h2 h3 h4 h5 h6 header hgroup hr main menu nav ol p pre search section table ul ' +
      `li dt dd ${CELLS}`,
  }).map(([name, enders]) => [name, names(enders)]),
);

const HEADINGS = names('h1 h2 h3 h4 h5 h6');
const NEVER_NESTED = names('a button form nobr');

/** The elements that cannot hold `inner`, as a child or further down. */
export function elementsEndedBy(inner: string, isChild: boolean): string[] {
  const ended = [...ENDED_BY].filter(([name, by]) => by.has(inner) && (isChild || name === 'p'));
  return [
    ...ended.map(([name]) => name),
    ...(isChild && HEADINGS.has(inner) ? HEADINGS : []),
    ...(NEVER_NESTED.has(inner) ? [inner] : []),
  ];
}

/** Attributes that are on whenever they are present, even as `checked="false"`. */
export const BOOLEAN_ATTRIBUTES = names(
  'allowfullscreen async autofocus autoplay checked controls default defer disabled ' +
    'formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open ' +
    'playsinline readonly required reversed selected',
);

/** White space and comments. */
export function isBlank(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    if (' \t\n\f\r'.includes(text[at]!)) continue;
    const close = text.startsWith('<!--', at) ? text.indexOf('-->', at + 2) : -1;
    if (close < 0) return false;
    at = close + 2;
  }
  return true;
}
