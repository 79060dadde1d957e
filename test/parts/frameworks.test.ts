import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adapters, folder } from '../adapters/servers.ts';

const templates = {
  'page.html': '<x-user :id=".id"><b slot="note">{{.id}}</b></x-user>',
  'tasks.html': '{{template "tasks" .}}',
  'tasks.htm': '<ul g-define="tasks"><x-user g-outer-repeat="[[ .ids ]]" :id="."></x-user></ul>',
  'parts/x-user.html': '<template>{{.name}}<slot name="note"></slot></template>',
};
const load = { 'x-user': async ({ id }) => ({ name: `<${id}>` }) };

// `__express` takes no options, so it can have no loaders.
for (const adapter of adapters.filter(({ can }) => can.options)) {
  test(`${adapter.name} serves parts with their loaders, in both syntaxes`, async (t) => {
    const { get } = await adapter.serve(
      t,
      { root: folder(t, templates), load },
      ({ request, render }) => render(request.query.page, { id: 1, ids: [2, 3] }),
    );
    assert.equal(
      (await get('/?page=page.html')).text,
      '<x-user>&lt;1&gt;<b slot="note">1</b></x-user>',
    );
    assert.equal(
      (await get('/?page=tasks.html')).text,
      '<ul><x-user>&lt;2&gt;</x-user><x-user>&lt;3&gt;</x-user></ul>',
    );
  });
}
