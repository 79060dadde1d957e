/** Calls between templates that are settled only as a page runs, and the helpers that see it. */
import { Fault, TemplateError, type TemplateErrorCode } from '../errors.ts';
import { limitFault } from '../limits.ts';
import { didYouMean, quoted } from '../suggest.ts';
import { Located } from './failure.ts';
import { PendingMarkup } from './pending-markup.ts';
import type { Children, Fill, Program } from './program.ts';
import type { Render } from './render.ts';
import { SafeString } from './safe.ts';
import { describe, kindOf } from './values.ts';

/** Slot names are prefixed, so that none is a property of every object. */
export const slotKey = (name: string): string => `#${name}`;

/** For what Go refuses only when it is run, such as a wrong number of arguments. */
export function refuse(code: TemplateErrorCode, reason: string): never {
  throw new Fault(code, reason);
}

export function refuseDepth({ limits }: Render): never {
  throw limitFault('templates call each other too deeply', 'depth', limits);
}

/** Prints a fill unless it comes to white space alone, and says whether it did. */
export function printFill(fill: Fill, render: Render, children: Children, depth: number): boolean {
  const start = fill.solid ? undefined : render.progress();
  fill.run(render, children, depth);
  return start === undefined || !render.takeBackBlank(start);
}

/** Prints the template that a value names. */
export function callByName(
  render: Render,
  name: unknown,
  dot: unknown,
  depth: number,
  children?: Children,
): void {
  render.run(programNamed(render, name), dot, depth + 1, children);
}

function programNamed(render: Render, value: unknown): Program {
  if (kindOf(value) !== 'string') {
    throw new Fault('value', `a template's name is a string, but this one is ${describe(value)}`);
  }
  const name = String(value);
  const page = render.page!;
  let program: Program | undefined;
  try {
    program = page.include(name);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    throw error.file ? new Located(error) : new Fault(error.code, error.reason, error.hint);
  }
  if (program) return program;
  const hint = didYouMean(name, page.names());
  throw new Fault('unknown-template', `there is no template named ${quoted(name)}`, hint);
}

export function includeMarkup(render: Render, name: unknown, dot: unknown, depth: number): unknown {
  const start = render.progress();
  callByName(render, name, dot, depth);
  const markup = render.takeBack(start);
  return typeof markup === 'string' ? new SafeString('html', markup) : new PendingMarkup(markup);
}
