/** Watches renders with the cache off, for the mistakes that only data shows. */
import type { Probe, Probes } from '../../../core/compile/probes.ts';
import { attempt, warningAt, type TemplateWarning } from '../../../core/errors.ts';
import type { PrintStep } from '../../../core/escape/steps.ts';
import type { RenderOptions } from '../../../core/options.ts';
import { holderOf } from '../../../core/runtime/fields.ts';
import type { Render, RenderInspector } from '../../../core/runtime/render.ts';
import type { Unprinted } from '../../../core/runtime/stacks/arranger.ts';
import { isRecord, kindOf } from '../../../core/runtime/values.ts';
import { checkKeys } from '../../../core/settings.ts';
import { placeIn, type Place, type Source } from '../../../core/source.ts';
import { quoted } from '../../../core/suggest.ts';
import type { Expression, FieldExpression } from '../../../core/syntax/nodes.ts';
import { eachExpression } from '../../../core/syntax/walk.ts';
import { chosenLayout } from '../../../core/views/lookup/layouts.ts';
import type { ViewPage } from '../../../core/views/pages/page.ts';
import { ARGUMENT_RULES } from './arguments.ts';
import { patternSlip } from './date-patterns.ts';
import { holdsKey, missSlip, type Miss } from './keys.ts';
import { printSlip } from './printing.ts';
import type { Slip } from './subject.ts';

const OPTION_NAMES = Object.keys({
  layout: true,
  layoutData: true,
  layoutSlot: true,
  slots: true,
  fragment: true,
  locals: true,
  funcs: true,
  locale: true,
  timeZone: true,
  request: true,
  signal: true,
  nonce: true,
  onLateError: true,
} satisfies Record<keyof RenderOptions, true>);

/** A place where a key is read. */
interface KeyRead {
  readonly place: Place;
  hasWarned: boolean;
}

export class Inspector implements Probes, RenderInspector {
  readonly #warn: (warning: TemplateWarning) => void;
  /** They are judged when the pass ends, since a later row may have what the first one lacks. */
  readonly #misses = new WeakMap<Render, Map<KeyRead, Miss | 'found'>>();
  readonly #mentioned = new WeakMap<ViewPage, Set<string>>();

  constructor(warn: (warning: TemplateWarning) => void) {
    this.#warn = warn;
  }

  field(source: Source, field: FieldExpression, index: number): Probe {
    const { name, end } = field.path[index]!;
    const read = { place: { source, start: field.start, end }, hasWarned: false };
    const isOfDot = index === 0 && field.target.type === 'dot';
    return (render, target, value, outer) => {
      const hasMoved = isOfDot && outer !== target;
      this.#noteRead(render, read, name, target, value, hasMoved && holderOf(render, outer, name));
    };
  }

  call(place: Place, name: string, written: readonly Expression[]): Probe | undefined {
    const [, key] = written;
    const text = written.length === 2 && key?.type === 'constant' && key.value;
    if ((name === 'index' || name === 'get') && typeof text === 'string') {
      const read = { place, hasWarned: false };
      return (render, result, target) => this.#noteRead(render, read, text, target, result || null);
    }
    const rule = ARGUMENT_RULES.get(name);
    if (!rule) return undefined;
    return this.#probe(place, (render, result, ...args) =>
      render.funcs[name] ? undefined : rule(args, result),
    );
  }

  method(place: Place, name: string): Probe | undefined {
    if (name !== 'Format') return undefined;
    return this.#probe(place, (_, receiver, pattern) =>
      kindOf(receiver) === 'time' ? patternSlip(pattern) : undefined,
    );
  }

  print(source: Source, step: PrintStep): Probe | undefined {
    const place = placeIn(source, step.pipeline);
    return this.#probe(place, (render, value) => printSlip(step, value, render));
  }

  checkOptions(options: RenderOptions): void {
    checkKeys("a render's options", options, OPTION_NAMES);
  }

  beforeRender(render: Render, options: RenderOptions): void {
    const { data } = render;
    if (options.layout !== undefined || !isRecord(data)) return;
    const page = render.page as ViewPage;
    const layout: unknown = Object.getOwnPropertyDescriptor(data, 'layout')?.value;
    const namesLayout = (name: string) =>
      !(attempt(() => chosenLayout(page.snapshot, name, page.view)) instanceof Error);
    if (typeof layout === 'string' ? !namesLayout(layout) : layout !== false && layout !== null)
      return;
    if (this.#mentionedBy(page).has('layout')) return;
    const text =
      'the data has a key "layout", which no template reads and which chooses nothing. ' +
      `Give it as an option: res.view(name, data, { layout: ${layout ? '…' : 'false'} }).`;
    const { tree } = page.view.main;
    this.#warn(warningAt(placeIn(tree.source, tree), 'option-in-data', text));
  }

  afterPass(render: Render): void {
    const misses = this.#misses.get(render) ?? [];
    this.#misses.delete(render);
    for (const [read, miss] of misses) {
      if (miss === 'found') continue;
      const slip = missSlip(miss, this.#mentionedBy(render.page as ViewPage));
      if (!slip) continue;
      read.hasWarned = true;
      this.#warn(warningAt(read.place, ...slip));
    }
  }

  afterStacks(unprinted: Unprinted): void {
    for (const [{ name, place }, lacks] of unprinted) {
      const text =
        lacks === 'stack'
          ? `no stack prints this push. Add {{stack ${quoted(name)}}} to the layout, or render with layout: false to print it here.`
          : 'this push is lost, since the include that ran it was not printed as it is. Print that, or move the push out of it.';
      this.#warn(warningAt(place, 'stack', text));
    }
  }

  /** A probe that warns once, and then looks no more. */
  #probe(place: Place, judge: (...values: Parameters<Probe>) => Slip | undefined): Probe {
    let hasWarned = false;
    return (...values) => {
      const slip = hasWarned ? undefined : judge(...values);
      if (!slip) return;
      hasWarned = true;
      this.#warn(warningAt(place, ...slip));
    };
  }

  #noteRead(
    render: Render,
    read: KeyRead,
    key: string,
    target: unknown,
    value: unknown,
    outer?: unknown,
  ): void {
    if (read.hasWarned || typeof target !== 'object' || target === null) return;
    let misses = this.#misses.get(render);
    if (!misses) this.#misses.set(render, (misses = new Map<KeyRead, Miss | 'found'>()));
    if ((value !== undefined && value !== null) || holdsKey(target, key)) misses.set(read, 'found');
    if (misses.has(read)) return;
    const beneath = target === render.data ? render.beneath : undefined;
    misses.set(read, { key, targets: beneath ? [target, beneath] : [target], outer });
  }

  #mentionedBy(page: ViewPage): ReadonlySet<string> {
    const known = this.#mentioned.get(page);
    if (known) return known;
    const names = new Set<string>();
    for (const { tree } of page.templates()) {
      eachExpression(tree.body, (each) => {
        if (each.type === 'field') for (const { name } of each.path) names.add(name);
        if (each.type !== 'pipeline') return;
        for (const { args } of each.commands) {
          if (args[1]?.type === 'constant') names.add(String(args[1].value));
        }
      });
    }
    this.#mentioned.set(page, names);
    return names;
  }
}
