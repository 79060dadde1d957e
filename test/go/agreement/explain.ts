import { render, type Outcome } from '../../conformance/render.ts';
import { renderWithGo, type Case, type GoResult } from '../../support/oracle.ts';
import { DIFFERENCES } from './differences.ts';

export interface Comparison {
  readonly input: Case;
  readonly go: GoResult;
  readonly ours: Outcome;
}

export function compare(cases: readonly Case[]): Comparison[] {
  return renderWithGo(cases).map((go, at) => ({ input: cases[at], go, ours: render(cases[at]) }));
}

/** The same bytes, or both fail. */
export function agrees({ go, ours }: Comparison): boolean {
  return ours.output === go.output && !go.invalidUtf8;
}

/** One case can show several differences, which are taken out one at a time. The last counts. */
const MOST_DIFFERENCES = 5;

/** For each case that disagrees, the name of the listed difference that is the cause, if one is. */
export function explain(cases: readonly Case[]): (string | undefined)[] {
  const names: (string | undefined)[] = cases.map(() => undefined);
  let open = cases.map((input, at) => ({ at, input: { ...input, trace: true }, removed: '' }));

  for (let round = 0; round <= MOST_DIFFERENCES && open.length > 0; round++) {
    const comparisons = compare(open.map(({ input }) => input));
    open = open.flatMap(({ at, input, removed }, index) => {
      const comparison = comparisons[index];
      if (agrees(comparison)) {
        names[at] = removed;
        return [];
      }
      for (const { name, shows, without } of DIFFERENCES) {
        if (shows && !shows(comparison)) continue;
        if (!without) {
          names[at] = name;
          return [];
        }
        const next = without(input);
        if (next) return [{ at, input: next, removed: name }];
      }
      return [];
    });
  }
  return names;
}
