/** The recipe in docs/parts.md, with real DataLoader behind each adapter. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import DataLoader from 'dataloader';
import { newestThatCan } from '../adapters/servers.ts';
import { settle } from './support.ts';

const ids = Array.from({ length: 200 }, (_, index) => index + 1);
const PARTS = {
  'parts/x-user.html': '<template>{{.name}};</template>',
  'parts/x-post.html': '<template><x-user :id=".id"/></template>',
  'parts/x-box.html': '<template><slot></slot></template>',
};

for (const adapter of newestThatCan('stream')) {
  /** Gives the size of each query, for two requests made at once. */
  async function queriesFor(t, row) {
    const queries = [[], []];
    let requests = 0;
    const load = {
      'page.html': async () => ({ ids }),
      'x-user': ({ id }, { locals }) => locals.users.load(id),
      'x-post': ({ id }, { locals }) => locals.posts.load(id),
      'x-box': () => settle(),
    };
    const templates = { 'page.html': `{{range .ids}}${row}{{end}}`, ...PARTS };
    const server = await adapter.serve(t, { templates, load }, ({ locals, render }) => {
      const request = requests++;
      const loaderOf = (table) =>
        new DataLoader(async (keys) => {
          queries[request].push(`${keys.length} ${table}`);
          await settle();
          return keys.map((id) => ({ name: `user ${id} for ${request}` }));
        });
      locals({ users: loaderOf('users'), posts: loaderOf('posts') });
      return render('page.html', {});
    });
    for (const { text } of await Promise.all([server.get(), server.get()])) {
      const request = /for (\d)/.exec(text)[1];
      const expected = ids.map((id) => `user ${id} for ${request}`);
      assert.deepEqual(text.match(/user \d+ for \d/g).sort(), expected.sort());
    }
    assert.deepEqual(queries[0], queries[1]);
    return queries[0];
  }

  describe(`${adapter.name}: 200 parts make one query for each table and request`, () => {
    for (const [where, row, expected] of [
      ['in a range', '<x-user :id="."/>', ['200 users']],
      ['when deferred', '<x-user defer :id="."/>', ['200 users']],
      ['as children of parts that load', '<x-box><x-user :id="."/></x-box>', ['200 users']],
      ['inside parts that load', '<x-post :id="."/>', ['200 posts', '200 users']],
      ['inside deferred parts', '<x-post defer :id="."/>', ['200 posts', '200 users']],
    ]) {
      test(where, async (t) => assert.deepEqual(await queriesFor(t, row), expected));
    }
  });
}
