/** What each attribute holds, under an engine's options. */
import { holdsByGuess, holdsInBrowser } from '../runtime/escapers/attribute-kinds.ts';
import { attributeHolds } from '../runtime/escapers/attributes.ts';
import {
  attributeRules,
  holdsByRule,
  PRESETS,
  type AttributeRule,
  type LibrarySyntax,
  type Preset,
} from '../runtime/escapers/presets.ts';
import type { AttributeKind, ElementKind } from './context.ts';

/** Stands for a printed value within a name. No name that is written can hold it. */
export const DATA = "'";

/** What an attribute holds: one language, or one of a library's ways to put a script in another. */
export type Content = AttributeKind | LibrarySyntax;

const AROUND_SCRIPT: Readonly<Record<LibrarySyntax, AttributeKind>> = {
  message: 'text',
  request: 'url',
  events: 'text',
  handlers: 'js',
  settings: 'text',
  config: 'js',
  component: 'js',
  loop: 'js',
};

export function isLibrarySyntax(content: string): content is LibrarySyntax {
  return Object.hasOwn(AROUND_SCRIPT, content);
}

/** The language in which such a value begins. */
export function languageOf(content: Content): AttributeKind {
  return isLibrarySyntax(content) ? AROUND_SCRIPT[content] : content;
}

const PRESET_RULES = (Object.keys(PRESETS) as Preset[]).map(
  (preset) => [preset, attributeRules([preset])] as const,
);

export class Attributes {
  readonly rules: readonly AttributeRule[];

  constructor(rules: readonly AttributeRule[]) {
    this.rules = rules;
  }

  /** What Go would take it to hold, unless an option says otherwise. */
  guess(name: string, element: ElementKind): AttributeKind {
    if (element === 'script' && name === 'type') return 'scriptType';
    return languageOf(this.#holds(name, element, holdsByGuess));
  }

  /** What a browser or a library would act on. A name with DATA in it may be several things. */
  certain(name: string, element: ElementKind): Content[] {
    const holds = this.#holds(name, element, holdsInBrowser);
    if (!name.includes(DATA)) return [holds];
    // The filter for names knows HTML's attributes, but not those that options add.
    const completed = this.rules.filter(([pattern]) => mayMatch(name, pattern));
    // A value at the start may be whole trusted attributes, after which a new name begins.
    const after = name[0] === DATA ? this.certain(name.slice(1), element) : [];
    return [holds, ...completed.map(([, held]) => held), ...after];
  }

  /** The preset that is off, and would escape this attribute as the script that it is. */
  missingPreset(name: string): Preset | undefined {
    if (!/^[@:]|x-/.test(name) || holdsByRule(this.rules, name)) return undefined;
    return PRESET_RULES.find(
      ([, rules]) => languageOf(holdsByRule(rules, name) ?? 'text') === 'js',
    )?.[0];
  }

  #holds(name: string, element: ElementKind, byName: typeof holdsByGuess): Content {
    if (element === 'meta' && name === 'content') return 'meta';
    return attributeHolds(name, this.rules, byName);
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
