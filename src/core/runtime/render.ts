import type { TemplateError } from '../errors.ts';
import type { Limits } from '../limits.ts';
import type { MissingKey, RenderOptions } from '../options.ts';
import type { Place } from '../source.ts';
import type { EscapeEnvironment, Refusal } from './environment.ts';
import type { AttributeRule } from './escapers/presets.ts';
import { explain } from './failure.ts';
import { closeFindings, openFindings } from './findings.ts';
import { checkNeeds, type FunctionTable } from './funcs.ts';
import type { Cursor } from './iterate.ts';
import { Output } from './output.ts';
import type { Children, Page, Program, Routine } from './program.ts';
import type { Unprinted } from './stacks/arranger.ts';
import type { timeMethods } from './time/methods.ts';

/** What is the same for every render of an engine or a set. */
export interface Settings {
  readonly timeZone: string;
  readonly locale?: string | undefined;
  readonly limits: Limits;
  readonly urlSchemes: readonly string[];
  /** Undefined for precompiled pages that do not call `attrs`. */
  readonly attributeRules?: readonly AttributeRule[] | undefined;
  readonly missingKey: MissingKey;
  /** Makes the error for a function that is called, and is not among those `supplied`. */
  readonly missingFunction: (name: string, place: Place, supplied: string[]) => TemplateError;
  /** The built-in functions whose calls are compiled in. */
  readonly fixedNames: readonly string[];
  /** Undefined for precompiled pages that name no method of a date. */
  readonly timeMethods: typeof timeMethods | undefined;
  readonly onRefusal: ((place: Place, refusal: Refusal) => void) | undefined;
  /** Set only with the cache off. */
  readonly inspector?: RenderInspector | undefined;
}

/** Looks for the mistakes that only a whole render shows. */
export interface RenderInspector {
  /** Throws for an option that does not exist. */
  checkOptions(options: RenderOptions): void;
  beforeRender(render: Render, options: RenderOptions): void;
  afterPass(render: Render): void;
  afterStacks(unprinted: Unprinted): void;
}

/** A part's tag that a render has reached. */
export interface PartCall {
  readonly tag: string;
  readonly deferred: boolean;
  readonly place: Place;
  readonly routine: Routine;
  readonly props: unknown;
  readonly depth: number;
  readonly children: Children | undefined;
}

/** Takes over the parts that have a loader, or are deferred. */
export interface PartRunner {
  intercepts(tag: string, deferred: boolean): boolean;
  run(call: PartCall): void;
}

/** The state of one render. Generated code knows it as `r`. */
export class Render extends Output implements EscapeEnvironment {
  readonly settings: Settings;
  readonly funcs: FunctionTable;
  timeZone: string;
  /** As the render was given it, which may be straight from a request. */
  locale: unknown = undefined;
  refusal: Refusal | undefined = undefined;
  /** Undefined for a template set, which has no helpers that would ask. */
  page: Page | undefined = undefined;
  /** While a page of another format is being included, that one. Names are looked up in it. */
  includedPage: Page | undefined = undefined;
  /** The `progress` at which the page began, or the template that `include` is running. */
  documentStart = 0;
  /** Whether the render asks for a fragment, or for no layout. */
  declare isExcerpt?: boolean;
  /** The page's dot. */
  data: unknown = undefined;
  /** The engine's data and the locals, where dot is an object that they cannot be merged into. */
  beneath: object | undefined = undefined;
  locals: object | undefined = undefined;
  layoutData: unknown = undefined;
  slots: Readonly<Record<string, unknown>> | undefined = undefined;
  layoutSlot = '';
  parts: PartRunner | undefined = undefined;
  /** The iterators of the ranges in progress, to close if the render fails. */
  cursors: Cursor[] | undefined = undefined;

  constructor(settings: Settings, funcs: FunctionTable) {
    super(settings.limits);
    this.settings = settings;
    this.funcs = funcs;
    this.timeZone = settings.timeZone;
  }

  get urlSchemes(): readonly string[] {
    return this.settings.urlSchemes;
  }

  run(program: Program, dot: unknown, depth: number, children?: Children): void {
    checkNeeds(program, this);
    program.root.run(this, dot ?? undefined, program.root, depth, children);
  }

  /** One synchronous stretch of printing. Take its output before anything else renders. */
  pass(origin: string | Place, print: () => void): void {
    this.open();
    openFindings();
    try {
      print();
      this.settings.inspector?.afterPass(this);
      this.settle();
    } catch (thrown) {
      this.discard();
      for (const cursor of this.cursors?.splice(0).reverse() ?? []) cursor.abandon();
      throw explain(thrown, origin);
    } finally {
      closeFindings();
      this.close();
    }
  }
}
