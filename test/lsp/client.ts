/** An editor, as far as the protocol goes: it starts the real command in a project on the disk. */
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { command, repository } from '../cli/support.ts';
import { save } from '../views/support.ts';

/** Stands for the caret in a test's text. */
const CARET = '‸';

export function projectWith(files, { typescript = true } = {}): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'edited-')));
  save(root, { 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(root, 'node_modules'), { recursive: true });
  symlinkSync(repository, join(root, 'node_modules/gopherview'), 'junction');
  const compiler = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  if (typescript) symlinkSync(compiler, join(root, 'node_modules/typescript'), 'junction');
  return root;
}

export async function editorIn(root: string, initializationOptions?) {
  const server = spawn(process.execPath, [command, 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uriOf = (path) => URI.file(join(root, path)).toString();
  const documents = new Map();
  const published = new Map();
  const messages = [];
  let wake = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (found) => {
    published.set(found.uri, found);
    wake();
  });
  for (const method of ['window/showMessage', 'window/logMessage']) {
    connection.onNotification(method, ({ message }) => {
      messages.push(message);
      wake();
    });
  }
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uriOf(''),
    capabilities: {},
    initializationOptions,
  });
  await connection.sendNotification('initialized', {});

  async function until(find) {
    while (!find()) await new Promise<void>((done) => (wake = done));
    return find();
  }

  /** Puts unsaved text in a document, and gives where the caret is. */
  async function type(path: string, marked: string) {
    const uri = uriOf(path);
    const text = marked.replace(CARET, '');
    const version = (documents.get(uri)?.version ?? 0) + 1;
    documents.set(uri, TextDocument.create(uri, 'html', version, text));
    await (version === 1
      ? connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, languageId: 'html', version, text },
        })
      : connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        }));
    return {
      textDocument: { uri },
      position: documents.get(uri).positionAt(Math.max(0, marked.indexOf(CARET))),
    };
  }

  return {
    messages,
    until,
    type,
    ask: async (method: string, path: string, marked: string, more = {}) =>
      connection.sendRequest(`textDocument/${method}`, { ...(await type(path, marked)), ...more }),
    /** Those of the document's latest text, once `accept` takes them. */
    diagnostics: (path: string, accept = Boolean) =>
      until(() => {
        const { version, diagnostics } = published.get(uriOf(path)) ?? {};
        return (
          version === documents.get(uriOf(path))?.version &&
          diagnostics &&
          accept(diagnostics) &&
          diagnostics
        );
      }),
    async fixed(path: string, range) {
      const asking = { textDocument: { uri: uriOf(path) }, range, context: { diagnostics: [] } };
      const [action] = await connection.sendRequest('textDocument/codeAction', asking);
      return TextDocument.applyEdits(documents.get(uriOf(path)), action.edit.changes[uriOf(path)]);
    },
    edited: (path: string, edits) => TextDocument.applyEdits(documents.get(uriOf(path)), edits),
    where: ({ uri, range }) =>
      `${uri.slice(uriOf('').length + 1)}:${range.start.line + 1}:${range.start.character + 1}`,
    async close() {
      const exited = new Promise((done) => server.once('exit', done));
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const status = await exited;
      connection.dispose();
      rmSync(root, { recursive: true, force: true });
      return status;
    },
  };
}
