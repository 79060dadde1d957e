/** The language server: the protocol's requests, each handed to the file that answers it. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { attempt, TemplateError } from '../../core/errors.ts';
import { messageOf } from '../../core/runtime/failure.ts';
import type { Place } from '../../core/source.ts';
import type { View } from '../../core/views/files/view.ts';
import { withoutBom, withUnixLines } from '../../core/views/paths/listing.ts';
import { crossingsAmong, formattingEdits } from '../format/index.ts';
import { completionsAt } from './completion.ts';
import { delimitersAt, wordAt } from './cursor.ts';
import { diagnosticsOf, type FixableDiagnostic } from './diagnostics.ts';
import { hoverAt } from './hover.ts';
import { htmlCompletionsAt, htmlHoverAt } from './html.ts';
import { definitionsAt, symbolsOf, referencesAt } from './navigation.ts';
import { documentOf, rangeIn, RootSpellings, uriOf, type Caret } from './positions.ts';
import { Workspace, type WorkspaceSettings } from './workspace.ts';

/** How long typing has to pause before everything is checked again. */
const PAUSE_MS = 200;

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: lsp.TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: ['.', '$', '"', '<', ':'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
};

type Asking = { readonly textDocument: { readonly uri: string }; readonly position?: lsp.Position };

export class LanguageServer {
  readonly #connection = lsp.createConnection(process.stdin, process.stdout);
  readonly #documents = new lsp.TextDocuments(TextDocument);
  #workspace!: Workspace;
  #spellings = new RootSpellings();
  /** The editor completes HTML itself, in documents that it takes for HTML. */
  #hasHtmlSupport = false;
  #published = new Map<string, readonly FixableDiagnostic[]>();
  #lastFailure: string | undefined;
  #pending: NodeJS.Timeout | undefined;

