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

  /** Gives how many of the cases printed the same bytes. */
  add(cases: readonly Case[]): number {
    const before = this.#same;
    const differing: Comparison[] = [];
    for (const comparison of compare(cases)) {
      if (!agrees(comparison)) differing.push(comparison);
      else if (comparison.go.stage) this.#bothFail++;
      else this.#same++;
    }
    explain(differing).forEach((name, at) => {
      if (name) this.#excused.set(name, (this.#excused.get(name) ?? 0) + 1);
      else this.#unexplained.push(differing[at]);
    });
    return this.#same - before;
  }

  /** Prints a row of the table in docs/agreement.md, and fails on any unexplained case. */
  report(t: TestContext): void {
    const unexplained = this.#unexplained;
    const excused = [...this.#excused.values()].reduce((a, b) => a + b, 0);
    const total = this.#same + this.#bothFail + excused + unexplained.length;
    const cells = [this.#same, this.#bothFail, excused].map(
      (count) => `${count.toLocaleString('en')} (${((100 * count) / total).toFixed(1)}%)`,
    );
    t.diagnostic('| Total | Same bytes | Both fail | Listed difference | Unexplained |');
    t.diagnostic(`| ${[total.toLocaleString('en'), ...cells, unexplained.length].join(' | ')} |`);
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
