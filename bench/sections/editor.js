/** How soon the language server completes a field while a page is being typed in. */
import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { atMost, figure, table } from '../lib/report.js';
import { writeTypedApp } from '../lib/typed-app.js';

const PAGES = 500;
const CLI = 'node_modules/gopherview/dist/cli/main.js';
const FILES = { 'a page': 'page-250.html', 'a shared partial': 'partials/panel-7.html' };

export async function run({ quick }) {
  const cwd = writeTypedApp(PAGES);
  const check = await medianOf(quick ? 1 : 3, () => {
    const { status } = spawnSync(process.execPath, [CLI, 'check', '--types'], { cwd });
    if (status !== 0) throw new Error('check --types failed');
  });

  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { cwd });
  const editor = createMessageConnection(server.stdout, server.stdin);
  editor.listen();
  const rootUri = pathToFileURL(cwd).href;
  await editor.sendRequest('initialize', { processId: process.pid, rootUri, capabilities: {} });
  const times = {};
  for (const [kind, name] of Object.entries(FILES)) {
    times[kind] = await completing(editor, join(cwd, 'views', name), quick ? 9 : 41);
  }
  server.kill();
  editor.dispose();

  table([
    { Work: '`check --types`', Time: `${figure(check)} ms` },
    ...Object.entries(times).map(([kind, ms]) => ({
      Work: `A completion in ${kind}`,
      Time: `${figure(ms)} ms`,
    })),
  ]);
  const share = (ratio) => `1/${Math.floor(1 / ratio)}`;
  const slowest = Math.max(...Object.values(times));
  return [atMost('A warm completion, over `check --types`', 1 / 50, slowest / check, share)];
}

/** Each completion follows an edit, so that no answer can be the last one again. */
async function completing(editor, path, rounds) {
  const uri = pathToFileURL(path).href;
  const text = readFileSync(path, 'utf8');
  const [first, ...rest] = text.split('\n');
  const checked = new Promise((done) =>
    editor.onNotification(
      'textDocument/publishDiagnostics',
      (found) => found.uri === uri && done(),
    ),
  );
  let version = 0;
  await editor.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'html', version, text },
  });
  await checked;
  return medianOf(rounds, async () => {
    const typed = `<p>${++version} {{.order.`;
    await editor.sendNotification('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges: [{ text: [first, `${typed}}}</p>`, ...rest].join('\n') }],
    });
    const position = { line: 1, character: typed.length };
    const items = await editor.sendRequest('textDocument/completion', {
      textDocument: { uri },
      position,
    });
    if (!items.some(({ label }) => label === 'coupon')) throw new Error('a field was not offered');
  });
}

async function medianOf(rounds, work) {
  const times = [];
  while (times.length < rounds) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[rounds >> 1];
}
