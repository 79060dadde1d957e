/**
 * What a `g-use` asks of the root element of the template that it calls.
 *
 * Each side prints its attributes in a tag of its own, where the escaper has seen them, and takes
 * them back from the output. So what is merged here is markup that is already escaped.
 */
import { Fault } from '../../errors.ts';
import type { Output } from '../output.ts';
import { SafeString } from '../safe.ts';

/** `g-inner-use` passes true. `g-override-att` passes markup by name, empty to remove one. */
type Passed = boolean | ReadonlyMap<string, string> | undefined;

const ATTRIBUTE = /[\t\n\f\r ]*([^\t\n\f\r =/]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\t\n\f\r ]*))?/g;

export function markOutput(this: Output): number {
  return this.progress();
}

/** The caller's side: since `mark`, it has printed a tag with those of `names` that it keeps. */
export function override(this: Output, mark: number, outer: Passed, ...names: string[]): Passed {
  const tag = this.takeBack(mark) as string;
  if (outer === true) return outer;
  const overrides = new Map(names.map((name) => [name, '']));
  for (const [markup, name] of tag.slice(tag.search(/[\s>]/), -1).matchAll(ATTRIBUTE)) {
    overrides.set(name!.toLowerCase(), ` ${markup.trimStart()}`);
  }
  for (const [name, markup] of outer || []) overrides.set(name, markup);
  return overrides;
}

/** The root's side: since `mark`, it has printed its own attributes. */
export function overridden(this: Output, mark: number, passed: Passed): SafeString {
  const left = new Map(passed as Exclude<Passed, boolean>);
  const own = (this.takeBack(mark) as string).trimEnd().replace(ATTRIBUTE, (markup, name) => {
    const key = (name as string).toLowerCase();
    const replacement = left.get(key);
    if (replacement !== undefined) left.set(key, '');
    return replacement ?? markup;
  });
  return new SafeString('htmlAttr', own + [...left.values()].join(''));
}

export function showsTags(passed: Passed): boolean {
  return passed !== true;
}

/** For a root whose content was escaped for its tags, and would be unsafe in any others. */
export function refuseUse(passed: Passed, tag: string): never {
  const attribute = passed === true ? 'g-inner-use' : 'g-override-att';
  throw new Fault('markup', `${attribute} cannot change a template whose root is <${tag}>`);
}
