import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine } from '../../src/index.ts';

const templates = {
  'tasks.htm': '<p g-define="task-list">[[ .by ]]<b g-define="row">[[ .by ]]</b></p>',
  'kit.html': '<i g-define="kit">[[ .by ]]</i><u g-define="other">[[ .by ]]</u>',
  'plain.html': '{{.by}}/{{block "row" .}}{{.by}}{{end}}',
};

/** Each loader gives its own key. */
function engineLoading(keys) {
  const load = Object.fromEntries(keys.map((key) => [key, async () => ({ by: key })]));
  return createEngine({ templates, load });
}

for (const key of ['task-list', 'tasks.htm#task-list', 'tasks#task-list', 'tasks.htm']) {
  test(`a loader under ${key} runs by whatever name the template is asked for`, async () => {
    const engine = engineLoading([key]);
    for (const name of ['task-list', 'tasks.htm#task-list', 'tasks#task-list', 'tasks.htm']) {
      assert.equal(await engine.renderAsync(name), `<p>${key}<b>${key}</b></p>`, name);
      assert.throws(() => engine.render(name), /renderAsync/);
    }
    assert.equal(await engine.renderAsync('task-list#row'), `<b>${key}</b>`);
    assert.deepEqual(engine.check(), []);
  });
}

test("a template's loader does not run for its neighbour", async () => {
  const engine = engineLoading(['kit.html#kit']);
  assert.equal(await engine.renderAsync('kit'), '<i>kit.html#kit</i>');
  assert.equal(engine.render('kit.html#other'), '<u></u>');
});

test("a block's loader takes the place of the file's, where the block is asked for", async () => {
  const engine = engineLoading(['plain', 'plain#row']);
  assert.equal(await engine.renderAsync('plain'), 'plain/plain');
  assert.equal(await engine.renderAsync('plain.html#row'), 'plain#row');
  assert.equal(await engine.renderAsync('plain', {}, { fragment: ['row'] }), 'plain#row');
});

test('check finds a loader for a block that is not there', () => {
  const reasons = engineLoading(['kit.html#otehr'])
    .check()
    .map(({ reason }) => reason);
  assert.deepEqual(reasons, ['load has "kit.html#otehr", which is neither a part nor a page']);
});
