import assert from 'node:assert/strict';
import type { TestContext } from 'node:test';
import { TemplateError } from '../../../src/index.ts';
import { Random } from '../../conformance/generate/random.ts';
import { encode } from '../../support/oracle-data.ts';
import { renderWithGo, type Case } from '../../support/oracle.ts';
import { html, text } from '../../values/support.ts';

/** `goData` is for where Go needs a type spelt out, such as a whole `float64`. */
export type Probe = Case & { source: string; goData?: unknown };

/** Makes `count` seeded cases. SEED and SCALE in the environment give other and longer runs. */
export function generate(count: number, make: (random: Random) => Probe): Probe[] {
  const random = new Random(Number(process.env.SEED ?? 1));
  return Array.from({ length: count * Number(process.env.SCALE ?? 1) }, () => make(random));
}

/** Every case prints what Go prints, or fails where Go fails. No difference is excused. */
export function agreeExactly(t: TestContext, probes: readonly Probe[]): void {
  const inputs = probes.map(({ goData, ...input }) => ({ ...input, data: goData ?? input.data }));
  const results = renderWithGo(inputs);
  const wrong = results.flatMap((go, at) => {
    const ours = attempt(probes[at]);
    if (ours.output === go.output) return [];
    const input = JSON.stringify({ ...inputs[at], data: encode(inputs[at].data) });
    return `${input}\n  Go:   ${go.output ?? go.error}\n  ours: ${ours.output ?? ours.error}`;
  });
  const shortest = wrong.sort((a, b) => a.length - b.length).slice(0, 10);
  assert.ok(wrong.length === 0, `${wrong.length} disagree:\n${shortest.join('\n')}`);
  const printed = results.filter((go) => go.output !== undefined).length;
  assert.ok(printed > 0, 'No case printed anything.');
  t.diagnostic(`${probes.length} agree, of which ${printed} print`);
}

function attempt({ mode, source, data, timeZone }: Probe): { output?: string; error?: string } {
  try {
    return {
      output: mode === 'text' ? text(source, data, timeZone) : html(source, data, { timeZone }),
    };
  } catch (error) {
    if (error instanceof TemplateError && error.code !== 'thrown') return { error: error.reason };
    throw error;
  }
}
