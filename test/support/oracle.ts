/** Asks the installed Go what a template prints. tools/go-oracle/README.md has the details. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encode } from './oracle-data.ts';

export type Amendment =
  'comparisons' | 'floatVerbs' | 'integers' | 'numbers' | 'utf8' | 'fields' | 'dates';

export interface Case {
  mode?: 'html' | 'text';
  name?: string;
  files?: string[];
  source?: string;
  sources?: { name?: string; text: string }[];
  execute?: string;
  delims?: [string, string];
  missingKey?: 'default' | 'invalid' | 'zero' | 'error';
  /** A JavaScript value, which is encoded for Go. */
  data?: unknown;
  timeZone?: string;
  sprig?: boolean;
  stubs?: string[];
  list?: boolean;
  amend?: Amendment[];
  timeMs?: number;
}

/** Has either an `output`, or an `error` and its `stage`. */
export interface GoResult {
  output?: string;
  invalidUtf8?: boolean;
  error?: string;
  stage?: 'parse' | 'escape' | 'execute' | 'panic';
  templates?: string[];
  nsPerRender?: number;
}

const folder = fileURLToPath(new URL('../../tools/go-oracle', import.meta.url));

export function goEnv(name: string): string {
  try {
    return execFileSync('go', ['env', name], { cwd: folder, encoding: 'utf8' }).trim();
  } catch (cause) {
    throw new Error('This needs Go 1.26 on the PATH: see https://go.dev/dl/.', { cause });
  }
}

let executable: string | undefined;

/** The path of the oracle, which is built once for each version of its source and of Go. */
export function oraclePath(): string {
  if (executable) return executable;
  const hash = createHash('sha256').update(goEnv('GOVERSION'));
  for (const file of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, file)));
  const path = join(tmpdir(), `go-oracle-${hash.digest('hex').slice(0, 16)}${goEnv('GOEXE')}`);
  if (!existsSync(path)) {
    // Test files run side by side, and none may start a half-written program.
    const draft = `${path}.${process.pid}`;
    execFileSync('go', ['build', '-buildvcs=false', '-o', draft, '.'], { cwd: folder });
    renameSync(draft, path);
  }
  return (executable = path);
}

function ask(args: string[], input = '') {
  const answer = execFileSync(oraclePath(), args, { input, encoding: 'utf8', maxBuffer: Infinity });
  const lines = answer.split('\n').slice(0, -1);
  return lines.map((line) => JSON.parse(line));
}

/** One result for each case. Every call starts a process, so pass many cases at a time. */
export function renderWithGo(cases: readonly Case[]): GoResult[] {
  const lines = cases.map((each) => JSON.stringify({ ...each, data: encode(each.data) }));
  return ask([], lines.join('\n'));
}

/** The constant strings in some Go files. */
export function literalsIn(paths: readonly string[]): { text: string; place: string }[] {
  return ask(['literals', ...paths]);
}
