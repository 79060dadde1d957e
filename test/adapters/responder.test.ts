import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Responder } from '../../src/adapters/http/responder/index.ts';
import { createEngine } from '../../src/index.ts';

const visit = () => ({
  request: {},
  log: assert.ifError,
  requestHeader() {},
  responseHeader() {},
  signal: () => assert.fail('nothing is waited for'),
});

test('the responder answers or throws at once when nothing has to be waited for', () => {
  const engine = createEngine({ templates: { 'a.html': '{{t .name}}' } });
  const options = {
    locals: () => ({ name: 'Ann' }),
    renderOptions: () => ({ funcs: { t: (name) => `${name}!` } }),
  };
  const responder = new Responder(engine, options, false);
  const { headers, body } = responder.page(visit(), 'a');
  assert.deepEqual(headers, { 'Content-Type': 'text/html; charset=utf-8' });
  assert.equal(new TextDecoder().decode(body), 'Ann!');
  assert.throws(() => responder.page(visit(), 'absent'), { code: 'not-found' });
});
