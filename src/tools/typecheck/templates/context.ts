import type { Place, Source, Span } from '../../../core/source.ts';
import type { Trail, TypeFaults } from '../faults.ts';
import { inWords, isNothing, type Type, type Variant } from '../model/types.ts';
import type { TypeReader } from '../model/typescript.ts';
import type { Typed, TypedScope } from './scope.ts';

/** What is the same all through one render. */
export interface RenderFacts {
  readonly faults: TypeFaults;
  readonly reader: TypeReader;
  /** One value for the whole render, so that a test of a local narrows the next read of it. */
  readonly locals: Typed;
  /** The maps that templates have made so far. */
  readonly maps: Map<string, Type>;
  /** What their calls have given. */
  readonly results: Map<string, Typed>;
  /** The application's own, which replace helpers of the same name. */
  readonly functions: ReadonlyMap<string, Type>;
  readonly layoutData: Type | undefined;
  /** Under `missingKey: 'error'`, even a key that is only tested has to be there. */
  readonly isStrict: boolean;
  /** Told of each pipeline as it is reached, for an editor. */
  readonly observe?: ((pipeline: Span, spot: Spot) => void) | undefined;
  /** Whether a render whose page is not known could give the page this key. */
  mayGive(holder: Variant, name: string): boolean;
  /** Checks the template that `include` names. With no dot, it gets the page's. */
  include(name: string, dot: Type | undefined, call: Span, spot: Spot): void;
}

/** A value, with where it is written. */
export interface Operand extends Typed {
  readonly span: Span;
}

/** An expression's surroundings, and the way to report a fault in it. */
export class Spot {
  readonly render: RenderFacts;
  readonly source: Source;
  readonly trail: Trail;
  readonly scope: TypedScope;

  constructor(render: RenderFacts, source: Source, trail: Trail, scope: TypedScope) {
    this.render = render;
    this.source = source;
    this.trail = trail;
    this.scope = scope;
  }

  within(scope: TypedScope): Spot {
    return new Spot(this.render, this.source, this.trail, scope);
  }

  place({ start, end }: Span): Place {
    return { source: this.source, start, end };
  }

  /** As it is written, if that is short enough to repeat. */
  text({ start, end }: Span): string {
    const text = this.source.text.slice(start, end);
    return text.length <= 40 && !text.includes('\n') ? text : 'this value';
  }

  /** Such as `.price is a string`, or `.price may be null`. */
  saying({ span, type }: Pick<Operand, 'span' | 'type'>, variant: Variant): string {
    const text = this.text(span);
    const isSure = type.every(({ kind }) => kind === variant.kind);
    return `${text === '.' ? 'dot' : text} ${isSure ? 'is' : 'may be'} ${inWords(variant)}`;
  }

  report(span: Span, reason: string, hint?: string): void {
    if (!this.scope.isDead) this.render.faults.report(this.place(span), reason, hint, this.trail);
  }

  /** Reports that `variant` of a value will not do. If a field is absent, that is the cause. */
  refuse(
    operand: Pick<Operand, 'span' | 'type'>,
    variant: Variant,
    why: string,
    hint?: string,
  ): void {
    if (this.scope.isDead) return;
    if (variant.absence) return this.render.faults.failsWithout(variant.absence, this.trail);
    const guard = isNothing(variant)
      ? `Test it first, with {{if ${this.text(operand.span)}}}.`
      : undefined;
    this.report(operand.span, `${this.saying(operand, variant)}, ${why}`, hint ?? guard);
  }

  /** The value is shown, so a field that is absent leaves a gap in the page. */
  needs({ type }: Typed): void {
    if (this.scope.isDead) return;
    for (const { absence } of type) if (absence) this.render.faults.needs(absence, this.trail);
  }

  /** The template allows for the value's being missing. */
  tests({ type }: Typed): void {
    for (const { absence } of type) if (absence) this.render.faults.tests(absence);
  }
}
