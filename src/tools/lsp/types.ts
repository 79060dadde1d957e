/** The type of a piece of code at the caret, and how to show it. */
import { attempt, TemplateError } from '../../core/errors.ts';
import { variablesIn } from '../../core/markup/scope.ts';
import { parsePipeline } from '../../core/syntax/parse.ts';
import { TypeFaults } from '../typecheck/faults.ts';
import { isUnknown, type Overload, type Type, type Variant } from '../typecheck/model/types.ts';
import { Spot } from '../typecheck/templates/context.ts';
import { evaluate } from '../typecheck/templates/expressions.ts';
import { used } from '../typecheck/templates/functions.ts';

/** What any of the ways to get there makes of `code`, less those that know nothing. */
export function typeOfCode(code: string, spots: readonly Spot[]): Type {
  const source = { name: '', text: code };
  const span = { start: 0, end: code.length };
  const pipeline = attempt(() => parsePipeline(source, span, { variables: variablesIn(code) }));
  if (pipeline instanceof TemplateError) return [];
  const variants = spots.flatMap(({ render, trail, scope }) => {
    const quiet = { ...render, faults: new TypeFaults(), observe: undefined, include() {} };
    const spot = new Spot(quiet, source, trail, scope.block());
    return used(evaluate(pipeline, spot), spot).type;
  });
  return [...new Set(variants)].filter((each) => !isUnknown(each));
}

const SPELLINGS: Partial<Record<Variant['kind'], string>> = {
  missing: 'undefined',
  nil: 'null',
  trusted: 'SafeString',
  date: 'Date',
  promise: 'Promise',
};

const FIELDS_SHOWN = 8;

/** Much as TypeScript would write it. */
export function typeText(type: Type, depth = 0): string {
  const texts = new Set(type.map((variant) => variantText(variant, depth)));
  if (texts.has('true') && texts.delete('false') && texts.delete('true')) texts.add('boolean');
  const isNothing = (text: string) => Number(text === 'null' || text === 'undefined');
  return [...texts].sort((a, b) => isNothing(a) - isNothing(b)).join(' | ') || 'unknown';
}

function variantText(variant: Variant, depth: number): string {
  const { kind, literal, name, fields, items, overloads, isPageData } = variant;
  if (literal !== undefined) return JSON.stringify(literal);
  if (name && !isPageData) return name;
  if (depth > 2) return SPELLINGS[kind] ?? kind;
  const inner = (type: Type) => typeText(type, depth + 1);
  if (kind === 'list') return inner(items!().item).replace(/^[^{]* \| .*$/, '($&)') + '[]';
  if (kind === 'map') return `Map<${inner(items!().key)}, ${inner(items!().item)}>`;
  if (kind === 'sequence') return `Iterable<${inner(items!().item)}>`;
  const [overload] = overloads?.() ?? [];
  if (overload) return overloadText(overload, depth + 1);
  if (!items || !fields) return SPELLINGS[kind] ?? kind;
  const names = fields.names();
  const shown = names
    .slice(0, FIELDS_SHOWN)
    .map((each) => (depth > 0 ? each : `${each}: ${inner(fields.get(each) ?? [])}`));
  return `{ ${[...shown, ...(names.length > FIELDS_SHOWN ? ['…'] : [])].join(', ')} }`;
}

function overloadText(overload: Overload, depth: number): string {
  const { parameters, required, rest } = overload;
  const texts = parameters.map(({ name, type }, at) =>
    at < required
      ? `${name}: ${typeText(type, depth)}`
      : `${name}?: ${typeText(
          type.filter(({ kind }) => kind !== 'missing'),
          depth,
        )}`,
  );
  return `(${[...texts, ...(rest ? ['...more'] : [])].join(', ')}) => ${typeText(overload.resultOf([]), depth)}`;
}
