import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { checkedEncoding, decodeFile } from '../../adapters/files/decode.ts';
import { rootsOf, shown, templateTest } from '../../adapters/files/index.ts';
import { listFolder } from '../../adapters/files/list.ts';
import { whyUnreadable, readText } from '../../adapters/files/read.ts';
import { attempt, TemplateError } from '../../core/errors.ts';
import type { EngineOptions } from '../../core/options.ts';
import { delimitersFrom, limitsFrom } from '../../core/settings.ts';
import { formatsOf } from '../../core/views/options.ts';
import { formatOf } from '../../core/views/paths/formats.ts';
import { defineCommand, FAILED, SUCCEEDED, UsageError } from '../command.ts';
import { loadConfig } from '../config.ts';
import { counted } from '../report.ts';
import { replaceFile } from '../output.ts';

const DEFAULT_INDENT = '  ';

export const format = defineCommand({
  usage: 'format [PATH...] [options]',
  summary: 'Indent templates, and even the spaces in their actions.',
  options: { check: { type: 'boolean' } },
  optionHelp: `
  --check          write nothing, and fail if a file would change`,

  async run({ positionals, values }) {
    const { crossingsAmong, formattingEdits } = await import('../../tools/format/index.ts');
    const { configuredIndent, editedBytes } = await import('../../tools/format/files.ts');
    const config = await loadConfig(values.config);
    const [limits, encoding] = [limitsFrom(config.limits), checkedEncoding(config.encoding)];
    const [delimiters, formats] = [delimitersFrom(config.delims), formatsOf(config)];
    const { paths, closed } = templatesAt(
      positionals.length > 0 ? positionals : rootsOf(config),
      config,
    );
    const files = paths.map((path) => {
      const name = shown(path);
      const { text, error } = readText(path, name, { encoding, limits });
      const options = { delimiters, limits, format: formatOf(name, formats) };
      return { path, error, options, source: { name, text } };
    });
    const crossings = crossingsAmong(files.map(({ source, options }) => [source, options]));

    function formatFile({ path, error, options, source }: (typeof files)[number]): boolean {
      if (error) throw error;
      const indent = configuredIndent(path) ?? DEFAULT_INDENT;
      const edits = formattingEdits(source, { ...options, indent, crossings });
      if (edits.length === 0 || values.check) return edits.length > 0;
      try {
        const bytes = readFileSync(path);
        const isSame = decodeFile(bytes, source.name, encoding).text === source.text;
        if (!isSame) throw new Error('it was changed in the meantime');
        replaceFile(path, editedBytes(bytes, source, edits, encoding));
      } catch (cause) {
        if (cause instanceof TemplateError) throw cause;
        const reason = `cannot write this file: ${whyUnreadable(cause)}`;
        throw new TemplateError('unreadable', reason, { file: source.name, cause });
      }
      return true;
    }

    let [changed, refused] = [0, 0];
    for (const folder of closed)
      process.stderr.write(`${shown(folder)}: cannot read this folder\n`);
    for (const file of files) {
      const result = attempt(() => formatFile(file));
      if (result instanceof TemplateError) {
        refused++;
        process.stderr.write(`${result.message}\n\n`);
      } else if (result) {
        changed++;
        process.stdout.write(`${file.source.name}\n`);
      }
    }
    const outcome = `${changed || 'none'} ${values.check ? 'would change' : 'changed'}`;
    const faults = refused > 0 ? `, ${refused} left alone for a fault` : '';
    process.stdout.write(`Read ${counted(files.length, 'file')}: ${outcome}${faults}.\n`);
    return refused + closed.length > 0 || (values.check && changed > 0) ? FAILED : SUCCEEDED;
  },
});

/** Each file comes once, by however many paths and links it is reached. */
function templatesAt(given: readonly string[], config: EngineOptions) {
  const isTemplate = templateTest(config);
  const closed: string[] = [];
  const found = given.flatMap((path) => {
    if (!existsSync(path)) throw new UsageError(`there is no file or folder ${shown(path)}`);
    if (!statSync(path).isDirectory()) {
      if (isTemplate(path)) return path;
      throw new UsageError(`${path} is no template, unless a --config lists its extension`);
    }
    const listing = listFolder(path, isTemplate);
    if (listing.error) throw listing.error;
    closed.push(...listing.closed);
    return [...listing.files.values()].sort();
  });
  // A check of nothing would pass, and hide a wrong path.
  if (found.length === 0) {
    throw new UsageError(
      `there are no templates in ${given.map((path) => shown(path) || '.').join(' or ') || 'the config'}`,
    );
  }
  return { paths: [...new Map(found.map((path) => [realpathSync(path), path])).values()], closed };
}
