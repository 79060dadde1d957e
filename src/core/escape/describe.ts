/** Contexts in a template author's words. */
import type { AttributeKind, Context, State } from './context.ts';

const HOLDING: Readonly<Record<AttributeKind, string>> = {
  text: 'an attribute',
  js: 'an attribute that holds a script',
  css: 'an attribute that holds a style',
  url: 'an attribute that holds a URL',
  srcset: 'a srcset attribute',
  meta: 'a content attribute',
  scriptType: 'a type attribute',
};

const INNERMOST: Partial<Record<State, string>> = {
  jsDouble: 'a "…" string',
  jsSingle: "a '…' string",
  jsTemplate: 'a `…` template literal',
  jsRegexp: 'a regular expression',
  jsBlockComment: 'a /* comment',
  jsLineComment: 'a // comment',
  jsOpenComment: 'a <!-- comment',
  jsCloseComment: 'a --> comment',
  cssDouble: 'a "…" string',
  cssSingle: "a '…' string",
  cssUrl: 'a url(…)',
  cssUrlDouble: 'a url("…")',
  cssUrlSingle: "a url('…')",
  cssBlockComment: 'a /* comment',
  cssLineComment: 'a // comment',
  metaUrl: 'the URL',
};

const QUOTING = { '"': 'double-quoted', "'": 'single-quoted', ' ': 'unquoted' };

/** Finishes a sentence such as "the template ends …". */
export function describeContext(context: Context): string {
  const { state, quote, attribute, element, braces } = context;
  const tag = element ? `a <${element}> tag` : 'a tag';
  if (state === 'text') return 'between elements';
  if (state === 'comment') return 'in an HTML comment';
  if (state === 'tag') return `in ${tag}`;
  if (state === 'name') return `in the name of ${HOLDING[attribute]} in ${tag}`;
  if (state === 'afterName') return `after the name of ${HOLDING[attribute]} in ${tag}`;
  if (state === 'beforeValue') return `after the "=" of ${HOLDING[attribute]} in ${tag}`;

  const open = braces.reduce((sum, count) => sum + count, 0);
  const layers = [
    INNERMOST[state],
    open > 0 && (open === 1 ? 'a {…}' : `${open} levels of {…}`),
    braces.length > 0 && 'a ${…}',
    quote ? `the ${QUOTING[quote]} value of ${HOLDING[attribute]}` : `a <${element}> element`,
    quote && element && tag,
  ];
  return 'in ' + layers.filter(Boolean).join(' in ');
}
