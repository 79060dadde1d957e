/** Compiled templates, as a render runs them. Precompiled modules build the same shapes. */
import type { TemplateError } from '../errors.ts';
import type { ViewFormat } from '../options.ts';
import type { Place } from '../source.ts';
import type { Render } from './render.ts';

/** A compiled template within one set. Sets share `run`, and differ in what it calls. */
export interface Routine {
  readonly run: Run;
  readonly callees: readonly (Routine | undefined)[];
}

export type Run = (
  render: Render,
  dot: unknown,
  self: Routine,
  depth: number,
  children?: Children,
) => void;

/** What a component's caller hands it beside dot. */
export interface Children {
  /** By slot name. */
  readonly fills: Readonly<Record<string, CompiledFill | undefined>>;
  /** The caller's state, which its fills read back. */
  readonly self: Routine;
  readonly outer: Children | undefined;
  readonly captured: readonly unknown[];
  readonly passed: unknown;
}

export interface CompiledFill {
  /** Whether it is sure to print more than white space. */
  readonly solid: boolean;
  /** Whether the callee is sure to show it. */
  readonly certain: boolean;
  readonly run: (render: Render, children: Children, depth: number) => void;
}

/** A template that a render can start from. */
export interface Program {
  readonly root: Routine;
  /** The functions that the user has to supply, each with a place that calls it. */
  readonly needs: readonly (readonly [name: string, place: Place])[];
}

/** A page in one layout. Its methods throw a `TemplateError`, and are cheap when repeated. */
export interface Page {
  /** Its path under the root, which `viewName` gives. */
  readonly name: string;
  readonly format: ViewFormat;
  /** What it is sent as, such as `text/html`. */
  readonly mediaType: string;
  /** For a file in attribute syntax, the template that runs when none is named. */
  readonly runs?: string | undefined;
  /** All of the page, layout included. */
  whole(): Program;
  /** One block, as `page.html#name` asks for it. */
  fragment(name: string): Program;
  /** A template named at run time, by `include` or `data-g-use`. Undefined if there is none. */
  include(name: string): Program | undefined;
  /** The page of that name, with no layout, if it is in another format than this one. */
  inOtherFormat(name: string): Page | undefined;
  /** Names that `include` knows, to suggest from. */
  names(): Iterable<string>;
}

/** A render's choice of layout: a name, none, or undefined to leave it to the engine. */
export type LayoutChoice = string | false | undefined;

/** Where an engine gets its pages: from template files, or from a precompiled module. */
export interface Pages {
  /** False if every page is sure to be HTML. */
  readonly hasFormats: boolean;
  /** `name` has no `#fragment`. */
  page(name: string, layout: LayoutChoice): Page;
  fromSource(source: string, layout: LayoutChoice): Page;
  /** The path that a page's name stands for, or undefined. It compiles nothing. */
  pathOf(name: string): string | undefined;
  hasPart(tag: string): boolean;
  check(): TemplateError[];
  reload(): void;
}

export type Address = [page: string] | [page: string, block: string];

/** Reads `page.html#block`. */
export function splitName(name: string): Address {
  const mark = name.indexOf('#');
  return mark < 0 ? [name] : [name.slice(0, mark), name.slice(mark + 1)];
}
