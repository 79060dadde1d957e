/** The checker's list of a date's methods is the runtime's. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { dateMethodNames } from '../../src/core/runtime/time/methods.ts';
import { createEngine } from '../../src/index.ts';
import { DATE } from '../../src/tools/typecheck/model/dates.ts';

const engine = createEngine({ templates: {} });
const data = { at: new Date(0) };
const SAMPLES = { string: '"UTC"', number: '1', date: '$.at' };

/** A use that only a value of this kind allows. */
const USES = {
  string: (value) => `upper ${value}`,
  number: (value) => `lt ${value} 1`,
  boolean: (value) => `eq ${value} true`,
  date: (value) => `${value}.Year`,
};

/** Calls each method of `variant` as the checker declares it, and gives those of the results. */
function callEach(receiver: string, { fields }) {
  return fields.names().map((name) => {
    const [{ parameters, resultOf }] = fields.get(name)[0].overloads();
    const call = `(${receiver}.${name} ${parameters.map(({ type }) => SAMPLES[type[0].kind]).join(' ')})`;
    const [result] = resultOf([]);
    assert.doesNotThrow(() => engine.renderSource(`{{${USES[result.kind](call)}}}`, data), call);
    return { call, result };
  });
}

it('has the same names', () => {
  assert.deepEqual(DATE[0].fields!.names().toSorted(), dateMethodNames.toSorted());
});

it('has their parameters and results, also for a month and a duration', () => {
  const named = callEach('$.at', DATE[0]).filter(({ result }) => result.kind === 'number');
  const called = named.flatMap(({ call, result }) => (result.fields ? callEach(call, result) : []));
  assert.ok(called.some(({ call }) => call.includes('Hours')));
});
