import { assemble } from '../../api/create-engine.ts';
import {
  examine,
  withSourceOptions,
  withTypeReport,
  type Examination,
} from '../../tools/findings.ts';
import { defineCommand, FAILED, SUCCEEDED, UsageError } from '../command.ts';
import { openProject, pathOf, type Project } from '../project.ts';
import { configAdvice, counted, reportJson, reportText } from '../report.ts';

const UNTYPED_SHOWN = 20;

export const check = defineCommand({
  usage: 'check [FOLDER...] [options]',
  summary: 'Compile every page in its layout, and report every fault.',
  options: {
    json: { type: 'boolean' },
    strict: { type: 'boolean' },
    types: { type: 'boolean' },
    project: { type: 'string' },
  },
  optionHelp: `
  --types          also check each page against the types of the data that it is rendered with
  --project FILE   the tsconfig for --types; by default, the nearest
  --json           report as JSON
  --strict         fail on a warning too`,

  async run({ positionals, values }) {
    if (values.project !== undefined && !values.types)
      throw new UsageError('--project needs --types');
    const opened = await openProject(positionals, values.config);
    const { project, findings } = values.types
      ? await examineWithTypes(opened, values.project, values.config)
      : { project: opened, findings: examine(opened) };
    const { errors, warnings, types } = findings;
    const files = counted(project.views.snapshot().catalog.files.size, 'file');
    const advice = values.config === undefined && !values.types ? configAdvice(errors) : '';
    const verdict = `Checked ${files}: ${counted(errors.length, 'fault')}, ${counted(warnings.length, 'warning')}.${advice}\n`;
    process.stdout.write(
      values.json
        ? reportJson(findings, project)
        : reportText(findings, project) +
            verdict +
            (types ? coverageOf(types) + caveatOf(types) : ''),
    );
    return errors.length > 0 || (values.strict && warnings.length > 0) ? FAILED : SUCCEEDED;
  },
});

async function examineWithTypes(opened: Project, tsconfig?: string, config?: string) {
  const { Application, openTypeScriptProject } = await import('../../tools/typecheck/index.ts');
  const templatesOf = ({ views, options, roots }: Project) => {
    return { views, options, pathOf: (name: string) => pathOf(name, roots) ?? name };
  };
  const source = openTypeScriptProject(tsconfig);
  let application = new Application(source, templatesOf(opened), config);
  const options = withSourceOptions(opened.options, application);
  const project = { ...opened, ...assemble(options), options };
  const templates = templatesOf(project);
  if (!application.covers(templates)) application = new Application(source, templates, config);

  return { project, findings: withTypeReport(examine(project), application.check(templates)) };
}

/** So that silence about a page is never taken for a pass. */
function coverageOf({ typed, untyped }: NonNullable<Examination['types']>): string {
  const known = `${typed.length} of ${counted(typed.length + untyped.length, 'page')} had a known type.`;
  if (untyped.length === 0) return `${known}\n`;
  const more =
    untyped.length > UNTYPED_SHOWN
      ? [`and ${untyped.length - UNTYPED_SHOWN} more, which --json lists`]
      : [];
  const lines = [...untyped.slice(0, UNTYPED_SHOWN), ...more].map((line) => `  ${line}\n`);
  return `${known} No render with typed data was found for these, so their data was not checked:\n${lines.join('')}`;
}

function caveatOf({ knowsLocals }: NonNullable<Examination['types']>): string {
  return knowsLocals
    ? ''
    : "The source does not show all the locals or options, so a key that a page's data lacks was let pass.\n";
}
