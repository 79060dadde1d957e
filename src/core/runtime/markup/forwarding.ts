/**
 * Hands the attributes of a bare part's tag to an element inside it. They travel as markup, which
 * was escaped where it was written.
 */
import { Fault } from '../../errors.ts';
import type { Output } from '../output.ts';
import { writeText } from '../write.ts';

/** Parts two lists of attributes. After a space, a last `name=` would take the next for its value. */
export const LIST_END = '>';

// https://html.spec.whatwg.org/multipage/parsing.html#before-attribute-name-state
const ATTRIBUTE =
  /([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r >]*)))?|\/>/g;
const TAG_NAME_END = /[\t\n\f\r />]/;

interface Attribute {
  readonly name: string;
  /** Escaped for double quotes. */
  value: string | undefined;
}

/** The start tag `tag` with the attributes in `given`: the later wins, and `class` joins. */
export function mergeIntoTag(tag: string, given: string): string {
  const opening = tag.slice(0, tag.search(TAG_NAME_END));
  const attributes = new Map<string, Attribute>();
  const closesItself = readInto(attributes, tag.slice(opening.length), opening);
  readInto(attributes, given, opening);
  let markup = opening;
  for (const [key, { name, value }] of attributes) {
    if (key === 'class' && value === '') continue;
    markup += value === undefined ? ` ${name}` : ` ${name}="${value}"`;
  }
  return markup + (closesItself ? '/>' : '>');
}

/** Says whether `markup` ends as a tag that closes itself does. */
function readInto(attributes: Map<string, Attribute>, markup: string, opening: string): boolean {
  let closesItself = false;
  ATTRIBUTE.lastIndex = 0;
  for (let found; (found = ATTRIBUTE.exec(markup));) {
    const name = found[1];
    closesItself = name === undefined;
    if (name === undefined) continue;
    const key = name.toLowerCase();
    const earlier = attributes.get(key);
    let value = found[2] ?? (found[3] ?? found[4])?.replaceAll('"', '&#34;');
    if (key === 'class') value = `${earlier?.value ?? ''} ${value?.trim() ?? ''}`.trim();
    if (key === 'type' && earlier && earlier.value !== value) keepScriptType(opening);
    if (earlier) earlier.value = value;
    else attributes.set(key, { name, value });
  }
  return closesItself;
}

function keepScriptType(opening: string): void {
  if (opening.toLowerCase() !== '<script') return;
  const reason = 'the content of this <script> is escaped for its own type, so that cannot change';
  throw new Fault('markup', reason, "Leave type out of the part's tag, or out of the <script>.");
}

/** Merges `given` into the start tag that was printed since `mark`. */
export function forwardToTag(this: Output, mark: number, given: string): void {
  writeText(this, mergeIntoTag(this.takeBack(mark) as string, given));
}

/** For attributes that reach a bare part with no element. A `slot` has done its work already. */
export function refuseForwarded(given: string, tag: string): void {
  const attributes = new Map<string, Attribute>();
  readInto(attributes, given, '');
  const name = [...attributes.keys()].find((each) => each !== 'slot');
  if (name === undefined) return;
  const hint = 'Remove the attribute, or give the part an element.';
  throw new Fault('markup', `<${tag}> is bare, and has no element to take ${name}`, hint);
}
