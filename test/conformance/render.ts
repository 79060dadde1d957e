/** Runs a case of the oracle through gopherview's public API. */
import { basename } from 'node:path';
import { createEngine, HtmlTemplate, TemplateError, TextTemplate } from '../../src/index.ts';
import { stubFuncs, testFuncs } from '../support/oracle-twins.ts';
import type { Case } from '../support/oracle.ts';

export interface Outcome {
  output?: string;
  error?: TemplateError;
}

export function setFor(input: Case) {
  const { files = [], source, sources = [], delims, missingKey, timeZone } = input;
  const name = input.name ?? basename(files[0] ?? 'main');
  const Template = input.mode === 'text' ? TextTemplate : HtmlTemplate;
  const set = new Template(name, { timeZone });
  set.funcs({ ...testFuncs, ...stubFuncs(input.stubs ?? []) });
  if (delims) set.delims(...delims);
  if (missingKey) set.option(`missingkey=${missingKey}`);
  if (files.length > 0) set.parseFiles(...files);
  if (source !== undefined) set.parse(source);
  for (const { text, name } of sources) set.parse(text, name);
  return set;
}

function run(input: Case): string {
  const { source, execute, data, timeZone } = input;
  // Only an engine has the helpers that match Sprig's.
  if (input.sprig) return createEngine({ templates: {}, timeZone }).renderSource(source!, data);
  const set = setFor(input);
  return execute === undefined ? set.execute(data) : set.executeTemplate(execute, data);
}

/** Anything thrown but a `TemplateError` is a crash, and fails the test that called. */
export function render(input: Case): Outcome {
  try {
    return { output: run(input) };
  } catch (error) {
    if (error instanceof TemplateError) return { error };
    throw new Error(`A crash on ${JSON.stringify(input.source)}`, { cause: error });
  }
}
