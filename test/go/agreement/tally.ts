import assert from 'node:assert/strict';
import type { TestContext } from 'node:test';
import { encode } from '../../support/oracle-data.ts';
import type { Case } from '../../support/oracle.ts';
import { agrees, compare, explain, type Comparison } from './explain.ts';

const DISAGREEMENTS_SHOWN = 10;

/** Counts how cases come out here and in Go. */
export class Tally {
  #same = 0;
  #bothFail = 0;
  readonly #excused = new Map<string, number>();
  readonly #unexplained: Comparison[] = [];

  add(cases: readonly Case[]): void {
    const differing: Comparison[] = [];
    for (const comparison of compare(cases)) {
      if (!agrees(comparison)) differing.push(comparison);
      else if (comparison.go.stage) this.#bothFail++;
      else this.#same++;
    }
    explain(differing.map(({ input }) => input)).forEach((name, at) => {
      if (name) this.#excused.set(name, (this.#excused.get(name) ?? 0) + 1);
      else this.#unexplained.push(differing[at]);
    });
  }

  /** Prints the counts, and fails on any disagreement that no listed difference explains. */
  report(t: TestContext): void {
    const unexplained = this.#unexplained;
    const agree = this.#same + this.#bothFail;
    const total = [...this.#excused.values()].reduce((a, b) => a + b, agree + unexplained.length);
    t.diagnostic(`${agree} of ${total} agree: ${this.#same} print, ${this.#bothFail} fail in both`);
    for (const [name, count] of [...this.#excused].sort()) t.diagnostic(`${count} differ: ${name}`);

    const all = unexplained.map(describe).sort((a, b) => a.length - b.length);
    const shortest = all.slice(0, DISAGREEMENTS_SHOWN).join('\n\n');
    assert.ok(unexplained.length === 0, `${unexplained.length} disagree:\n\n${shortest}`);
    assert.ok(this.#same > 0, 'No case printed anything, so nothing was compared.');
  }
}

/** The first line can be piped to the oracle as it stands. */
function describe({ input, go, ours }: Comparison): string {
  return [
    JSON.stringify({ ...input, data: encode(input.data) }),
    `  Go:   ${go.error ?? JSON.stringify(go.output)}`,
    `  ours: ${ours.error?.reason ?? JSON.stringify(ours.output)}`,
  ].join('\n');
}
