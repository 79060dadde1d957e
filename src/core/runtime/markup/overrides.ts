/**
 * What a `g-use` asks of the root element of the template that it calls.
 *
 * The caller prints each attribute in a tag of its own, where the escaper has seen it, and takes
 * it back from the output. So what the root is handed is markup that is already escaped.
 */
import { Fault } from '../../errors.ts';
import type { Output } from '../output.ts';
import { writeText } from '../write.ts';

/** Each attribute's name and then its markup, which is empty to remove it. */
type Overrides = readonly string[];

/** `g-inner-use` passes true. */
type Passed = boolean | Overrides | undefined;

/** No element has its attributes escaped more strictly than this one. */
export const CARRIER = '<meta';

export function markOutput(this: Output): number {
  return this.progress();
}

/** What was printed since `mark`, less the text that it opens and closes with. */
export function takeBetween(this: Output, mark: number, opening: string, closing: string): string {
  return (this.takeBack(mark) as string).slice(opening.length, -closing.length);
}

/** Only modules that an earlier release precompiled call this. */
export function takeAttribute(this: Output, mark: number): string {
  return takeBetween.call(this, mark, CARRIER, '>');
}

/** Where the caller is a root itself, what `outer` asks of it wins. */
export function overrides(outer: Passed, ...own: string[]): Passed {
  if (!outer) return own;
  if (outer === true) return outer;
  return [...own.filter((_, at) => indexIn(outer, own[at - (at % 2)]!) < 0), ...outer];
}

function indexIn(passed: Overrides, name: string): number {
  for (let at = 0; at < passed.length; at += 2) if (passed[at] === name) return at;
  return -1;
}

/** Whether the root prints its own attribute. If not, this has printed the caller's. */
export function keepsOwn(this: Output, passed: Overrides, name: string): boolean {
  const at = indexIn(passed, name);
  if (at >= 0) writeText(this, passed[at + 1]!);
  return at < 0;
}

/** Prints the caller's attributes that the root does not have. */
export function addOthers(this: Output, passed: Overrides, ...own: string[]): void {
  for (let at = 0; at < passed.length; at += 2) {
    if (!own.includes(passed[at]!)) writeText(this, passed[at + 1]!);
  }
}

export function showsTags(passed: Passed): boolean {
  return passed !== true;
}

/** For a root whose content was escaped for its tags, and would be unsafe in any others. */
export function refuseUse(passed: Passed, tag: string): never {
  const attribute = passed === true ? 'g-inner-use' : 'g-override-att';
  throw new Fault('markup', `${attribute} cannot change a template whose root is <${tag}>`);
}
