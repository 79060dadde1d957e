/** https://html.spec.whatwg.org/multipage/scripting.html#prepare-the-script-element */
import type { Node } from '../syntax/nodes.ts';
import type { Context } from './context.ts';
import { decodedAttribute } from './scan.ts';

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
  const essence = essenceOf(decodedAttribute(text));
  if (whole) return SCRIPT_TYPES.includes(essence);
  const mayEndReference = /^#?\w*;/.test(text);
  return mayEndReference || SCRIPT_TYPES.some((type) => type.endsWith(essence));
}

const REST_OF_TAG = /^(?:[^"'>]|"[^"]*"|'[^']*')*>/;

/** Whether a value among the names of a `<script>` tag may come before the tag's written `type`. */
export function mayPrecedeType(
  { state, element, typed }: Context,
  next: Node | undefined,
): boolean {
  if (state !== 'name' || element !== 'script' || typed) return false;
  const rest = next?.type === 'text' ? REST_OF_TAG.exec(next.text)?.[0] : undefined;
  return rest === undefined || /type/i.test(rest);
}
