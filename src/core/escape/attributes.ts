/** What each attribute holds, under an engine's options. */
import type { AttributeContext } from '../options.ts';
import { holdsByGuess, holdsInBrowser, type Holds } from '../runtime/escapers/attribute-kinds.ts';
import type { Attribute, Element } from './context.ts';
import { PRESETS, type Preset } from './presets.ts';

/** Stands for a printed value within a name. No name that is written can hold it. */
export const DATA = "'";

/** A name, or a prefix and `*`, with what such attributes hold. */
type Rule = readonly [pattern: string, holds: AttributeContext];

/** Whole names come first, and then the longer prefixes. */
function ranked(table: Readonly<Record<string, AttributeContext>>): Rule[] {
  const rank = (pattern: string) => (pattern.endsWith('*') ? pattern.length : Number.MAX_VALUE);
  return Object.entries(table)
    .map(([pattern, holds]): Rule => [pattern.toLowerCase(), holds])
    .sort(([a], [b]) => rank(b) - rank(a));
}

const PRESET_RULES = new Map(
  Object.entries(PRESETS).map(([preset, table]) => [preset as Preset, ranked(table)]),
);

function lookUp(rules: readonly Rule[], name: string): AttributeContext | undefined {
  return rules.find(([pattern]) =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern,
  )?.[1];
}

function asAttribute(holds: Holds): Attribute {
  return holds === 'sensitive' ? 'text' : holds;
}

export class Attributes {
  readonly #rules: readonly Rule[];

  constructor(presets: readonly Preset[], own: Readonly<Record<string, AttributeContext>>) {
    this.#rules = [ranked(own), ...presets.map((preset) => PRESET_RULES.get(preset)!)].flat();
  }

  /** What Go would take it to hold, unless an option says otherwise. */
  guess(name: string, element: Element): Attribute {
    if (element === 'script' && name === 'type') return 'scriptType';
    return this.#declared(name, element) ?? asAttribute(holdsByGuess(name));
  }

  /** What a browser or a library would act on. A name with DATA in it may be several things. */
  certain(name: string, element: Element): Attribute[] {
    const holds = this.#declared(name, element) ?? asAttribute(holdsInBrowser(name));
    if (!name.includes(DATA)) return [holds];
    // The filter for names knows HTML's attributes, but not those that options add.
    const completed = this.#rules.filter(([pattern]) => mayMatch(name, pattern));
    // A value at the start may be whole trusted attributes, after which a new name begins.
    const after = name[0] === DATA ? this.certain(name.slice(1), element) : [];
    return [holds, ...completed.map(([, held]) => held), ...after];
  }

  /** The preset that is off, and would escape this attribute as the script that it is. */
  missingPreset(name: string): Preset | undefined {
    if (!/^[@:]|x-/.test(name) || lookUp(this.#rules, name)) return undefined;
    return [...PRESET_RULES].find(([, rules]) => lookUp(rules, name) === 'js')?.[0];
  }

  #declared(name: string, element: Element): Attribute | undefined {
    return element === 'meta' && name === 'content' ? 'meta' : lookUp(this.#rules, name);
  }
}

/** Whether letters and digits in place of each DATA could make a name that the pattern covers. */
function mayMatch(name: string, pattern: string): boolean {
  if (pattern === '*') return true;
  if (name === '' || pattern === '') return name === pattern;
  const rest = pattern.slice(1);
  if (name[0] !== DATA) return name[0] === pattern[0] && mayMatch(name.slice(1), rest);
  return /^[a-z\d]/.test(pattern) && (mayMatch(name.slice(1), rest) || mayMatch(name, rest));
}
