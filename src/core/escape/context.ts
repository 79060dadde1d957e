/** Where a browser's parser stands at some point of the output. */
import type { LibrarySyntax } from '../runtime/escapers/presets.ts';

export type State =
  | 'text'
  | 'rcdata' // in <title> or <textarea>
  | 'comment'
  | 'tag' // where an attribute may begin
  | 'name' // in an attribute's name
  | 'afterName'
  | 'beforeValue'
  | 'value' // in a value that is plain text
  | 'url'
  | 'srcset'
  | 'meta' // in <meta content>
  | 'metaUrl' // there, after `url=`
  | 'js'
  | 'jsDouble'
  | 'jsSingle'
  | 'jsTemplate'
  | 'jsRegexp'
  | 'jsBlockComment'
  | 'jsLineComment'
  | 'jsOpenComment' // after `<!--`
  | 'jsCloseComment' // after `-->`
  | 'css'
  | 'cssDouble'
  | 'cssSingle'
  | 'cssUrl'
  | 'cssUrlDouble'
  | 'cssUrlSingle'
  | 'cssBlockComment'
  | 'cssLineComment';

export type AttributeKind = 'text' | 'js' | 'css' | 'url' | 'srcset' | 'meta' | 'scriptType';
export type ElementKind = '' | 'script' | 'style' | 'textarea' | 'title' | 'meta';
/** Go has no `beforeQuery`, which is the start after one branch and the path after another. */
export type UrlPart = 'start' | 'path' | 'beforeQuery' | 'query' | 'unknown';
/**
 * How far a URL's scheme has come, from the safest to the least safe: it is past, it may still
 * follow, it may still follow and begin with a value, or it may be one that runs a script.
 */
export const SCHEME_STAGES = ['past', 'open', 'afterValue', 'unsafe'] as const;
export type SchemeStage = (typeof SCHEME_STAGES)[number];
export type Slash = 'regexp' | 'division' | 'unknown';

/** How far the value of an attribute has come, where a library finds a script inside other text. */
export interface LibraryValue {
  readonly syntax: LibrarySyntax;
  /** Whether the value so far is empty, may be the first part of `js:`, or is past that. */
  readonly prefix: 'empty' | 'partial' | 'past';
  /** After `js:`, or in a trigger's brackets: where the script stands. */
  readonly script: Context | undefined;
  /** How many of those brackets are open. */
  readonly depth: number;
  /** In `x-data`: a value here is a part of the component, and does not give it its fields. */
  readonly nested: boolean;
}

/** What Go knows. Two branches must agree on this, or the template is refused. */
interface Position {
  readonly state: State;
  /** What ends the attribute value that this is in: a space if it has no quotes. */
  readonly quote: '' | '"' | "'" | ' ';
  readonly attribute: AttributeKind;
  /** The element whose tag or content this is in, if it is a special one. */
  readonly element: ElementKind;
  readonly urlPart: UrlPart;
  /** What a `/` would begin in a script. */
  readonly slash: Slash;
  /** For each `${` that is open, how many braces are open inside it. */
  readonly braces: readonly number[];
}

/** What we know besides. Branches may differ in these, so they refuse nothing until they matter. */
export interface Hints {
  /** In a tag: each name that may stand here. names.ts has the notation. */
  readonly names: readonly string[];
  /** A `<script>` may have had its `type`, so a browser would ignore another. */
  readonly typed: boolean;
  /** It is not certain which attribute this value belongs to, or what language it is in. */
  readonly uncertain: boolean;
  /** This unquoted value may be empty so far. */
  readonly maybeEmpty: boolean;
  /** The output may end in the first half of a delimiter, such as `</scr`. */
  readonly unfinished: boolean;
  /** A bit for each open `(` or `{`, innermost lowest: set for `if (` and its kin, or an object. */
  readonly brackets: number;
  /** The name of this attribute, if a library runs it as a script and its preset is off. */
  readonly libraryScript: string;
  readonly scheme: SchemeStage;
  /** In a `javascript:` URL: where its script stands. */
  readonly urlScript: Context | undefined;
  readonly library: LibraryValue | undefined;
  /** In a conditional comment that is kept: where its markup stands. */
  readonly conditional: Context | undefined;
}

export interface Context extends Position, Hints {}

/** Between elements, where every page begins and ends. */
export const TEXT: Context = {
  state: 'text',
  quote: '',
  attribute: 'text',
  element: '',
  urlPart: 'start',
  slash: 'regexp',
  braces: [],
  names: [],
  typed: false,
  uncertain: false,
  maybeEmpty: false,
  unfinished: false,
  brackets: 0,
  libraryScript: '',
  scheme: 'open',
  urlScript: undefined,
  library: undefined,
  conditional: undefined,
};

/** Equal for contexts that escape everything alike. */
export function keyOf(context: Context): string {
  return context.state === 'text' ? '' : JSON.stringify(context);
}

/** The state in which an attribute's value begins. */
export function valueState(attribute: AttributeKind): State {
  return attribute === 'text' || attribute === 'scriptType' ? 'value' : attribute;
}

/** Whether what is printed here is the page's text. */
export function isContent(state: State): boolean {
  return state === 'text' || state === 'rcdata';
}

export function isComment(state: State): boolean {
  return state === 'comment' || state.endsWith('Comment');
}

export function isScriptLiteral(state: State): boolean {
  return (
    state === 'jsDouble' || state === 'jsSingle' || state === 'jsTemplate' || state === 'jsRegexp'
  );
}

export function isUrl(state: State): boolean {
  return state === 'url' || /^css(?:Url|Double|Single)/.test(state);
}

export function isAmongNames(state: State): boolean {
  return state === 'tag' || state === 'name' || state === 'afterName';
}
