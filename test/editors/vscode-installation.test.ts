import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import { dependsOnGopherview, findServer } from '../../editors/vscode/src/installation.ts';

function emptyProject(t: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), 'gopherview-'));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Installs a gopherview whose command runs `code`, and gives the command's path. */
function install(folder: string, code: string): string {
  const home = join(folder, 'node_modules', 'gopherview');
  const manifest = { version: '0.1.0', bin: { gopherview: 'cli.js' } };
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(home, 'cli.js'), code);
  return join(home, 'cli.js');
}

test('the nearest gopherview serves, also one installed since the last look', async (t) => {
  const root = emptyProject(t);
  const app = join(root, 'app');
  mkdirSync(app);
  assert.equal(await findServer(app), undefined);
  for (const folder of [root, app]) {
    const args = [install(folder, ''), 'lsp', '--stdio'];
    assert.deepEqual(await findServer(app), { command: 'node', args });
  }
});

test("the editor's Node serves where the PATH has none", async (t) => {
  const folder = emptyProject(t);
  install(folder, '');
  const { PATH } = process.env;
  t.after(() => (process.env.PATH = PATH));
  process.env.PATH = folder;
  assert.equal((await findServer(folder))?.command, process.execPath);
});

test('a gopherview that is too old is told from one that is broken', async (t) => {
  const folder = emptyProject(t);
  install(folder, 'process.exit(2)');
  await assert.rejects(findServer(folder), /gopherview 0\.1\.0 in .* is too old/);
  install(folder, 'require("./lost.js")');
  await assert.rejects(findServer(folder), /does not run[^]*Cannot find module '\.\/lost\.js'/);
});

test('a project depends on gopherview if its package.json lists it', async (t) => {
  const folder = emptyProject(t);
  for (const [manifest, expected] of [
    ['{', false],
    ['{"dependencies": {"ejs": "*"}}', false],
    ['{"dependencies": {"gopherview": "*"}}', true],
    ['{"devDependencies": {"gopherview": "*"}}', true],
  ] as const) {
    writeFileSync(join(folder, 'package.json'), manifest);
    assert.equal(await dependsOnGopherview(folder), expected);
  }
});
