/**
 * Runs the examples in a page, and compares each `output` block with what the block before it prints.
 *
 * - `gotemplate`, then perhaps `json`, is rendered with that data. If it fails, its output is the
 *   error's message.
 * - `js` is run as a module, in a temporary app that lasts for the page.
 * - `sh` is one `npx gopherview` command, which is run in that app.
 *
 * A block that has a path after its language is saved as that file of the app.
 */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { createEngine, TemplateError } from '../../src/index.ts';
import { folderOf, save } from '../views/support.ts';
import { project, tokensIn } from './manual.ts';

interface Block {
  language: string;
  path: string | undefined;
  text: string;
  line: number;
}

/** Gives the blocks that stand together, with no prose between them. */
function runsOfBlocks(markdown: string): Block[][] {
  const runs: Block[][] = [[]];
  let line = 1;
  for (const token of marked.lexer(markdown)) {
    if (token.type === 'code') {
      const [language = '', path] = token.lang?.split(' ') ?? [];
      runs.at(-1)!.push({ language, path, text: token.text, line });
    } else if (token.type !== 'space') {
      const nested = tokensIn(token.raw, 'code').some(({ lang }) => lang === 'output');
      assert.ok(!nested, `line ${line}: an example in a list or a quotation would not be run`);
      runs.push([]);
    }
    line += token.raw.split('\n').length - 1;
  }
  return runs;
}

/** An empty app that has the built package, and finds the project's other packages above it. */
function emptyApp(t): string {
  const above = folderOf(t, { 'app/package.json': '{ "type": "module" }' });
  symlinkSync(join(project, 'node_modules'), join(above, 'node_modules'), 'junction');
  mkdirSync(join(above, 'app/node_modules'));
  symlinkSync(project, join(above, 'app/node_modules/gopherview'), 'junction');
  return join(above, 'app');
}

function render(source: string, json: string | undefined, onWarning): string {
  const engine = createEngine({ templates: {}, cache: false, onWarning });
  try {
    return engine.renderSource(source, json === undefined ? undefined : JSON.parse(json));
  } catch (error) {
    if (error instanceof TemplateError) return error.message;
    throw error;
  }
}

function node(app: string, args: string[]) {
  const env = { ...process.env, NODE_ENV: undefined, FORCE_COLOR: undefined };
  return new Promise<{ error: Error | null; stdout: string; stderr: string }>((resolve) => {
    const options = { cwd: app, env, timeout: 120_000 };
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ error, stdout, stderr }),
    );
  });
}

async function runProgram(app: string, source: string): Promise<string> {
  writeFileSync(join(app, 'example.js'), source);
  const { error, stdout, stderr } = await node(app, ['example.js']);
  assert.ifError(error);
  assert.doesNotMatch(stderr, /^gopherview: /m);
  return stdout;
}

/** A command may be shown failing, so this gives all that a terminal would show. */
async function runCommand(app: string, line: string): Promise<string> {
  const [, args] = /^npx gopherview ([\w ./#-]+)$/.exec(line) ?? [];
  assert.ok(args, `only one plain gopherview command can be run, not: ${line}`);
  const { stdout, stderr } = await node(app, [
    join(project, 'dist/cli/main.js'),
    ...args.split(' '),
  ]);
  return stdout + stderr;
}

/** What the blocks before an output print. A template's text ends with no line end. */
async function printedBy(app: string, blocks: Block[], onWarning): Promise<string | undefined> {
  const [last, before] = blocks.toReversed().map((block) => (block.path ? undefined : block));
  if (last?.language === 'js') return runProgram(app, last.text);
  if (last?.language === 'sh') return runCommand(app, last.text);
  if (last?.language === 'gotemplate') return `${render(last.text, undefined, onWarning)}\n`;
  if (last?.language === 'json' && before?.language === 'gotemplate') {
    return `${render(before.text, last.text, onWarning)}\n`;
  }
}

/** Gives each output that a page states, beside what its example really prints. */
export async function runExamples(t, markdown: string, onWarning, files = {}) {
  const app = emptyApp(t);
  save(app, files);
  const results = [];
  for (const blocks of runsOfBlocks(markdown)) {
    for (const [index, { language, path, text, line }] of blocks.entries()) {
      if (path) {
        mkdirSync(dirname(join(app, path)), { recursive: true });
        writeFileSync(join(app, path), `${text}\n`);
      } else if (language === 'output') {
        const printed = await printedBy(app, blocks.slice(0, index), onWarning);
        assert.ok(printed !== undefined, `line ${line}: this output follows no example`);
        results.push({ line, stated: `${text}\n`, printed });
      }
    }
  }
  return results;
}
