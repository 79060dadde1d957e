/** Follows the attributes in which htmx or Alpine finds a script inside other text. */
import { SCRIPT_PREFIXES } from '../runtime/escapers/libraries.ts';
import type { LibrarySyntax } from '../runtime/escapers/presets.ts';
import { TEXT, type Context, type LibraryValue } from './context.ts';
import type { EscaperName } from './steps.ts';

/** Gives the context after some code. */
type ReadScript = (code: string, start: Context) => Context;

const BRACKET = /(?<!\\)([[\]])/;

/** `certain` is false where a branch may have given the attribute another name. */
export function beginLibraryValue(syntax: LibrarySyntax, certain: boolean): LibraryValue {
  const start = certain ? 'empty' : 'partial';
  const prefix = syntax === 'config' ? 'partial' : takesPrefix(syntax) ? start : 'past';
  return { syntax, prefix, script: undefined, depth: 0, nested: false };
}

/** Leaves out what the escaping for another of them covers. */
export function distinctSyntaxes(syntaxes: LibrarySyntax[]): LibrarySyntax[] {
  return syntaxes.includes('loop') ? syntaxes.filter((each) => each !== 'component') : syntaxes;
}

function takesPrefix(syntax: LibrarySyntax): boolean {
  return syntax === 'message' || syntax === 'request';
}

/** After some decoded text of the attribute's value. Undefined once the rest is a plain script. */
export function libraryAfter(
  library: LibraryValue,
  text: string,
  quote: Context['quote'],
  read: ReadScript,
): LibraryValue | undefined {
  if (library.syntax === 'loop') return /\W(?:in|of)\W/.test(text) ? undefined : library;
  if (library.syntax === 'component') {
    const code = text.replace(/[\s(]+/g, '');
    return code === '' ? library : { ...library, nested: !code.endsWith('...') };
  }
  const start: Context = { ...TEXT, state: 'js', quote };
  if (library.syntax === 'events') return afterEvents(library, text, start, read);
  if (library.script) return { ...library, script: read(text, library.script) };
  const words = text.trimStart();
  if (!takesPrefix(library.syntax) || library.prefix === 'past' || words === '') return library;
  if (library.prefix === 'empty' && SCRIPT_PREFIXES.some((prefix) => words.startsWith(prefix))) {
    return { ...library, prefix: 'past', script: read(words, start) };
  }
  return { ...library, prefix: /^[a-z{}]*$/.test(words) ? 'partial' : 'past' };
}

/** Brackets may belong to a selector, but what is escaped for a script suits that as well. */
function afterEvents(
  library: LibraryValue,
  text: string,
  start: Context,
  read: ReadScript,
): LibraryValue {
  let { script, depth } = library;
  for (const piece of text.split(BRACKET)) {
    const inCode = script?.state === 'js';
    if (piece === '[' && (inCode || !script)) depth++;
    else if (piece === ']' && inCode) depth--;
    const inRegexp = script?.state === 'jsRegexp' && BRACKET.test(piece);
    if (!inRegexp) script = depth === 0 ? undefined : read(piece, script ?? start);
  }
  return { ...library, script, depth };
}

/** The start of some text, if it could finish a prefix that a value began. */
export function endOfPrefix({ library }: Context, text: string): string | undefined {
  const head = library?.prefix === 'partial' ? /^\s*[a-z]*:/.exec(text)?.[0] : undefined;
  return head && SCRIPT_PREFIXES.some((prefix) => prefix.endsWith(head.trim())) ? head : undefined;
}

/** Adds to the escapers for the language that a value is in. */
export function forLibrary(
  escapers: EscaperName[],
  { syntax, script, nested }: LibraryValue,
): EscaperName[] {
  const isExpression = escapers[0] === 'escapeJsValue';
  if (syntax === 'component') return isExpression && !nested ? ['escapeComponent'] : escapers;
  if (syntax === 'loop')
    return isExpression ? ['escapeLoopValue'] : [...escapers, 'escapeLoopLiteral'];
  if (syntax === 'config') return [...escapers, 'filterConfig'];
  if (syntax === 'settings') return ['filterSetting'];
  if (takesPrefix(syntax)) return escapers;
  if (syntax === 'events' && !script) return ['filterEvents'];
  return isExpression ? ['escapeSplitValue'] : [...escapers, 'escapeSplitLiteral'];
}

/** The filter at the start of a URL refuses these prefixes as it does any unknown scheme. */
export function mayCompletePrefix({ library, state, urlPart }: Context): boolean {
  return !!library && library.prefix !== 'past' && !(state === 'url' && urlPart === 'start');
}
