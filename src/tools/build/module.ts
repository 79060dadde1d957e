/** The text of a precompiled module, and of its declarations. */
import { literal } from '../../core/compile/unit.ts';
import type { TemplateCode } from './graphs.ts';
import type { Tabulated } from './tabulate.ts';

export function moduleText({ tables, templates, imports }: Tabulated): string {
  return `// Written by gopherview build, in format ${tables.format}. Do not edit it: build again.
import { ${[...imports, 'loadViews'].sort().join(', ')} } from 'gopherview/runtime';

const views = {
${Object.entries(tables).map(tableText).join('\n')}${imports.includes('timeMethods') ? '\ntimeMethods,' : ''}
templates: [
${templates.map(templateText).join('\n')}
],
};

export function createEngine(options) {
  return loadViews(views, options);
}

export default /* @__PURE__ */ createEngine();
`;
}

export const moduleDeclarations = `type Engine = import('gopherview/runtime').Engine;

/** An engine over the precompiled views, with the functions, data and loaders that they need. */
export function createEngine(options?: import('gopherview/runtime').RuntimeOptions): Engine;

declare const engine: Engine;
export default engine;
`;

/** A row a line, so that a change shows in a diff. */
function tableText([name, value]: [string, unknown]): string {
  if (!Array.isArray(value)) return `${name}: ${codeOf(value)},`;
  return `${name}: [${value.map((row) => `\n${codeOf(row)},`).join('')}],`;
}

function templateText({ source, needs, body }: TemplateCode): string {
  return `{ source: ${source}, needs: ${codeOf(needs)}, load(source) {\n${body}\n} },`;
}

/** Not JSON, which cannot spell a limit of `Infinity`. */
function codeOf(value: unknown): string {
  if (typeof value === 'string') return literal(value);
  if (Array.isArray(value)) return `[${value.map(codeOf).join()}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{${entries.map(([key, each]) => `${key}:${codeOf(each)}`).join()}}`;
}
