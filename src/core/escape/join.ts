/** Where the output stands after one of two paths, when it is not known which. */
import { valueState, type Context, type Hints } from './context.ts';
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
export function join(a: Context, b: Context): Context | undefined {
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
  const urlScript = a.urlScript && b.urlScript && join(a.urlScript, b.urlScript);
  return {
    names: eitherName(a.names, b.names),
    typed: a.typed || b.typed,
    uncertain: a.uncertain || b.uncertain || (!urlScript && !!(a.urlScript ?? b.urlScript)),
    maybeEmpty: a.maybeEmpty || b.maybeEmpty,
    unfinished: a.unfinished || b.unfinished,
    brackets: a.brackets === b.brackets ? a.brackets : 0,
    libraryScript: a.libraryScript || b.libraryScript,
    scheme: eitherScheme(a.scheme, b.scheme),
    urlScript,
  };
}
