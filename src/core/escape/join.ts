/** Where the output stands after one of two paths, when it is not known which. */
import { valueState, type Context, type Hints, type LibraryValue } from './context.ts';
import { eitherName } from './names.ts';
import { eitherScheme, eitherUrlPart } from './url.ts';

/** The context in which a value printed here lands: in `<a title={{.}}`, an unquoted value. */
export function landing(context: Context): Context {
  switch (context.state) {
    case 'tag':
      return { ...context, state: 'name' };
    case 'afterName':
      return { ...context, state: 'name', attribute: 'text' };
    case 'beforeValue': {
      const state = valueState(context.attribute);
      return { ...context, state, quote: ' ', attribute: 'text', maybeEmpty: true };
    }
    default:
      return context;
  }
}

/** Undefined if no one way of escaping would suit both. */
export function joinContexts(a: Context, b: Context): Context | undefined {
  if (a === b) return a;
  return joinAlike(a, b) ?? joinAlike(landing(a), landing(b));
}

function joinAlike(a: Context, b: Context): Context | undefined {
  const alike =
    a.state === b.state &&
    a.quote === b.quote &&
    a.attribute === b.attribute &&
    a.element === b.element &&
    a.braces.join() === b.braces.join();
  if (!alike) return undefined;
  return {
    ...a,
    urlPart: eitherUrlPart(a.urlPart, b.urlPart),
    slash: a.slash === b.slash ? a.slash : 'unknown',
    ...joinHints(a, b),
  };
}

export function joinHints(a: Hints, b: Hints): Hints {
  const urlScript = a.urlScript && b.urlScript && joinContexts(a.urlScript, b.urlScript);
  const conditional = a.conditional && b.conditional && joinContexts(a.conditional, b.conditional);
  const library = joinLibrary(a.library, b.library);
  const isLost = (joined: unknown, key: keyof Hints) => !joined && !!(a[key] ?? b[key]);
  return {
    names: eitherName(a.names, b.names),
    typed: a.typed || b.typed,
    uncertain:
      a.uncertain ||
      b.uncertain ||
      isLost(urlScript, 'urlScript') ||
      isLost(conditional, 'conditional') ||
      isLost(library, 'library'),
    maybeEmpty: a.maybeEmpty || b.maybeEmpty,
    unfinished: a.unfinished || b.unfinished,
    brackets: a.brackets === b.brackets ? a.brackets : 0,
    libraryScript: a.libraryScript || b.libraryScript,
    scheme: eitherScheme(a.scheme, b.scheme),
    urlScript,
    library,
    conditional,
  };
}

function joinLibrary(
  a: LibraryValue | undefined,
  b: LibraryValue | undefined,
): LibraryValue | undefined {
  const either = a ?? b;
  if (!either || (a && b && (a.syntax !== b.syntax || a.depth !== b.depth))) return undefined;
  const script = a?.script && b?.script && joinContexts(a.script, b.script);
  if (!script && (a?.script ?? b?.script)) return undefined;
  const alike = (a?.prefix ?? 'past') === (b?.prefix ?? 'past');
  const nested = (a?.nested ?? true) && (b?.nested ?? true);
  return { ...either, script, nested, prefix: alike ? either.prefix : 'partial' };
}

/** One body serves every turn of a loop. It is escaped for the first, with the guards of them all. */
export function everyTurn(start: Context, end: Context): Context {
  const hints = joinHints(start, end);
  // In a comment nothing is refused, so a slash that the turns read differently must stay unknown.
  const conditional = hints.conditional && {
    ...everyTurn(start.conditional!, end.conditional!),
    slash: hints.conditional.slash,
  };
  return { ...start, ...hints, conditional };
}

/**
 * Where a later turn of a loop meets an action or a call in a place that the first turn's escaping
 * may not suit, gives a context that refuses whatever depends on the difference.
 */
export function doubtBetween(first: Context, later: Context): Context | undefined {
  if (first.state === 'js' && first.slash !== later.slash) return { ...later, slash: 'unknown' };
  const skipsFilter = first.urlPart === 'path' && later.urlPart === 'start';
  return skipsFilter ? { ...later, urlPart: 'beforeQuery' } : undefined;
}
