/** The options that users write. */
import type { TemplateWarning } from './errors.ts';
import type { Limits } from './limits.ts';
import type { Delimiters } from './syntax/tree.ts';

/** Functions by the name that templates call them. */
export type Funcs = Readonly<Record<string, (...args: never[]) => unknown>>;

export type MissingKey = 'default' | 'invalid' | 'zero' | 'error';

/** How a view is escaped, and what it is sent as. */
export type ViewFormat = 'html' | 'text' | 'xml';

export type AttributeContext = 'js' | 'url' | 'css' | 'srcset' | 'text';

/** Departures from Go's escaping. Each is off unless asked for. */
export interface EscapingOptions {
  /** Schemes to allow beside `http`, `https` and `mailto`, such as `tel`. */
  urlSchemes?: readonly string[] | undefined;
  /** Keep the HTML comments written in templates, as email clients need. */
  keepComments?: boolean | undefined;
  /** Escape these libraries' attributes as the scripts and URLs that they hold. */
  presets?: readonly ('htmx' | 'alpine')[] | undefined;
  /** What other attributes hold, by name or by `prefix*`. */
  attributes?: Readonly<Record<string, AttributeContext>> | undefined;
}

export interface TemplateOptions {
  /** The IANA zone in which a `Date` is read. Default: UTC. */
  timeZone?: string | undefined;
  /** The language tag that `formatNumber` and its kin write for. Default: `en-US`. */
  locale?: string | undefined;
  limits?: Partial<Limits> | undefined;
  escaping?: EscapingOptions | undefined;
  /** Told once per place of what works but is probably a mistake. */
  onWarning?: ((warning: TemplateWarning) => void) | undefined;
}

export interface LoadContext {
  /** The framework's request, or the render's `request` option. */
  readonly request: unknown;
  readonly locals: Readonly<Record<string, unknown>>;
  /** Aborted when the client leaves, another loader fails, or time runs out. */
  readonly signal: AbortSignal;
}

/** Fetches data for a part or a page. What it gives is merged over the props or data. */
export type Loader = {
  // A method's parameters are compared loosely, so a loader may declare the types it expects.
  load(
    data: Record<string, unknown>,
    context: LoadContext,
  ): object | null | undefined | void | PromiseLike<object | null | undefined | void>;
}['load'];

/** A part that `definePart` made. */
export interface Part {
  readonly tag: string;
  readonly source: string;
  /** What errors call its source. */
  readonly file: string;
  readonly load: Loader | undefined;
  readonly parts: readonly Part[];
}

/** The options that act while a page runs. A precompiled engine takes these alone. */
export interface RuntimeOptions {
  /** These replace helpers of the same name. */
  funcs?: Funcs | undefined;
  /** Lies beneath every render's locals and data. */
  data?: object | undefined;
  /** Loaders, by a part's tag or a page's name. */
  load?: Readonly<Record<string, Loader>> | undefined;
  /** What `definePart` gives, or the path of a file or folder of parts under the root. */
  parts?: readonly (Part | string)[] | undefined;
  timeZone?: TemplateOptions['timeZone'];
  locale?: TemplateOptions['locale'];
  limits?: TemplateOptions['limits'];
}

export interface EngineOptions extends RuntimeOptions, TemplateOptions {
  /** The folder of templates. In a list, the first that has a file wins. Default: `views`. */
  root?: string | URL | readonly (string | URL)[] | undefined;
  /** Sources in memory, by path. With no `root`, these are the only ones. */
  templates?: Readonly<Record<string, string>> | undefined;
  /** The layout that wraps every page which calls none itself. */
  layout?: string | false | undefined;
  /** More files or folders to treat as partials: for every page, or by the folder that they serve. */
  partials?: readonly string[] | Readonly<Record<string, readonly string[]>> | undefined;
  /** The files that are not HTML, by how their names end, such as `{ '.txt': 'text' }`. */
  formats?: Readonly<Record<string, ViewFormat>> | undefined;
  /** More extensions that mark a file as a template. */
  extensions?: readonly string[] | undefined;
  /** The code page of files that are not Unicode, such as `windows-1252`. */
  encoding?: string | undefined;
  /** Keep compiled pages, at most `max` of them. Default: on when NODE_ENV is `production`. */
  cache?: boolean | { max: number } | undefined;
  missingKey?: MissingKey | undefined;
  delims?: Delimiters | undefined;
}

export interface RenderOptions {
  /** A layout for this render, or `false` for none. */
  layout?: string | false | undefined;
  /** Dot for a layout written in `data-g-*` attributes. Default: the page's. */
  layoutData?: unknown;
  /** The slot of such a layout that takes the page. Default: its default slot. */
  layoutSlot?: string | undefined;
  /** Text or `safe.html` for the slots of such a page or layout, by name. The default slot's is `''`. */
  slots?: Readonly<Record<string, unknown>> | undefined;
  /** Render only these blocks, in this order. */
  fragment?: string | readonly string[] | undefined;
  locals?: object | undefined;
  /** Functions for this render alone. */
  funcs?: Funcs | undefined;
  /** A language tag, or a whole `Accept-Language` header. If none of it is known, the engine's counts. */
  locale?: string | undefined;
  /** The IANA zone in which this render reads a `Date`. */
  timeZone?: string | undefined;
  /** Handed to loaders. */
  request?: unknown;
  signal?: AbortSignal | undefined;
  /** The CSP nonce of the script that puts deferred parts in place. Default: the local `nonce` or `cspNonce`. */
  nonce?: string | undefined;
  /** Told of a deferred part that fails once the page is on its way. Default: `console.error`. */
  onLateError?: ((error: Error) => void) | undefined;
}
