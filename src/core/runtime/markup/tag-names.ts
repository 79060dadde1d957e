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
    'meta html head body'
  ).split(' '),
);

/** `written` is the element's own name, which stays if `value` is empty. */
export function tagName(this: Environment, value: unknown, written: string): string {
  const name = textOf(value, this) || written;
  const problem = problemWith(name, VOID_ELEMENTS.has(written));
  if (!problem) return name;
  throw new Fault('markup', `g-trans cannot turn <${written}> into ${quoted(name)}: ${problem}`);
}

/** The escaper reads a tag by this name, and `rename` then puts the checked one in its place. */
export const STAND_IN_NAME = 'x';

export function rename(this: Output, name: string): void {
  this.takeBack(this.progress() - STAND_IN_NAME.length);
  writeText(this, name);
}

function problemWith(name: string, wasVoid: boolean): string | undefined {
  if (!TAG_NAME.test(name)) return "that is not a tag's name";
  const lowered = name.toLowerCase();
  if (SPECIAL_ELEMENTS.has(lowered)) return 'a browser would read the element differently';
  return VOID_ELEMENTS.has(lowered) === wasVoid ? undefined : 'only one of them has an end tag';
}
