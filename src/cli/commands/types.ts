import type { TemplateErrorCode } from '../../core/errors.ts';
import { declareViews } from '../../tools/types/declare.ts';
import { defineCommand, FAILED, SUCCEEDED } from '../command.ts';
import { withSection } from '../declarations.ts';
import { outputPath, writeFiles } from '../output.ts';
import { openProject } from '../project.ts';
import { reportRefusedWrite } from '../report.ts';

/** These hide nothing of what a page reads, so the types need no config for its functions. */
const HARMLESS: readonly TemplateErrorCode[] = ['unknown-function', 'layout'];

export const types = defineCommand({
  usage: 'types [FOLDER...] --out FILE [options]',
  summary: "Declare the pages' names, and the data that each reads, for TypeScript.",
  options: { out: { type: 'string' } },
  optionHelp: `
  --out FILE       the declaration file to write, such as views.d.ts`,

  async run({ positionals, values }) {
    const out = outputPath(values, ['.d.ts', '.d.mts', '.d.cts']);
    const project = await openProject(positionals, values.config);
    const errors = project.views.check().filter(({ code }) => !HARMLESS.includes(code));
    if (errors.length > 0) {
      reportRefusedWrite(errors, project);
      return FAILED;
    }
    writeFiles({ [out]: withSection(out, 'types', declareViews(project.views, project.options)) });
    process.stdout.write(`Wrote ${out}.\n`);
    return SUCCEEDED;
  },
});
