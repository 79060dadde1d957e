/** The `g-` attributes of a tag. */
import { didYouMean } from '../../suggest.ts';
import { markupError, type File } from '../context.ts';
import type { Attribute, Tag } from '../tags.ts';

const NAMES = [
  'define',
  'inner-text',
  'outer-text',
  'inner-html',
  'if',
  'with',
  'outer-repeat',
  'inner-repeat',
  'ignore',
  'use',
  'inner-use',
  'define-slot',
  'use-slot',
  'override-att',
  'trans',
  'as-template',
  'as-unsafe-template',
] as const;

const SHORTCUTS = ['class', 'href', 'src'];
export const directiveNames: ReadonlySet<string> = new Set([...NAMES, ...SHORTCUTS]);

export type DirectiveName = (typeof NAMES)[number] | `att-${string}` | `attif-${string}`;

/** By name, less `data-g-`. `g-class` and its kin are under `att-class`. */
export type Directives = ReadonlyMap<DirectiveName, Attribute>;

/** These supply an element's content, in the place of what is written. */
export const FILLERS: readonly DirectiveName[] = [
  'inner-text',
  'inner-html',
  'inner-use',
  'define-slot',
];

/** At most one of each row may be on an element. */
const RIVALS: readonly (readonly DirectiveName[])[] = [
  ['outer-repeat', 'inner-repeat'],
  ['outer-text', 'inner-text', 'inner-html', 'define-slot'],
  ['outer-text', 'use', 'inner-use', 'inner-repeat'],
  ['outer-text', 'use', 'trans'],
  ['as-template', 'as-unsafe-template'],
];

const PREFIX = /^(?:data-)?g-/;

export function isDirective({ name }: Pick<Attribute, 'name'>): boolean {
  return PREFIX.test(name);
}

export function isDefine({ name }: Pick<Attribute, 'name'>): boolean {
  return name === 'g-define' || name === 'data-g-define';
}

/** `class` for `g-class`, `g-att-class` and `g-attif-class`. */
export function attributeSetBy(directive: string): string | undefined {
  const [, prefix, name = ''] = /^(?:data-)?g-(att-|attif-)?(.+)/.exec(directive) ?? [];
  return prefix || SHORTCUTS.includes(name) ? name : undefined;
}

export function directivesOf(file: File, tag: Tag): Directives {
  const written = new Map<string, Attribute>();
  for (const attribute of tag.attributes.filter(isDirective)) {
    if (written.has(attribute.name)) {
      throw markupError(file, attribute, `${attribute.spelling} is on this element twice`);
    }
    written.set(attribute.name, attribute);
  }

  const directives = new Map<DirectiveName, Attribute>();
  const conflict = (first: Attribute, second: Attribute) =>
    markupError(file, second, `${second.spelling} conflicts with ${first.spelling}`, KEEP_ONE);
  for (const attribute of written.values()) {
    if (written.has(`data-${attribute.name}`)) continue;
    const name = nameOf(file, attribute);
    const rivals = [name, ...RIVALS.filter((row) => row.includes(name)).flat()];
    const rival = rivals.find((each) => directives.has(each));
    if (rival) throw conflict(directives.get(rival)!, attribute);
    directives.set(name, attribute);
  }

  const override = directives.get('override-att');
  if (override && !directives.has('use') && !directives.has('inner-use')) {
    throw markupError(file, override, `${override.spelling} needs a g-use beside it`);
  }
  return directives;
}

const KEEP_ONE = 'Keep one of them, or move one to an element of its own.';

/** What users of other attribute syntaxes reach for. */
const HABITS: readonly (readonly [names: RegExp, advice: string])[] = [
  [/^(?:else|else-?if|elif|unless)$/, 'For the opposite case, write g-if="[[ !.Name ]]".'],
  [
    /^for$/,
    'To repeat an element, write g-outer-repeat="[[ .Items ]]". For a label, write g-att-for.',
  ],
  [/^(?:each|for-?each|loop|range)$/, 'To repeat an element, write g-outer-repeat="[[ .Items ]]".'],
  [/^(?:include|insert|replace)$/, 'To put a template here, write g-use="name".'],
];

/** Attributes of HTML, which must not be taken for a misspelt directive, as `id` for `if`. */
const HTML_ATTRIBUTES: ReadonlySet<string> = new Set(
  'id is alt dir min rel size width title type name value style cite srcset defer'.split(' '),
);

function nameOf(file: File, attribute: Attribute): DirectiveName {
  const [prefix] = PREFIX.exec(attribute.name)!;
  const name = attribute.name.slice(prefix.length);
  if (SHORTCUTS.includes(name)) return `att-${name}`;
  if (directiveNames.has(name) || /^att(?:if)?-[^"'<]+$/.test(name)) return name as DirectiveName;
  const rest = name.slice(name.indexOf('-') + 1);
  const guesses = [...directiveNames, `att-${rest}`, `attif-${rest}`].map((each) => prefix + each);
  const longer = NAMES.find((each) => each.endsWith(`-${name}`));
  const toSet = `To set the attribute ${name}, write ${prefix}att-${name}.`;
  const hint =
    (HTML_ATTRIBUTES.has(name) ? toSet : undefined) ??
    HABITS.find(([names]) => names.test(name))?.[1] ??
    (longer && `Did you mean "${prefix}${longer}"?`) ??
    didYouMean(attribute.name, name === rest ? guesses.slice(0, -2) : guesses) ??
    toSet;
  throw markupError(file, attribute, `there is no attribute ${attribute.spelling}`, hint);
}

/** The value of an attribute that has to be known when the file is compiled. */
export function literalOf(file: File, attribute: Attribute): string {
  if (attribute.literal !== undefined) return attribute.literal.trim();
  const reason = `${attribute.spelling} cannot take its value from data`;
  throw markupError(file, attribute, reason, 'Write it out.');
}
