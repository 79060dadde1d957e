/** Judges output by standard parsers, which know nothing of Go or of our escaper. */
import { parse as parseScript } from 'acorn';
import { parse as parseHtml, type DefaultTreeAdapterTypes as Html } from 'parse5';

const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/javascript)$/i;
const JSON_TYPE = /^(?:importmap|speculationrules|application\/(?:ld\+)?json)$/i;
const CSS_TOKEN = /\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\([^"'()]*\)|\/\*|[^]/g;

/** The elements, attribute names, scripts and styles of a page, without its text and literals. */
export function structureOf(html: string): string[] {
  return parseHtml(html).childNodes.flatMap(linesOf);
}

function linesOf(node: Html.ChildNode): string[] {
  if (node.nodeName === '#text') return [];
  if (!('tagName' in node)) return [node.nodeName];
  const { tagName, attrs, childNodes } = node;
  const content = childNodes.map((child) => ('value' in child ? child.value : '')).join('');
  const type = attrs.find(({ name }) => name === 'type')?.value.trim() ?? '';
  const lines = [`<${tagName}>`, ...attrs.map(({ name, value }) => attributeShape(name, value))];
  if (tagName === 'style') lines.push(styleShape(content));
  if (tagName === 'script' && SCRIPT_TYPE.test(type)) lines.push(scriptShape(content));
  if (tagName === 'script' && JSON_TYPE.test(type)) lines.push(scriptShape(`(${content})`));
  return [...lines, ...childNodes.flatMap(linesOf), `</${tagName}>`];
}

function attributeShape(name: string, value: string): string {
  if (name.startsWith('on')) return `${name}=${scriptShape(value)}`;
  if (name === 'style') return `${name}=${styleShape(value)}`;
  if (!['href', 'src', 'action'].includes(name)) return name;
  const url = URL.parse(value, 'https://example.test/');
  if (!url || /^(?:https?|mailto):$/.test(url.protocol)) return name;
  if (url.protocol !== 'javascript:') return `${name}=${url.protocol}`;
  return `${name}=${scriptShape(decodeURIComponent(url.href.slice(url.protocol.length)))}`;
}

export const BROKEN_SCRIPT = 'a script that does not parse';

function scriptShape(code: string): string {
  let program;
  try {
    program = parseScript(code, {
      ecmaVersion: 'latest',
      allowReturnOutsideFunction: true,
      allowImportExportEverywhere: true,
    });
  } catch {
    return BROKEN_SCRIPT;
  }
  return JSON.stringify(program, (key, node) => {
    if (['start', 'end', 'directive'].includes(key)) return undefined;
    if (node?.type === 'Literal') return node.regex ? 'regexp' : typeof node.value;
    return node?.type === 'TemplateElement' ? 'text' : node;
  });
}

/** The punctuation that stands outside strings and URLs. */
function styleShape(css: string): string {
  const tokens = css.match(CSS_TOKEN) ?? [];
  return tokens.filter((token) => /^(?:[{}();@"']|\/\*)$/.test(token)).join('');
}