  constructor(settings: Pick<WorkspaceSettings, 'configFile' | 'loadConfig'>) {
    const connection = this.#connection;
    connection.onInitialize(async ({ workspaceFolders, rootUri, initializationOptions }) => {
      const root = workspaceFolders?.[0]?.uri ?? rootUri;
      if (root?.startsWith('file:')) {
        process.chdir(URI.parse(root).fsPath);
        this.#spellings = new RootSpellings(root, process.cwd());
      }
      this.#hasHtmlSupport =
        (initializationOptions as { hasHtmlSupport?: unknown } | null)?.hasHtmlSupport === true;
      this.#workspace = new Workspace({
        ...settings,
        onChange: () => this.#checkSoon(),
        tell: (message, isFault) => this.#tell(message, isFault),
      });
      // With no root, the working folder may be anything, such as the user's home.
      if (root) await this.#workspace.watch();
      return { capabilities: CAPABILITIES, serverInfo: { name: 'gopherview' } };
    });
    this.#documents.onDidChangeContent(() => this.#checkSoon());
    this.#documents.onDidClose(({ document }) => void this.#close(document.uri));

    connection.onCompletion((asking) =>
      this.#answer(asking, (caret) => [
        ...completionsAt(caret),
        ...(this.#wantsHtml(asking, caret) ? htmlCompletionsAt(caret) : []),
      ]),
    );
    connection.onHover((asking) =>
      this.#answer(
        asking,
        (caret) => hoverAt(caret) ?? (this.#wantsHtml(asking, caret) ? htmlHoverAt(caret) : null),
      ),
    );
    connection.onDefinition((asking) =>
      this.#answer(asking, (caret) => this.#locations(caret, definitionsAt(caret))),
    );
    connection.onReferences((asking) =>
      this.#answer(asking, (caret) =>
        this.#locations(caret, [
          ...(asking.context.includeDeclaration ? definitionsAt(caret) : []),
          ...referencesAt(caret),
        ]),
      ),
    );
    connection.onDocumentSymbol((asking) =>
      this.#answer(asking, ({ folder, source }) => symbolsOf(folder.view(source.name)!)),
    );
    connection.onDocumentFormatting((asking) =>
      this.#answer(asking, (caret) => this.#format(caret, asking.options)),
    );
    connection.onCodeAction(({ textDocument: { uri }, range }) =>
      (this.#published.get(this.#spellings.onDisk(uri)) ?? []).flatMap(({ diagnostic, fix }) => {
        const isHere =
          diagnostic.range.start.line <= range.end.line &&
          range.start.line <= diagnostic.range.end.line;
        if (!fix || !isHere) return [];
        const edit = { changes: { [uri]: [fix.edit] } };
        return {
          title: fix.title,
          kind: lsp.CodeActionKind.QuickFix,
          diagnostics: [diagnostic],
          isPreferred: true,
          edit,
        };
      }),
    );
  }

  listen(): void {
    this.#documents.listen(this.#connection);
    this.#connection.listen();
  }

  async #answer<Answer>(asking: Asking, answer: (caret: Caret) => Answer): Promise<Answer | null> {
    const opened = await this.#sync();
    const found = opened.get(asking.textDocument.uri);
    if (!found) return null;
    const offset = asking.position ? documentOf(found.source).offsetAt(asking.position) : 0;
    const result = attempt(() => answer({ ...found, offset }));
    return result instanceof TemplateError ? null : result;
  }

  /** Hands each open template's text to its folder, which is a new one after the source has changed. */
  async #sync(): Promise<Map<string, Omit<Caret, 'offset'>>> {
    const opened = new Map<string, Omit<Caret, 'offset'>>();
    for (const document of this.#documents.all()) {
      const found = await this.#templateAt(document.uri);
      if (!found) continue;
      const source = { name: found.name, text: withUnixLines(withoutBom(document.getText())) };
      found.folder.edit(source.name, source.text);
      opened.set(document.uri, { folder: found.folder, source });
    }
    return opened;
  }

  async #templateAt(uri: string) {
    const { scheme, fsPath } = URI.parse(this.#spellings.onDisk(uri));
    const folder = scheme === 'file' ? await this.#workspace.folderOf(fsPath) : undefined;
    const name = folder?.nameOf(fsPath);
    return folder && name !== undefined ? { folder, name } : undefined;
  }

  async #close(uri: string): Promise<void> {
    const found = await this.#templateAt(uri);
    found?.folder.edit(found.name, undefined);
    this.#checkSoon();
  }

  #locations({ folder }: Caret, places: readonly Place[]): lsp.Location[] {
    const distinct = new Map(places.map((place) => [`${place.source.name}:${place.start}`, place]));
    return [...distinct.values()].map((place) => ({
      uri: this.#spellings.inEditor(uriOf(folder, place.source.name)),
      range: rangeIn(place.source, place),
    }));
  }

  #format({ folder, source }: Caret, { insertSpaces, tabSize }: lsp.FormattingOptions) {
    const delimiters = delimitersAt({ folder });
    const readingOf = ({ file }: View) => ({ delimiters, format: file.format });
    const files = folder.snapshot.allViews.map(
      (view) => [view.main.tree.source, readingOf(view)] as const,
    );
    const edits = attempt(() =>
      formattingEdits(source, {
        ...readingOf(folder.view(source.name)!),
        indent: insertSpaces ? ' '.repeat(tabSize) : '\t',
        crossings: crossingsAmong(files),
      }),
    );
    if (edits instanceof TemplateError) {
      this.#tell(`${source.name} is left as it is: ${edits.reason}`, true);
      return [];
    }
    return edits.map((edit) => lsp.TextEdit.replace(rangeIn(source, edit), edit.text));
  }

  #wantsHtml({ textDocument }: Asking, caret: Caret): boolean {
    if (this.#hasHtmlSupport && this.#documents.get(textDocument.uri)?.languageId === 'html')
      return false;
    const word = wordAt(caret);
    const isMarkup =
      word.kind === 'text' ? !word.isInCode : word.kind === 'tag' || word.kind === 'attribute';
    return isMarkup && caret.folder.view(caret.source.name)?.file.format === 'html';
  }

  #checkSoon(): void {
    clearTimeout(this.#pending);
    this.#pending = setTimeout(() => {
      this.#check().catch((error: unknown) => {
        // A root that is missing would otherwise be told of at every key.
        if (messageOf(error) !== this.#lastFailure) this.#tell(messageOf(error), true);
        this.#lastFailure = messageOf(error);
      });
    }, PAUSE_MS);
  }

  async #check(): Promise<void> {
    await this.#sync();
    const folders = await this.#workspace.folders();
    const before = this.#published;
    this.#published = new Map(folders.flatMap((folder) => [...diagnosticsOf(folder)]));
    const opened = new Map(
      this.#documents.all().map((each) => [this.#spellings.onDisk(each.uri), each]),
    );
    const listOf = (from: typeof before, uri: string) =>
      (from.get(uri) ?? []).map(({ diagnostic }) => diagnostic);
    for (const uri of new Set([...before.keys(), ...this.#published.keys(), ...opened.keys()])) {
      const diagnostics = listOf(this.#published, uri);
      const document = opened.get(uri);
      if (!document && JSON.stringify(diagnostics) === JSON.stringify(listOf(before, uri)))
        continue;
      if (uri === '') diagnostics.forEach(({ message }) => this.#tell(message as string, true));
      else
        await this.#connection.sendDiagnostics({
          uri: document?.uri ?? this.#spellings.inEditor(uri),
          diagnostics,
          ...(document && { version: document.version }),
        });
    }
  }

  #tell(text: string, isFault: boolean): void {
    const message = `gopherview: ${text}`;
    if (!isFault) return this.#connection.console.info(message);
    void this.#connection.sendNotification(lsp.ShowMessageNotification.type, {
      type: lsp.MessageType.Warning,
      message,
    });
  }
}
