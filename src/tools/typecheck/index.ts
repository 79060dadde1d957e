/**
 * Checks templates against the application's own types. `application/` finds each render and what
 * it is given, `model/` reads TypeScript's types as a template sees them, and `templates/` walks each
 * page with those.
 */
import { dirname, resolve } from 'node:path';
import type ts from 'typescript';
import { rootsOf } from '../../adapters/files/index.ts';
import type { EngineOptions } from '../../core/options.ts';
import type { FilePages } from '../../core/views/index.ts';
import { Engines } from './application/engines.ts';
import { programOf, type TypeScriptProject } from './application/program.ts';
import { findRenders, type RenderCall } from './application/renders.ts';
import { findSetup, functionsIn, type Setup } from './application/setup.ts';
import { SourceReader } from './application/source.ts';
import { surveySource } from './application/survey.ts';
import { TypeComments } from './declarations.ts';
import { TypeFaults, type TypeFault } from './faults.ts';
import { TypeReader } from './model/typescript.ts';
import { PageChecker } from './pages.ts';
import type { RenderFacts } from './templates/context.ts';

export { openTypeScriptProject } from './application/program.ts';

export interface TypeReport {
  readonly faults: readonly TypeFault[];
  /** The paths of the pages that were checked against a type, and of those for which none is known. */
  readonly typed: readonly string[];
  readonly untyped: readonly string[];
  /** False where a page may get locals that the source does not show, so any key has to pass. */
  readonly knowsLocals: boolean;
}

/** The templates to check. */
export interface CheckedViews {
  readonly views: FilePages;
  readonly options: EngineOptions;
  /** Where a template is on the disk. */
  readonly pathOf: (name: string) => string;
  readonly observe?: RenderFacts['observe'];
}

/** An application, as far as its source tells. */
export class Application {
  readonly program: ts.Program;
  readonly source: SourceReader;
  readonly engines: Engines;
  readonly setup: Setup;
  readonly renders: readonly RenderCall[];

  constructor(project: TypeScriptProject, templates: CheckedViews, configFile?: string) {
    const config = configFile === undefined ? undefined : resolve(configFile);
    const files = new Map<string, string | undefined>(commentsIn(templates).files());
    if (config) files.set(config, undefined);
    this.program = programOf(project, files);
    const survey = surveySource(project.ts, this.program, dirname(project.configFile));
    this.source = new SourceReader(new TypeReader(project.ts, this.program, survey));
    this.engines = new Engines(survey, this.source, rootsOf(templates.options));
    this.setup = findSetup(
      survey,
      this.source,
      this.program,
      this.engines,
      config ? this.program.getSourceFile(config) : undefined,
    );
    this.renders = findRenders(survey, this.source, this.engines, this.setup);
  }

  /** Whether its program has the types that these templates declare. */
  covers(templates: CheckedViews): boolean {
    const files = [...commentsIn(templates).files()];
    return files.every(([path, text]) => this.program.getSourceFile(path)?.text === text);
  }

  /** The names of all the functions that it gives to templates. */
  functionNames(): string[] {
    const ofRenders = functionsIn(
      this.renders.map(({ options }) => options),
      this.source,
    );
    return [...this.setup.functions.keys(), ...ofRenders.keys()];
  }

  /** With `only`, it walks no more than those renders. */
  check(templates: CheckedViews, only?: readonly RenderCall[]): TypeReport {
    const faults = new TypeFaults();
    const declared = commentsIn(templates).resolve(this.program, this.source.types, faults);
    const checker = new PageChecker(this, templates, declared, faults);
    for (const render of only ?? this.renders) checker.checkRender(render);
    const pages = only ? { typed: [], untyped: [] } : checker.checkRest();
    // No template can spell the empty name, so only locals that take any key have it.
    const knowsLocals = !this.setup.locals.some(({ fields }) => fields?.get(''));
    return { faults: faults.all(), ...pages, knowsLocals };
  }
}

function commentsIn({ views, options, pathOf }: CheckedViews): TypeComments {
  return new TypeComments(views.snapshot().allViews, pathOf, options.delims?.[0] || '{{');
}
