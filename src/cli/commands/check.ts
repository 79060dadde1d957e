import { inOrder } from '../../tools/check/audit.ts';
import { defineCommand, FAILED, SUCCEEDED, UsageError } from '../command.ts';
import { counted, examine, reportJson, reportText, type Findings } from '../findings.ts';
import { openProject, pathOf, reopened, type Project } from '../project.ts';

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
    const verdict = `Checked ${files}: ${counted(errors.length, 'fault')}, ${counted(warnings.length, 'warning')}.\n`;
    process.stdout.write(
      values.json
        ? reportJson(findings, project)
        : reportText(findings, project) + verdict + (types ? coverageOf(types) : ''),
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
  // The source tells of options and functions too, so that no config has to repeat them.
  const project = reopened(opened, application.setup.options, application.functionNames());
  const templates = templatesOf(project);
  if (!application.covers(templates)) application = new Application(source, templates, config);

  const { faults, ...types } = application.check(templates);
  const { errors, warnings } = examine(project);
  const lines = new Set(faults.map(({ file, line }) => `${file}:${line}`));
  const findings: Findings = {
    errors: inOrder([...errors, ...faults]),
    // These guess at what the types have now shown for sure.
    warnings: warnings.filter(
      ({ code, file, line }) =>
        !['arguments', 'unread-prop', 'printf'].includes(code) || !lines.has(`${file}:${line}`),
    ),
    types,
  };
  return { project, findings };
}

/** So that silence about a page is never taken for a pass. */
function coverageOf({ typed, untyped }: NonNullable<Findings['types']>): string {
  const known = `${typed.length} of ${counted(typed.length + untyped.length, 'page')} had a known type.`;
  if (untyped.length === 0) return `${known}\n`;
  const more =
    untyped.length > UNTYPED_SHOWN
      ? [`and ${untyped.length - UNTYPED_SHOWN} more, which --json lists`]
      : [];
  const lines = [...untyped.slice(0, UNTYPED_SHOWN), ...more].map((line) => `  ${line}\n`);
  return `${known} No render with typed data was found for these, so their data was not checked:\n${lines.join('')}`;
}
