import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import { installExample, newFolder, startExample } from '../support/example.ts';

const example = join(import.meta.dirname, '../../examples/fastify');

export function prepareWiki(): void {
  installExample('fastify');
  execSync('npm run build', { cwd: example });
}

/** Starts a wiki for one test, which a warning fails. It has new data unless `DATA_DIR` is given. */
export async function startWiki(t: TestContext, env: Record<string, string> = {}) {
  const folder = env.DATA_DIR ?? newFolder(t);
  const wiki = await startExample('fastify', { NODE_ENV: 'production', DATA_DIR: folder, ...env });
  t.after(async () => {
    await wiki.stop();
    assert.deepEqual(wiki.warnings(), []);
  });
  const send = (path: string, init?: RequestInit) =>
    fetch(wiki.url + path, { redirect: 'manual', ...init });
  return {
    ...wiki,
    folder,
    send,
    save: (title: string, body: string, { version = undefined, headers = {} } = {}) =>
      send(`/save/${title}`, {
        method: 'POST',
        headers,
        body: new URLSearchParams(version === undefined ? { body } : { body, version }),
      }),
    file: (key: string) => readFileSync(join(folder, `page-${key}.txt`), 'utf8'),
  };
}
