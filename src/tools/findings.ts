/** All that is wrong with a project's templates, as `check` and an editor both report it. */
import { LoaderTable } from '../core/engine/loaders.ts';
import type { TemplateError, TemplateWarning } from '../core/errors.ts';
import type { EngineOptions } from '../core/options.ts';
import type { FilePages } from '../core/views/index.ts';
import { inOrder, type Audit } from './check/audit.ts';
import type { Application, TypeReport } from './typecheck/index.ts';

export interface Examination {
  readonly errors: readonly TemplateError[];
  readonly warnings: readonly TemplateWarning[];
  /** With types: the pages that had a known type, and those that had none. */
  readonly types?: Omit<TypeReport, 'faults'>;
}

/** These guess at what the types show for sure. */
const GUESSES: readonly TemplateWarning['code'][] = ['arguments', 'unread-prop', 'printf'];

export function examine(engine: {
  audit(): Audit;
  views: FilePages;
  options: EngineOptions;
}): Examination {
  const audit = engine.audit();
  const errors = [...audit.errors(), ...new LoaderTable(engine.views, engine.options).check()];
  return { errors, warnings: audit.warnings() };
}

export function withTypeReport(
  { errors, warnings }: Examination,
  { faults, ...types }: TypeReport,
): Examination {
  const lines = new Set(faults.map(({ file, line }) => `${file}:${line}`));
  return {
    errors: inOrder([...errors, ...faults]),
    warnings: warnings.filter(
      ({ code, file, line }) => !GUESSES.includes(code) || !lines.has(`${file}:${line}`),
    ),
    types,
  };
}

/** The source tells of options and functions too, so that no config has to repeat them. */
export function withSourceOptions(options: EngineOptions, application: Application): EngineOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const standIns = Object.fromEntries(application.functionNames().map((name) => [name, () => {}]));
  const funcs = { ...standIns, ...options.funcs };
  return { ...application.setup.options, ...Object.fromEntries(given), funcs };
}
