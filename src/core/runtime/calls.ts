/** Calls between templates that are settled only as a page runs, and the helpers that see it. */
import { Fault, TemplateError, type TemplateErrorCode } from '../errors.ts';
import { limitFault } from '../limits.ts';
import { didYouMean, quoted } from '../suggest.ts';
import { takeBackBlank } from './blank.ts';
import { Located } from './failure.ts';
import { PendingMarkup } from './pending-markup.ts';
import { splitName, type Children, type CompiledFill, type Page, type Program } from './program.ts';
import type { Render } from './render.ts';
import { SafeString } from './safe.ts';
import { describe, kindOf } from './values.ts';

/** Slot names are prefixed, so that none is a property of every object. */
export const slotKey = (name: string): string => `#${name}`;

/** For what Go refuses only when it is run, such as a wrong number of arguments. */
export function refuse(code: TemplateErrorCode, reason: string, hint?: string): never {
  throw new Fault(code, reason, hint);
}

export function refuseDepth({ limits }: Render): never {
  throw limitFault('templates call each other too deeply', 'depth', limits);
}

/** Prints a fill unless it comes to white space alone, and says whether it did. */
export function printFill(
  fill: CompiledFill,
  render: Render,
  children: Children,
  depth: number,
): boolean {
  const start = fill.solid ? undefined : render.progress();
  fill.run(render, children, depth);
  return start === undefined || !takeBackBlank(render, start);
}

/** Prints the template that a value names. */
export function callByName(
  render: Render,
  name: unknown,
  dot: unknown,
  depth: number,
  children?: Children,
): void {
  const [program] = templateNamed(render, name, false);
  render.run(program, dot, depth + 1, children);
}

/** What `include` gives: markup, which only a view of its own format trusts, or plain text. */
export function includeMarkup(render: Render, name: unknown, dot: unknown, depth: number): unknown {
  const [program, page] = templateNamed(render, name, true);
  const { includedPage, documentStart } = render;
  const start = (render.documentStart = render.progress());
  render.includedPage = page;
  try {
    render.run(program, dot, depth + 1);
  } finally {
    render.includedPage = includedPage;
    render.documentStart = documentStart;
  }
  const output = render.takeBack(start);
  if (typeof output !== 'string')
    return render.stacks?.markupOf(output) ?? new PendingMarkup(output);
  return page.format === 'text' ? output : new SafeString(page.format, output);
}

/** A template, with the page in which its own names are looked up. */
type Named = readonly [Program, Page];

function templateNamed(render: Render, value: unknown, anyFormat: boolean): Named {
  if (kindOf(value) !== 'string') {
    throw new Fault('value', `a template's name is a string, but this one is ${describe(value)}`);
  }
  const name = String(value);
  const page = render.includedPage ?? render.page!;
  try {
    const known = anyFormat && foreignTemplates.get(page)?.get(name);
    if (known) return known;
    const program = page.include(name);
    const found = program ? ([program, page] as const) : anyFormat && foreignTemplate(page, name);
    if (found) return found;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    throw error.file ? new Located(error) : new Fault(error.code, error.reason, error.hint);
  }
  const hint = didYouMean(name, page.names());
  throw new Fault('unknown-template', `there is no template named ${quoted(name)}`, hint);
}

/** A page is slow to find that it lacks a name. Names may come from data, so they need a bound. */
const foreignTemplates = new WeakMap<Page, Map<string, Named>>();
const FOREIGN_KEPT = 1000;

function foreignTemplate(page: Page, name: string): Named | undefined {
  const [file, block] = splitName(name);
  const other = page.inOtherFormat(file);
  if (!other) return undefined;
  const named = [block === undefined ? other.whole() : other.fragment(block), other] as const;
  const kept = foreignTemplates.get(page) ?? new Map<string, Named>();
  if (kept.size < FOREIGN_KEPT) foreignTemplates.set(page, kept.set(name, named));
  return named;
}
