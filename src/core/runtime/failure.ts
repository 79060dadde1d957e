/** Gives a failure its place in the source, at no cost until something fails. */
import { Fault, TemplateError, type Wording } from '../errors.ts';
import type { Place, Source } from '../source.ts';
import { propertyNames } from './properties.ts';
import type { Render } from './render.ts';
import { abandonAllIn } from './values.ts';

/** The places of one template where something can fail. Generated code keeps an index to it. */
export interface Sites {
  readonly source: Source;
  /** Three numbers a site: its start, its end, and which of the function's dots is current. */
  readonly table: readonly number[];
}

export function placeOf({ source, table }: Sites, site: number): Place {
  return { source, start: table[site * 3]!, end: table[site * 3 + 1]! };
}

/** What was thrown, on its way out through the calls that led to it. */
class Unwinding {
  readonly thrown: unknown;
  readonly dot: unknown;
  /** Innermost first. */
  readonly places: Place[] = [];
  readonly dots: unknown[] = [];

  constructor(thrown: unknown, dot: unknown) {
    this.thrown = thrown;
    this.dot = dot;
  }
}

/** Carries an error that has its own place, such as a syntax error in an included file. */
export class Located extends Error {
  declare readonly cause: TemplateError;

  constructor(cause: TemplateError) {
    super(cause.message, { cause });
  }
}

/** Called by each generated function that a failure passes through. */
export function unwind(thrown: unknown, sites: Sites, site: number, dots: unknown[]): Unwinding {
  const dot = dots[sites.table[site * 3 + 2]!];
  const unwinding = thrown instanceof Unwinding ? thrown : new Unwinding(thrown, dot);
  unwinding.places.push(placeOf(sites, site));
  unwinding.dots.push(...dots);
  return unwinding;
}

/** With this many calls open, it is the templates that filled the stack, not a user's function. */
const DEEP_CALLS = 50;

/** `origin` is the page's name, or the tag that a later pass carries on from. */
export function explain(caught: unknown, origin: string | Place): TemplateError {
  const { thrown, dot, places, dots } =
    caught instanceof Unwinding ? caught : new Unwinding(caught, undefined);
  if (thrown instanceof Located) return thrown.cause;
  const [place, ...callers] = typeof origin === 'string' ? places : [...places, origin];
  const file = typeof origin === 'string' ? origin : undefined;
  const details = { place, file, callers, dotKeys: keysOf(dot) };
  const expression = place ? excerpt(place) : 'the page';
  const word = (wording: Wording) => (typeof wording === 'string' ? wording : wording(expression));

  if (thrown instanceof Fault) {
    // Where one promise was passed by mistake there are often more, and nobody will await them.
    if (thrown.code === 'async') abandonAllIn(dots);
    const hint = thrown.hint && word(thrown.hint);
    return new TemplateError(thrown.code, word(thrown.reason), { ...details, hint });
  }
  if (thrown instanceof RangeError && callers.length > DEEP_CALLS) {
    const reason = 'templates call each other too deeply for the stack; lower limits.depth';
    return new TemplateError('limit', reason, details);
  }
  const reason = `${expression} threw: ${messageOf(thrown)}`;
  return new TemplateError('thrown', reason, { ...details, cause: thrown });
}

export function excerpt({ source, start, end }: Place): string {
  const text = source.text.slice(start, end).replace(/\s+/g, ' ');
  return text.length > 120 ? text.slice(0, 120) + '…' : text;
}

export function messageOf(thrown: unknown): string {
  try {
    const { message } = Object(thrown) as { message?: unknown };
    return typeof message === 'string' ? message : String(thrown);
  } catch {
    return 'a value that cannot be shown';
  }
}

function keysOf(dot: unknown): string[] | undefined {
  if (typeof dot !== 'object' || dot === null) return undefined;
  if (dot instanceof Map) return [...dot.keys()].filter((key) => typeof key === 'string');
  return Array.isArray(dot) || ArrayBuffer.isView(dot) ? undefined : propertyNames(dot);
}

/** Called after an escaper has put `ZgotmplZ` in a value's place. */
export function reportRefusal(render: Render, sites: Sites, site: number): void {
  const { refusal, settings } = render;
  render.refusal = undefined;
  settings.onRefusal?.(placeOf(sites, site), refusal!);
}
