import { TemplateError } from '../errors.ts';
import type { Program, Routine, Run } from '../runtime/program.ts';
import type { Outcome, PrecompiledViews, StoredTemplate } from './format.ts';

/** Links a module's routines as renders ask for them, so that loading it costs next to nothing. */
export class Programs {
  readonly #views: PrecompiledViews;
  readonly #runs: Run[] = [];
  readonly #routines: { run: Run; callees: Routine[] }[] = [];
  readonly #programs: Program[] = [];

  constructor(views: PrecompiledViews) {
    this.#views = views;
  }

  get(outcome: Outcome): Program {
    if (outcome < 0) throw this.fault(outcome);
    return (this.#programs[outcome] ??= this.#link(outcome));
  }

  /** The error that the compiler gave, word for word. */
  fault(outcome: Outcome): TemplateError {
    const { message, code, file, line, column, ...wording } = this.#views.faults[~outcome]!;
    // Its own constructor would word the message anew, from places that are not kept.
    const error = Reflect.construct(Error, [message], TemplateError) as TemplateError;
    for (const [key, value] of Object.entries(wording))
      Object.defineProperty(error, key, { value });
    return Object.assign(error, { code, file }, line && { line, column });
  }

  needsOf({ needs, source }: StoredTemplate): Program['needs'] {
    return needs.map(([name, start, end]) => [
      name,
      { source: this.#views.sources[source]!, start, end },
    ]);
  }

  #link(root: number): Program {
    const needs: Program['needs'][number][] = [];
    const reached = new Set([root]);
    // The set grows as it is walked, until every callee is in it.
    for (const index of reached) {
      const [template, ...callees] = this.#views.routines[index]!;
      for (const need of this.needsOf(this.#views.templates[template]!)) {
        if (!needs.some(([name]) => name === need[0])) needs.push(need);
      }
      this.#routine(index).callees = callees.map((callee) => this.#routine(callee));
      for (const callee of callees) reached.add(callee);
    }
    return { root: this.#routine(root), needs };
  }

  #routine(index: number) {
    const { routines, templates, sources } = this.#views;
    const [at] = routines[index]!;
    const template = templates[at]!;
    const run = (this.#runs[at] ??= template.load(sources[template.source]!));
    return (this.#routines[index] ??= { run, callees: [] });
  }
}
