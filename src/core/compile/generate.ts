import type { EscapedTemplate } from '../escape/steps.ts';
import type { Place, Source } from '../source.ts';
import { Frame } from './frame.ts';
import type { Probe } from './probes.ts';
import { emitSteps } from './statements.ts';
import { Unit, type SupportName, type Vocabulary } from './unit.ts';

export interface GeneratedCode {
  /** The body of a function that has `source` and the imports in scope, and gives a `Run`. */
  readonly body: string;
  readonly source: Source;
  readonly imports: readonly SupportName[];
  readonly needs: ReadonlyMap<string, Place>;
  /** The body has these in scope too, if there are any. */
  readonly probes: readonly Probe[];
}

export function generate({ tree, steps }: EscapedTemplate, vocabulary: Vocabulary): GeneratedCode {
  const unit = new Unit(tree.source, vocabulary);
  const frame = new Frame(unit);
  // The first site takes a failure that comes before any action.
  unit.site(tree, 0);
  emitSteps(frame, steps);
  const body = unit.finish(frame.finish());
  return {
    body,
    source: tree.source,
    imports: [...unit.imports],
    needs: unit.needs,
    probes: unit.probes,
  };
}
