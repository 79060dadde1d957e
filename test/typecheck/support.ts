import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { spawnSync } from 'node:child_process';
import { command, repository } from '../cli/support.ts';
import { save } from '../views/support.ts';

export const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    lib: ['es2023'],
    skipLibCheck: true,
    experimentalDecorators: true,
  },
  include: ['src'],
});

const lookIn = createRequire(import.meta.url).resolve.paths('any');

function installedAt(name: string): string {
  for (const folder of lookIn) {
    try {
      return realpathSync(join(folder, name));
    } catch {
      continue;
    }
  }
  throw new Error(`${name} is not installed`);
}

/**
 * Runs `check --types` in an application of these files. `packages` gives, for each name that it
 * may import, the installed package to stand there.
 */
export function checkApplication(files, { packages = {}, args = ['--json'] } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'typed-'));
  try {
    save(root, { 'package.json': '{ "type": "module" }', ...files });
    const links = Object.entries({ typescript: 'typescript', ...packages }).filter(
      ([, from]) => from,
    );
    for (const [name, from] of [
      ...links.map(([name, from]) => [name, installedAt(from)]),
      ['gopherview', repository],
    ]) {
      mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
      symlinkSync(from, join(root, 'node_modules', name), 'junction');
    }
    const options = { cwd: root, encoding: 'utf8', timeout: 240_000, maxBuffer: 2 ** 26 } as const;
    const run = spawnSync(
      process.execPath,
      [command, 'check', 'views', '--types', ...args],
      options,
    );
    const report = args.includes('--json') && run.stdout ? JSON.parse(run.stdout) : undefined;
    return { ...run, report };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** Each fault of a report, as `file: reason. hint`. */
export const faultsIn = ({ errors }) =>
  errors.map(({ path, file, reason, hint }) => `${path ?? file}: ${reason}. ${hint ?? ''}`.trim());

export const named = (...names: string[]) => Object.fromEntries(names.map((name) => [name, name]));

/** The data as code, or a statement that renders the page PAGE; the page; and what each of its faults has to say. */
export type Case = [data: string | string[], page: string, ...faults: RegExp[]];

/**
 * Tests groups of pages, each rendered with its own data, in one application, since a program takes
 * seconds to open. `prelude` has to declare `engine`.
 */
export function checkPages(
  prelude: string,
  groups: Record<string, Case[]>,
  { files = {}, packages = {}, main = 'src/app.ts', args = [] } = {},
) {
  const cases = Object.values(groups).flat();
  const pageOf = (each: Case) => `p${cases.indexOf(each)}.html`;
  let errors;
  before(() => {
    const renders = cases.flatMap((each) =>
      [each[0]]
        .flat()
        .map((code) => (code.includes('PAGE') ? code : `engine.render('PAGE.html', ${code})`))
        .map((code) => `${code.replaceAll('PAGE', pageOf(each).slice(0, -5))};`),
    );
    const pages = Object.fromEntries(cases.map((each) => [`views/${pageOf(each)}`, each[1]]));
    const all = {
      'tsconfig.json': TSCONFIG,
      [main]: [prelude, ...renders].join('\n'),
      ...pages,
      ...files,
    };
    const { report, stderr } = checkApplication(all, { packages, args: ['--json', ...args] });
    assert.equal(stderr, '');
    errors = report.errors;
  });
  // Each case has a line of the application to each of its renders.
  const lines = cases.flatMap((each) => [each[0]].flat().map(() => pageOf(each)));
  const pageAt = (place) =>
    place?.file === main && lines[place.line - prelude.split('\n').length - 1];
  const isOf = (page: string) => (error) =>
    [error, ...error.callers].some(({ file }) => file === page) ||
    pageAt(error.renderedFrom ?? error) === page;

  for (const [title, group] of Object.entries(groups)) {
    describe(title, () => {
      for (const each of group) {
        const [, page, ...faults] = each;
        it(`${faults.length > 0 ? 'finds the fault in' : 'passes'} ${page}${String(each[0]).includes('PAGE') ? ` by ${each[0]}` : ''}`, () => {
          const found = errors
            .filter(isOf(pageOf(each)))
            .map(({ reason, hint }) => `${reason}. ${hint ?? ''}`.trim());
          assert.equal(found.length, faults.length, `${page}\n${found.join('\n')}`);
          faults.forEach((fault, at) => assert.match(found[at], fault));
        });
      }
    });
  }
  it('finds nothing else', () => {
    assert.deepEqual(
      errors
        .filter((error) => !cases.some((each) => isOf(pageOf(each))(error)))
        .map(({ message }) => message),
      [],
    );
  });
}
