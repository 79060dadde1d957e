/** Picks the escapers for a printed value. */
import type { Command, Pipeline } from '../syntax/nodes.ts';
import type { Span } from '../source.ts';
import { unlessUnreadable } from './conditional.ts';
import { isComment, isUrl, type Context, type State } from './context.ts';
import type { RefuseSpan } from './dialect.ts';
import { constantPipeline, dataGuards } from './guards.ts';
import { forLibrary, mayCompletePrefix } from './libraries.ts';
import { landing } from './join.ts';
import { namesAfterData } from './names.ts';
import type { EscaperName } from './steps.ts';
import { schemeAfterValue } from './url.ts';

export interface EscapedAction {
  readonly pipeline: Pipeline;
  readonly escapers: readonly EscaperName[];
  /** It is in a conditional comment, but prints nothing, since its place there is not certain. */
  readonly dropped?: boolean;
}

/** For the states that need no more than this to decide. */
const ESCAPERS: Partial<Record<State, EscaperName>> = {
  text: 'escapeHtml',
  rcdata: 'escapeRcdata',
  name: 'filterName',
  srcset: 'escapeSrcset',
  metaUrl: 'filterUrl',
  js: 'escapeJsValue',
  jsDouble: 'escapeJsString',
  jsSingle: 'escapeJsString',
  jsTemplate: 'escapeJsTemplate',
  jsRegexp: 'escapeJsRegexp',
  css: 'filterCssValue',
};

/** What these give has nothing left that a quoted attribute would escape. */
const SAFE_IN_QUOTES: readonly (EscaperName | undefined)[] = [
  'escapeJsString',
  'escapeJsTemplate',
  'escapeJsRegexp',
  'escapeCssString',
  'dropValue',
];

/** The escapers that a final `html` or `urlquery` takes the place of. */
const PREDEFINED = {
  html: ['predefinedHtml', ['escapeHtml', 'escapeRcdata', 'escapeAttribute']],
  urlquery: ['predefinedUrlquery', ['normalizeUrl', 'escapeUrlPart']],
} as const satisfies Record<string, [EscaperName, EscaperName[]]>;

/** `context` is where the value lands. */
export function escapeAction(
  action: Span & { readonly pipeline: Pipeline },
  context: Context,
  refuse: RefuseSpan,
): EscapedAction {
  const { conditional, library } = context;
  if (conditional || (context.state === 'comment' && context.uncertain)) {
    return inConditional(action, context, refuse);
  }
  if (context.uncertain) {
    refuse(
      action,
      'it is not certain what kind of attribute value this is in, so it cannot be escaped',
      'Write the whole attribute, from its name to its closing quote, in each branch.',
    );
  }
  const language = inLanguage(action, library?.script ?? context, refuse);
  const chain = [
    ...inScriptUrl(action, context, refuse),
    ...(library ? forLibrary(language, library) : language),
  ];
  if (context.quote) chain.push(context.quote === ' ' ? 'escapeUnquoted' : 'escapeAttribute');

  const { pipeline, escapers } = withPredefined(action.pipeline, chain, context, refuse);
  const needed = escapers.filter(
    (name, at) => name !== 'escapeAttribute' || !SAFE_IN_QUOTES.includes(escapers[at - 1]),
  );
  if (mayCompletePrefix(context)) needed.push('guardScriptPrefix');
  return { pipeline, escapers: [...needed, ...dataGuards(context)] };
}

function inConditional(
  action: Span & { readonly pipeline: Pipeline },
  context: Context,
  refuse: RefuseSpan,
): EscapedAction {
  const { conditional } = context;
  const inMarkup =
    conditional && unlessUnreadable((stop) => escapeAction(action, landing(conditional), stop));
  if (inMarkup) return { ...inMarkup, escapers: [...inMarkup.escapers, 'keepInComment'] };
  const comment = { ...context, conditional: undefined, uncertain: false };
  return { ...escapeAction(action, comment, refuse), dropped: true };
}

export function afterAction(context: Context): Context {
  const { conditional, library } = context;
  // Any value may end in the dashes that begin the end of the comment.
  if (conditional)
    return { ...context, conditional: afterAction(landing(conditional)), unfinished: true };
  const after = afterValue(context);
  if (!library) return after;
  const prefix = library.prefix === 'empty' ? 'partial' : library.prefix;
  return {
    ...after,
    library: { ...library, prefix, script: library.script && afterValue(library.script) },
  };
}

