/** The tag names that `g-trans` may take from data. */
import { Fault } from '../../errors.ts';
import { quoted } from '../../suggest.ts';
import type { Environment } from '../environment.ts';
import { textOf } from '../escapers/text.ts';
import type { Output } from '../output.ts';
import { writeText } from '../write.ts';

export const TAG_NAME = /^[a-z][a-z\d-]*$/i;

export const VOID_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ 'area base br col embed hr img input link meta source track wbr'.split(' '),
);

/** Each changes how its content is parsed, or makes code or a request of ordinary attributes. */
export const SPECIAL_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ (
    'script style textarea title xmp iframe noembed noframes noscript plaintext template svg ' +
    'math foreignobject annotation-xml animate set object embed applet frame frameset base link ' +
    'meta html head body image basefont bgsound keygen param'
  ).split(' '),
);

/** A parser moves or drops the pieces of a table that stand anywhere but in their own place. */
const PLACES_IN_TABLE: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['table', 'table'],
  ['caption', 'caption'],
  ['colgroup', 'colgroup'],
  ['col', 'col'],
  ['thead', 'section'],
  ['tbody', 'section'],
  ['tfoot', 'section'],
  ['tr', 'row'],
  ['td', 'cell'],
  ['th', 'cell'],
]);

/**
 * `written` is the element's own name, which stays if `value` is empty. `unfit` are the names of
 * elements that cannot hold its children.
 */
export function tagName(
  this: Environment,
  value: unknown,
  written: string,
  ...unfit: string[]
): string {
  const name = textOf(value, this) || written;
  const problem = problemWith(name, written, unfit);
  if (!problem) return name;
  throw new Fault('markup', `g-trans cannot turn <${written}> into ${quoted(name)}: ${problem}`);
}

/** The escaper reads a tag by this name, and `rename` then puts the checked one in its place. */
export const STAND_IN_NAME = 'x';

export function rename(this: Output, name: string): void {
  this.takeBack(this.progress() - STAND_IN_NAME.length);
  writeText(this, name);
}

function problemWith(given: string, written: string, unfit: string[]): string | undefined {
  if (!TAG_NAME.test(given)) return "that is not a tag's name";
  const name = given.toLowerCase();
  if (name === written) return undefined;
  if (SPECIAL_ELEMENTS.has(name)) return 'a browser would read the element differently';
  if (VOID_ELEMENTS.has(name) !== VOID_ELEMENTS.has(written)) {
    return 'only one of them has an end tag';
  }
  const isMoved =
    PLACES_IN_TABLE.get(name) !== PLACES_IN_TABLE.get(written) ||
    (name === 'select' && written !== 'datalist') ||
    (isOption(written) && !isOption(name)) ||
    unfit.includes(name);
  return isMoved ? 'a browser would move or drop the element or its children' : undefined;
}

function isOption(name: string): boolean {
  return name === 'option' || name === 'optgroup';
}
