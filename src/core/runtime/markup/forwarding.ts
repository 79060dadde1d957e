/**
 * Hands the attributes of a bare part's tag to an element inside it. They travel as markup, which
 * was escaped where it was written.
 */
import { Fault } from '../../errors.ts';
import { MANY } from '../findings.ts';
import type { Output } from '../output.ts';
import { writeText } from '../write.ts';

/** Parts two lists of attributes. After a space, a last `name=` would take the next for its value. */
export const LIST_END = '>';

interface Attribute {
  /** The name in lower case. */
  readonly key: string;
  readonly name: string;
  /** Escaped for double quotes. */
  value: string | undefined;
}

/** The start tag `tag` with the attributes in `given`: the later wins, and `class` joins. */
export function mergeIntoTag(tag: string, given: string): string {
  const opening = tag.slice(0, skipUntil(tag, 0, SPACE | SLASH | CLOSE));
  const attributes = new Attributes(opening);
  const closesItself = attributes.read(tag, opening.length);
  attributes.read(given, 0);
  let markup = opening;
  for (const { key, name, value } of attributes.list) {
    if (key === 'class' && value === '') continue;
    markup += value === undefined ? ` ${name}` : ` ${name}="${value}"`;
  }
  return markup + (closesItself ? '/>' : '>');
}

export function attributesIn(markup: string): readonly Readonly<Attribute>[] {
  const attributes = new Attributes('');
  attributes.read(markup, 0);
  return attributes.list;
}

// The characters that shape a tag, as bits.
const SPACE = 1;
const SLASH = 2;
const CLOSE = 4;
const EQUALS = 8;

function shapeAt(markup: string, at: number): number {
  if (at >= markup.length) return 0;
  const code = markup.charCodeAt(at);
  if (code > 0x3e) return 0;
  if (code === 0x20 || (code >= 0x09 && code <= 0x0d && code !== 0x0b)) return SPACE;
  return code === 0x3d ? EQUALS : code === 0x3e ? CLOSE : code === 0x2f ? SLASH : 0;
}

function skipUntil(markup: string, at: number, shapes: number): number {
  while (at < markup.length && (shapeAt(markup, at) & shapes) === 0) at++;
  return at;
}

function skipSpace(markup: string, at: number): number {
  while (shapeAt(markup, at) === SPACE) at++;
  return at;
}

/** The attributes of one element, in the order in which each name was first read. */
class Attributes {
  readonly list: Attribute[] = [];
  readonly #opening: string;
  /** Only a long list is worth an index. */
  #byKey: Map<string, Attribute> | undefined;

  constructor(opening: string) {
    this.#opening = opening;
  }

  /**
   * Says whether `markup` ends as a tag that closes itself does.
   * https://html.spec.whatwg.org/multipage/parsing.html#before-attribute-name-state
   */
  read(markup: string, at: number): boolean {
    let closesItself = false;
    while (at < markup.length) {
      const shape = shapeAt(markup, at);
      if (shape === SLASH && shapeAt(markup, at + 1) === CLOSE) closesItself = true;
      if (shape & (SPACE | SLASH | CLOSE)) {
        at++;
        continue;
      }
      closesItself = false;
      const nameEnd = skipUntil(markup, at + 1, SPACE | SLASH | CLOSE | EQUALS);
      const name = markup.slice(at, nameEnd);
      at = skipSpace(markup, nameEnd);
      if (shapeAt(markup, at) === EQUALS)
        at = this.#readValue(name, markup, skipSpace(markup, at + 1));
      else this.#add(name, undefined);
    }
    return closesItself;
  }

  /** Gives the end of the value. */
  #readValue(name: string, markup: string, start: number): number {
    const quote = markup[start];
    const close = quote === '"' || quote === "'" ? markup.indexOf(quote, start + 1) : -1;
    const end = close < 0 ? skipUntil(markup, start, SPACE | CLOSE) : close + 1;
    const value = close < 0 ? markup.slice(start, end) : markup.slice(start + 1, close);
    this.#add(name, close >= 0 && quote === '"' ? value : value.replaceAll('"', '&#34;'));
    return end;
  }

  #add(name: string, value: string | undefined): void {
    const key = name.toLowerCase();
    const earlier = this.#find(key);
    if (key === 'class') value = withClass(earlier?.value ?? '', value ?? '');
    if (key === 'type' && earlier && earlier.value !== value) keepScriptType(this.#opening);
    if (earlier) {
      earlier.value = value;
      return;
    }
    const attribute = { key, name, value };
    this.list.push(attribute);
    this.#byKey?.set(key, attribute);
  }

  #find(key: string): Attribute | undefined {
    if (this.list.length < MANY) return this.list.find((each) => each.key === key);
    this.#byKey ??= new Map(this.list.map((each) => [each.key, each]));
    return this.#byKey.get(key);
  }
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
  const name = attributesIn(given).find(({ key }) => key !== 'slot')?.key;
  if (name === undefined) return;
  const hint = 'Remove the attribute, or give the part an element.';
  throw new Fault('markup', `<${tag}> is bare, and has no element to take ${name}`, hint);
}

/** What a caller passes whose fills hold its attributes. Only its classes travel as markup. */
type Premerged = readonly [classes: string];

export const premerged = (classes: string): Premerged => [classes];

export const isPremerged = (given: Premerged | string | undefined) => typeof given === 'object';

export const givenClass = (given: Premerged): string => given[0];

/** Prints the attribute `class`, spelt as `name`, unless it is empty. */
export function printClass(this: Output, name: string, own: string, given: string): void {
  const classes = withClass(own.trim(), given);
  if (classes !== '') writeText(this, ` ${name}="${classes}"`);
}

export function withClass(joined: string, added: string): string {
  const name = added.trim();
  return joined && name ? `${joined} ${name}` : joined || name;
}