function afterValue(context: Context): Context {
  const { state, urlScript, maybeEmpty } = context;
  if (state === 'name') return { ...context, names: namesAfterData(context.names) };
  if (state === 'js')
    return { ...context, slash: 'division', unfinished: false, maybeEmpty: false };
  if (urlScript) return { ...context, urlScript: afterValue(urlScript) };
  if (isUrl(state)) return { ...context, scheme: schemeAfterValue(context), maybeEmpty: false };
  return maybeEmpty ? { ...context, maybeEmpty: false } : context;
}

function inLanguage(action: Span, context: Context, refuse: RefuseSpan): EscaperName[] {
  const { state, urlPart, scheme } = context;
  const escaper = ESCAPERS[state];
  if (escaper) return [escaper];
  if (isComment(state)) return ['dropValue'];
  if (state === 'value' || state === 'meta') return [];

  if (urlPart === 'unknown' || (urlPart === 'beforeQuery' && scheme !== 'past')) {
    refuse(
      action,
      'which part of the URL this is in depends on a branch or a loop before it',
      'Move the action into the branches, or write the "?" or the start of the path outside them.',
    );
  }
  if (urlPart === 'query') return ['escapeUrlPart'];
  const encoder =
    state === 'cssDouble' || state === 'cssSingle' ? 'escapeCssString' : 'normalizeUrl';
  return urlPart === 'start' ? ['filterUrl', encoder] : [encoder];
}

function inScriptUrl(action: Span, { urlScript }: Context, refuse: RefuseSpan): EscaperName[] {
  if (!urlScript) return [];
  if (urlScript.state === 'js') return ['escapeJsUrlValue'];
  if (ESCAPERS[urlScript.state] === 'escapeJsString') return ['escapeJsUrlString'];
  return refuse(
    action,
    'in a javascript: URL, a value can stand only as an expression or in a quoted string',
    'Move the script to an event handler, such as onclick.',
  );
}

function predefinedIn({ head }: Command): keyof typeof PREDEFINED | undefined {
  if (head.type !== 'function') return undefined;
  return head.name === 'html' || head.name === 'urlquery' ? head.name : undefined;
}

/** https://pkg.go.dev/html/template#ErrorCode, under ErrPredefinedEscaper */
function withPredefined(
  pipeline: Pipeline,
  escapers: readonly EscaperName[],
  { state, quote }: Context,
  refuse: RefuseSpan,
): EscapedAction {
  const { commands } = pipeline;
  const command = commands.find(predefinedIn);
  if (!command) return { pipeline, escapers };

  const name = predefinedIn(command)!;
  const hint = `Remove ${name}: every value is escaped for its place already.`;
  if (command !== commands.at(-1)) {
    refuse(command.head, `${name} can only be the last command of a pipeline`, hint);
  }
  if (name === 'html' && state === 'value' && quote === ' ') {
    refuse(command.head, 'html is not enough for an attribute value that has no quotes', hint);
  }

  const [substitute, replaced]: readonly [EscaperName, readonly EscaperName[]] = PREDEFINED[name];
  const chain = escapers.map((escaper) => (replaced.includes(escaper) ? substitute : escaper));
  const substituted = chain.includes(substitute);
  if (commands.length > 1 && !substituted) return { pipeline, escapers };
  return {
    pipeline: inputOf(command, pipeline),
    escapers: substituted ? chain : [substitute, ...chain],
  };
}

/** What the last command escapes. As in Go, `html a b` is given both, but `a | html b` only `a`. */
function inputOf(last: Command, pipeline: Pipeline): Pipeline {
  const { commands } = pipeline;
  if (commands.length > 1) return { ...pipeline, commands: commands.slice(0, -1) };
  if (last.args.length === 0) return constantPipeline('', pipeline);
  // An intrinsic, since a user's own `print` plays no part in Go either.
  const head = { ...last.head, type: 'intrinsic', name: 'print' } as const;
  return { ...pipeline, commands: [{ ...last, head }] };
}
