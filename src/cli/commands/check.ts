import { defineCommand, FAILED, SUCCEEDED } from '../command.ts';
import { counted, examine, reportJson, reportText } from '../findings.ts';
import { openProject } from '../project.ts';

export const check = defineCommand({
  usage: 'check [FOLDER...] [options]',
  summary: 'Compile every page in its layout, and report every fault.',
  options: { json: { type: 'boolean' }, strict: { type: 'boolean' } },
  optionHelp: `
  --json           report as JSON
  --strict         fail on a warning too`,

  async run({ positionals, values }) {
    const project = await openProject(positionals, values.config);
    const findings = examine(project);
    const { errors, warnings } = findings;
    const files = counted(project.views.snapshot().catalog.files.size, 'file');
    const verdict = `Checked ${files}: ${counted(errors.length, 'fault')}, ${counted(warnings.length, 'warning')}.\n`;
    process.stdout.write(
      values.json ? reportJson(findings, project) : reportText(findings, project) + verdict,
    );
    return errors.length > 0 || (values.strict && warnings.length > 0) ? FAILED : SUCCEEDED;
  },
});
