import { moduleDeclarations, moduleText } from '../../tools/build/module.ts';
import { tabulate } from '../../tools/build/tabulate.ts';
import { examine } from '../../tools/findings.ts';
import { defineCommand, FAILED, SUCCEEDED, UsageError } from '../command.ts';
import { isHandWritten, withSection } from '../declarations.ts';
import { outputPath, writeFiles } from '../output.ts';
import { openProject } from '../project.ts';
import { reportRefusedWrite } from '../report.ts';

export const build = defineCommand({
  usage: 'build [FOLDER...] --out FILE [options]',
  summary: 'Compile the pages into one module, which needs no files and no eval.',
  options: { out: { type: 'string' }, layout: { type: 'string', multiple: true } },
  optionHelp: `
  --out FILE       the ES module to write, such as views.js
  --layout NAME    another template that a render may choose as its layout; may be repeated`,

  async run({ positionals, values }) {
    const out = outputPath(values, ['.js', '.mjs']);
    const beside = out.replace(/\.(m?)js$/, '.d.$1ts');
    if (isHandWritten(beside)) {
      throw new UsageError(
        `the module's types would replace ${beside}, which gopherview did not write`,
      );
    }
    const project = await openProject(positionals, values.config);
    const { errors } = examine(project);
    if (errors.length > 0) {
      reportRefusedWrite(errors, project);
      return FAILED;
    }
    writeFiles({
      [beside]: withSection(beside, 'build', moduleDeclarations),
      [out]: moduleText(tabulate(project, values.layout ?? [])),
    });
    const needed = (['funcs', 'data', 'load'] as const).filter(
      (name) => Object.keys(project.options[name] ?? {}).length > 0,
    );
    const advice = needed.length > 0 ? ` Pass ${needed.join(', ')} to its createEngine.` : '';
    process.stdout.write(`Wrote ${out} and ${beside}.${advice}\n`);
    return SUCCEEDED;
  },
});
