/** Runs one language server for each folder of a trusted workspace. */
import { resolve } from 'node:path';
import {
  commands,
  window,
  workspace,
  type ExtensionContext,
  type LogOutputChannel,
  type WorkspaceFolder,
} from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { dependsOnGopherview, findServer, type ServerCommand } from './installation.ts';

const RESTART = 'gopherview.restart';
/** The server passes over the files that are not templates. */
const LANGUAGES = ['gopherview', 'html', 'xml', 'plaintext'];

let log: LogOutputChannel;
const clients: LanguageClient[] = [];
/** Restarts take turns, so that no folder ends up with two servers. */
let lastRestart = Promise.resolve();

export function activate({ subscriptions }: ExtensionContext): void {
  log = window.createOutputChannel('gopherview', { log: true });
  subscriptions.push(
    log,
    commands.registerCommand(RESTART, () => restart({ isAsked: true })),
    workspace.onDidGrantWorkspaceTrust(() => restart()),
    workspace.onDidChangeWorkspaceFolders(() => restart()),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration('gopherview.config')) await restart();
    }),
  );
  void restart();
}

export function deactivate(): Promise<void> {
  return lastRestart.then(stopAll);
}

function restart({ isAsked = false } = {}): Promise<void> {
  return (lastRestart = lastRestart.then(async () => {
    await stopAll();
    const folders = workspace.workspaceFolders?.filter(({ uri }) => uri.scheme === 'file') ?? [];
    if (workspace.isTrusted && folders.length > 0) {
      await Promise.all(folders.map((folder) => start(folder, isAsked).catch(warn)));
    } else if (isAsked) {
      warn("Open a folder and trust it first: the language server runs the project's code.");
    }
  }));
}

async function stopAll(): Promise<void> {
  await Promise.allSettled(clients.splice(0).map((client) => client.dispose()));
}

async function start(folder: WorkspaceFolder, isAsked: boolean): Promise<void> {
  const server = await findServer(folder.uri.fsPath);
  if (server) {
    const client = clientFor(folder, server);
    clients.push(client);
    // The client shows its own failures.
    return client.start().catch(() => {});
  }
  const message = `gopherview is not installed in ${folder.name}, so templates get only highlighting. Install it there.`;
  // Any HTML file wakes the extension, and most projects that have one do not want to hear of it.
  if (isAsked || (await usesGopherview(folder))) warn(message);
  else log.info(message);
}

async function usesGopherview(folder: WorkspaceFolder): Promise<boolean> {
  const hasOpenTemplate = workspace.textDocuments.some(
    ({ languageId, uri }) =>
      languageId === 'gopherview' && workspace.getWorkspaceFolder(uri)?.index === folder.index,
  );
  return hasOpenTemplate || dependsOnGopherview(folder.uri.fsPath);
}

function clientFor(folder: WorkspaceFolder, { command, args }: ServerCommand): LanguageClient {
  const cwd = folder.uri.fsPath;
  const config = workspace.getConfiguration('gopherview', folder).get<string>('config');
  const pattern = { baseUri: folder.uri.toString(), pattern: '**' };
  return new LanguageClient(
    'gopherview',
    'gopherview',
    {
      command,
      args: config ? [...args, '--config', resolve(cwd, config)] : args,
      options: { cwd },
    },
    {
      workspaceFolder: folder,
      documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language, pattern })),
      initializationOptions: { hasHtmlSupport: true },
      outputChannel: log,
    },
  );
}

function warn(problem: unknown): void {
  const message = problem instanceof Error ? problem.message : String(problem);
  log.warn(message);
  void window
    .showWarningMessage(message, 'Try Again')
    .then((choice) => choice && commands.executeCommand(RESTART));
}
