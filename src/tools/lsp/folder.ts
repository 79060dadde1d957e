/** One folder of views as an editor has it: with unsaved text, and with the application's types. */
import { existsSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { openFiles, rootsOf, templateTest } from '../../adapters/files/index.ts';
import { assemble } from '../../api/create-engine.ts';
import type { EngineOptions } from '../../core/options.ts';
import type { Place, Span } from '../../core/source.ts';
import type { Snapshot } from '../../core/views/files/snapshot.ts';
import type { View } from '../../core/views/files/view.ts';
import type { FilePages } from '../../core/views/index.ts';
import type { Compilers } from '../../core/views/pages/page.ts';
import { withUnixLines, type Files, type Listing } from '../../core/views/paths/listing.ts';
import { normalName } from '../../core/views/paths/names.ts';
import { tagOf } from '../../core/views/paths/roles.ts';
import { examine, withSourceOptions, withTypeReport, type Examination } from '../findings.ts';
import type { TypeScriptProject } from '../typecheck/application/program.ts';
import { Application, type CheckedViews } from '../typecheck/index.ts';
import { once } from '../typecheck/model/typescript.ts';
import type { Spot } from '../typecheck/templates/context.ts';

/** Where the types come from. */
export interface TypeSource {
  readonly project: TypeScriptProject;
  readonly configFile: string | undefined;
}

/** So many of the renders that reach a shared file are walked at a time, until one gets to the cursor. */
const RENDERS_TRIED = 4;

export class ViewsFolder {
  readonly roots: readonly string[];
  readonly #given: EngineOptions;
  readonly #types: TypeSource | undefined;
  /** The text of the open documents, by their names under the root. */
  readonly #edited = new Map<string, string>();
  #disk: Listing | undefined;
  #engine: ReturnType<typeof assemble> & { readonly options: EngineOptions };
  #isFresh = false;
  #application: Application | undefined;
  /** For each template file, the renders that reached it when all were last checked. */
  #reachedBy = new Map<string, Set<Place | undefined>>();

  constructor(options: EngineOptions, types: TypeSource | undefined) {
    this.#given = { ...options, cache: true, onWarning() {} };
    this.#types = types;
    this.roots = rootsOf(options);
    this.#engine = this.#assemble(this.#given);
  }

  get options(): EngineOptions {
    return this.#engine.options;
  }

  get views(): FilePages {
    if (!this.#isFresh) this.#engine.views.refresh();
    this.#isFresh = true;
    return this.#engine.views;
  }

  get compilers(): Compilers {
    return this.#engine.compilers;
  }

  get snapshot(): Snapshot {
    return this.views.snapshot();
  }

  /** Undefined where there is no TypeScript. The first use takes seconds. */
  get application(): Application | undefined {
    if (this.#application || !this.#types) return this.#application;
    const { project, configFile } = this.#types;
    this.#application = new Application(project, this.#checked(), configFile);
    this.#engine = this.#assemble(withSourceOptions(this.#given, this.#application));
    this.#reachedBy.clear();
    return this.#application;
  }

  /** The name of the template at `path`, if that is one of this folder's. */
  nameOf(path: string): string | undefined {
    const name = this.roots
      .map((root) => relative(root, path))
      .find((each) => !each.startsWith('..') && !isAbsolute(each));
    return name && templateTest(this.options)(name) ? normalName(name) : undefined;
  }

  /** The path of a file that a fault or a tree names: a template, a shipped part, or source code. */
  pathOf(name: string): string {
    const paths = this.roots.map((root) => join(root, name));
    return paths.find(existsSync) ?? (this.#edited.has(name) ? paths[0]! : name);
  }

  view(name: string): View | undefined {
    const { snapshot } = this;
    const file = snapshot.catalog.files.get(name);
    return file && (file.role === 'part' ? snapshot.part(tagOf(name)) : snapshot.view(file));
  }

  /** With no text, the file on the disk counts again. */
  edit(name: string, text: string | undefined): void {
    const unix = text === undefined ? undefined : withUnixLines(text);
    if (this.#edited.get(name) === unix) return;
    if (unix === undefined) this.#edited.delete(name);
    else this.#edited.set(name, unix);
    this.#isFresh = false;
  }

  /** Answers a question about another text for one open document. */
  supposing<Answer>(name: string, text: string, ask: () => Answer): Answer {
    const before = this.#edited.get(name);
    this.edit(name, text);
    try {
      return ask();
    } finally {
      this.edit(name, before);
    }
  }

  forgetTemplates(): void {
    this.#disk = undefined;
    this.#isFresh = false;
  }

  /** All that `check --types` finds. */
  findings(): Examination {
    if (this.application && !this.application.covers(this.#checked()))
      this.#application = undefined;
    const reachedBy = new Map<string, Set<Place | undefined>>();
    const report = this.application?.check(
      this.#checked((_, { source, trail }) => {
        reachedBy.set(
          source.name,
          (reachedBy.get(source.name) ?? new Set<Place | undefined>()).add(trail.render),
        );
      }),
    );
    this.#reachedBy = reachedBy;
    const found = examine({ ...this.#engine, views: this.views });
    return report ? withTypeReport(found, report) : found;
  }

  /** What is known of the data at a place in an action, once for each way to get there. */
  spotsAt(name: string, offset: number): Spot[] {
    const { application } = this;
    if (!application) return [];
    let innermost: Span | undefined;
    let spots: Spot[] = [];
    const templates = this.#checked((pipeline, spot) => {
      if (spot.source.name !== name || offset < pipeline.start || offset > pipeline.end) return;
      const excess =
        pipeline.end - pipeline.start - (innermost ? innermost.end - innermost.start : Infinity);
      if (excess < 0) [innermost, spots] = [pipeline, []];
      if (excess <= 0) spots.push(spot);
    });
    const renders = application.renders.filter(({ place }) =>
      this.#reachedBy.get(name)?.has(place),
    );
    for (let at = 0; at < renders.length && spots.length === 0; at += RENDERS_TRIED) {
      application.check(templates, renders.slice(at, at + RENDERS_TRIED));
    }
    if (spots.length === 0) application.check(templates);
    return spots;
  }

  #checked(observe?: CheckedViews['observe']): CheckedViews {
    return {
      views: this.views,
      options: this.options,
      pathOf: (name) => this.pathOf(name),
      observe,
    };
  }

  #assemble(options: EngineOptions) {
    this.forgetTemplates();
    return { ...assemble(options, (...args) => this.#withEdits(openFiles(...args))), options };
  }

  #withEdits(disk: Files): Files {
    const read = (): Listing => {
      const listing = disk.list();
      return {
        ...listing,
        files: new Map([...listing.files].map(([name, text]) => [name, once(text)])),
      };
    };
    return {
      areBeingEdited: true,
      list: () => {
        const listing = (this.#disk ??= read());
        const edited = [...this.#edited].map(([name, text]) => [name, () => ({ text })] as const);
        return { ...listing, files: new Map([...listing.files, ...edited]) };
      },
    };
  }
}
