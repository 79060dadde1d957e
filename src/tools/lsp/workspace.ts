/** A project that is open in an editor: its config, its TypeScript, and its folders of views. */
import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import type { EngineOptions } from '../../core/options.ts';
import { messageOf } from '../../core/runtime/failure.ts';
import { openTypeScriptProject } from '../typecheck/application/program.ts';
import { ViewsFolder, type TypeSource } from './folder.ts';

export interface WorkspaceSettings {
  readonly configFile: string | undefined;
  /** Reads the file afresh each time. */
  loadConfig(file: string): Promise<EngineOptions>;
  /** Something on the disk has changed. */
  onChange(): void;
  /** Tells the user why something is not on offer. */
  tell(message: string, isFault: boolean): void;
}

const CONFIG_NAMES = ['js', 'mjs', 'cjs'].map((ending) => `gopherview.config.${ending}`);
const USUAL_ROOTS = /^(?:views|templates)$/i;
const SOURCE = /\.(?:[cm]?[jt]sx?|json)$/;
const NOT_WATCHED = /^(?:node_modules|\..+)$/;

/** It takes the working folder for its root, as the commands do. */
export class Workspace {
  readonly #settings: WorkspaceSettings;
  readonly #parsed: NonNullable<TypeSource['project']['parsed']> = new Map();
  readonly #told = new Set<string>();
  #config: EngineOptions = {};
  #folders: ViewsFolder[] | undefined;
  #types: TypeSource | undefined;
  #loading: Promise<void>;

  constructor(settings: WorkspaceSettings) {
    this.#settings = settings;
    this.#loading = this.#loadConfig();
  }

  /** Not every editor tells a server of changes to files, so it looks for itself. */
  async watch(): Promise<void> {
    const ignored = (path: string) =>
      relative('.', path)
        .split(sep)
        .some((step) => NOT_WATCHED.test(step));
    const watcher = watch(resolve(), { ignored, ignoreInitial: true });
    watcher.on('error', (error) =>
      this.#tell(`changes to files may be missed: ${messageOf(error)}`, true),
    );
    watcher.on('all', (_, path) => this.changed(path));
    await new Promise<void>((ready) => watcher.once('ready', ready));
  }

  changed(path: string): void {
    const isConfig =
      CONFIG_NAMES.includes(basename(path)) || path === resolve(this.#settings.configFile ?? '');
    if (isConfig) this.#loading = this.#loading.then(() => this.#loadConfig());
    else if (SOURCE.test(path) && !this.#folders?.some((each) => each.nameOf(path)))
      this.#folders = undefined;
    else for (const folder of this.#folders ?? []) folder.forgetTemplates();
    this.#settings.onChange();
  }

  async folders(): Promise<readonly ViewsFolder[]> {
    await this.#loading;
    if (!this.#folders) {
      this.#types = this.#openTypes();
      const hasRoot = this.#config.root !== undefined || existsSync('views');
      this.#folders = hasRoot ? [new ViewsFolder(this.#config, this.#types)] : [];
    }
    return this.#folders;
  }

  /** With no root in the config, a folder of the usual name is one wherever it is. */
  async folderOf(path: string): Promise<ViewsFolder | undefined> {
    const folders = await this.folders();
    const known = folders.find(({ roots }) => roots.some((root) => path.startsWith(root + sep)));
    if (known ?? this.#config.root !== undefined) return known;
    let root = dirname(path);
    while (root !== dirname(root) && !USUAL_ROOTS.test(basename(root))) root = dirname(root);
    if (root === dirname(root) || root.split(sep).includes('node_modules')) return undefined;
    const found = new ViewsFolder({ ...this.#config, root }, this.#types);
    this.#folders = [...folders, found];
    return found;
  }

  get #configFile(): string | undefined {
    return this.#settings.configFile ?? CONFIG_NAMES.find(existsSync);
  }

  /** A config that is broken leaves the last sound one in force. */
  async #loadConfig(): Promise<void> {
    const file = this.#configFile;
    try {
      const config = file === undefined ? {} : await this.#settings.loadConfig(file);
      // Making an engine checks the options.
      new ViewsFolder(config, undefined);
      this.#config = config;
    } catch (error) {
      this.#tell(messageOf(error), true);
    }
    this.#folders = undefined;
  }

  #openTypes(): TypeSource | undefined {
    try {
      const project = { ...openTypeScriptProject(undefined), parsed: this.#parsed };
      return { project, configFile: this.#configFile };
    } catch (error) {
      this.#tell(`types are not checked: ${messageOf(error)}`, false);
      return undefined;
    }
  }

  #tell(message: string, isFault: boolean): void {
    if (!this.#told.has(message)) this.#settings.tell(message, isFault);
    this.#told.add(message);
  }
}
