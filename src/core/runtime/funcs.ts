/** The functions that users supply. They are looked up as a page runs, so each render may differ. */
import { TemplateError } from '../errors.ts';
import type { Funcs } from '../options.ts';
import type { Place } from '../source.ts';
import { didYouMean, quoted } from '../suggest.ts';
import { Located } from './failure.ts';
import { lazyPattern } from './format/unicode.ts';
import type { Program } from './program.ts';
import type { Render, Settings } from './render.ts';

const ASCII_NAME = /^[A-Za-z_]\w*$/;
const anyName = /* @__PURE__ */ lazyPattern('^[\\p{L}_][\\p{L}\\p{Nd}_]*$');

/** It inherits nothing, so `toString` is not a function. */
export type FunctionTable = Readonly<Record<string, Funcs[string] | undefined>>;

export const noFunctions = Object.setPrototypeOf({}, null) as FunctionTable;

export function withFunctions(table: FunctionTable, funcs: Funcs | undefined): FunctionTable {
  if (funcs === undefined) return table;
  if (typeof funcs !== 'object' || funcs === null) {
    throw new TemplateError('option', 'funcs must be an object of functions');
  }
  for (const name of Object.keys(funcs)) {
    if (typeof funcs[name] !== 'function') {
      throw new TemplateError('option', `funcs has ${quoted(name)}, which is not a function`);
    }
    if (!ASCII_NAME.test(name) && !anyName().test(name)) {
      const hint = 'A name is made of letters, digits and underscores, and begins with no digit.';
      throw new TemplateError('option', `no template could call ${quoted(name)}`, { hint });
    }
  }
  return Object.setPrototypeOf({ ...table, ...funcs }, null) as FunctionTable;
}

/** Fails before a page runs, so that a function in a rare branch is missed at once. */
export function checkNeeds({ needs }: Program, { funcs, settings }: Render): void {
  for (const [name, place] of needs) {
    if (funcs[name] !== undefined) continue;
    throw new Located(settings.missingFunction(name, place, Object.keys(funcs)));
  }
}

/** For an engine that has a compiler. `library` names the functions that need no supplying. */
export function suggestingFrom(library: readonly string[]): Settings['missingFunction'] {
  return (name, place, supplied) => unknownFunction(name, place, [...supplied, ...library]);
}

/** `build` refuses a name that its config lacks, so in precompiled views it is never a slip. */
export function unsuppliedFunction(name: string, place: Place): TemplateError {
  return noFunction(
    name,
    place,
    "Supply it in funcs, to the module's createEngine or to a render.",
  );
}

function noFunction(name: string, place: Place, hint: string): TemplateError {
  const reason = `there is no function ${quoted(name)}`;
  return new TemplateError('unknown-function', reason, { place, hint });
}

/** Words of other engines, which Go's grammar takes for functions. */
const FOREIGN_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(?:elif|elsif|elseif)$/, 'Write {{else if …}}.'],
  [/^end(?:if|for|range|with|block|define)$/, 'Every block closes with {{end}}.'],
  [/^(?:for|each|foreach)$/, 'Write {{range .items}} … {{end}}.'],
  [/^(?:in|of)$/, 'For a loop, write {{range $item := .items}}. Otherwise, supply it in funcs.'],
  [/^unless$/, 'Write {{if not .value}} … {{end}}.'],
  [/^this$/, 'The current value is a dot: write {{.}}.'],
  [/^(?:null|undefined|None)$/, 'Write nil.'],
  [/^(?:safe|raw)$/, 'To print trusted markup, write {{safeHTML .value}}.'],
  [/^(?:yield|embed)$/, 'A layout prints the page with {{template "content" .}}.'],
  [/^length$/, 'Write len.'],
  [/^(?:extends|partial)$/, 'Write {{template "name" .}}.'],
  [/^G(?:Text)?Template$/, 'Write {{include "name" .}}.'],
];

export function unknownFunction(name: string, place: Place, known: Iterable<string>) {
  const hint = FOREIGN_WORDS.find(([word]) => word.test(name))?.[1] ?? hintFor(name, place, known);
  return noFunction(name, place, hint);
}

function hintFor(name: string, { source, start, end }: Place, known: Iterable<string>): string {
  const [, fields, argument] = /^([.\w]*)(\s+[\w.$"`(])?/.exec(source.text.slice(end, end + 80))!;
  const before = source.text.slice(Math.max(0, start - 40), start);
  const isPipedTo = /\|\s*$/.test(before);
  if (argument || isPipedTo) return didYouMean(name, known) ?? 'Supply it in funcs.';
  // With no arguments it is far likelier a key, so only a long name is worth a guess.
  const guess = name.length > 4 ? didYouMean(name, known) : undefined;
  const asText = /=["']\($/.test(before) ? `For text, write '("(${name})")'.` : '';
  return `For a key of the data, write .${name}${fields}, with a dot. ${guess ?? asText}`.trimEnd();
}
