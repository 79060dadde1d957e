/** Where code that is compiled with the cache off shows its values, so that slips can be warned of. */
import type { PrintStep } from '../escape/steps.ts';
import type { Render } from '../runtime/render.ts';
import type { Place, Source } from '../source.ts';
import type { Expression, FieldExpression } from '../syntax/nodes.ts';

export type Probe = (render: Render, ...values: unknown[]) => void;

/** The compiler asks each once for a place in a template. No probe means nothing to look at. */
export interface Probes {
  /** One name in a field's path. Its probe gets what it was read from, what it gave, and `$`. */
  field(source: Source, field: FieldExpression, index: number): Probe | undefined;
  /** A call of one of our functions. Its probe gets the result, and then the arguments. */
  call(place: Place, name: string, args: readonly Expression[]): Probe | undefined;
  /** A call of a method. Its probe gets the receiver, and then the arguments. */
  method(place: Place, name: string): Probe | undefined;
  /** Its probe gets the value before it is escaped. */
  print(source: Source, step: PrintStep): Probe | undefined;
}
