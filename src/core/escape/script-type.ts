/** https://html.spec.whatwg.org/multipage/scripting.html#prepare-the-script-element */
import { decodeHTMLAttribute } from 'entities/decode';

/** Types whose content is JavaScript, or JSON, which is escaped the same way. */
const SCRIPT_TYPES = [
  '',
  'module',
  'importmap',
  'speculationrules',
  'application/json',
  'application/ld+json',
  // https://mimesniff.spec.whatwg.org/#javascript-mime-type
  ...['application/', 'application/x-', 'text/', 'text/x-'].flatMap((prefix) => [
    `${prefix}ecmascript`,
    `${prefix}javascript`,
  ]),
  ...[0, 1, 2, 3, 4, 5].map((minor) => `text/javascript1.${minor}`),
  'text/jscript',
  'text/livescript',
];

function essenceOf(type: string): string {
  return type.split(';', 1)[0]!.trim().toLowerCase();
}

/** `whole` is false if an action came before this text, which is then only the end of the type. */
export function mayBeScriptType(text: string, whole: boolean): boolean {
  const essence = essenceOf(decodeHTMLAttribute(text));
  if (whole) return SCRIPT_TYPES.includes(essence);
  const mayEndReference = /^#?\w*;/.test(text);
  return mayEndReference || SCRIPT_TYPES.some((type) => type.endsWith(essence));
}
