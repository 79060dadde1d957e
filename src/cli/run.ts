import { createRequire } from 'node:module';
import { TemplateError } from '../core/errors.ts';
import { didYouMean, quoted } from '../core/suggest.ts';
import { FAILED, MISUSED, SUCCEEDED, UsageError } from './command.ts';
import { build } from './commands/build.ts';
import { check } from './commands/check.ts';
import { format } from './commands/format.ts';
import { lsp } from './commands/lsp.ts';
import { render } from './commands/render.ts';
import { types } from './commands/types.ts';

const commands = new Map(Object.entries({ check, types, build, render, format, lsp }));

const help = `Usage: gopherview COMMAND [options]

Commands:
${[...commands].map(([name, { summary }]) => `  ${name.padEnd(8)}${summary}`).join('\n')}

Options:
  -h, --help      show this help, or after a command, its own
  -v, --version   show the version

The exit code is 0 for success, 1 if faults were found, and 2 for wrong usage.
`;

/** Gives the exit code. */
export async function runCommandLine([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(help);
    return MISUSED;
  }
  if (name === 'help' && args[0]) return runCommandLine([args[0], '--help']);
  if (['help', '--help', '-h'].includes(name)) return print(help);
  if (['--version', '-v'].includes(name)) return print(`${version()}\n`);

  const command = commands.get(name);
  try {
    if (command) return await command.run(args);
    const guess = didYouMean(name, commands.keys());
    throw new UsageError(`there is no command ${quoted(name)}${guess ? `. ${guess}` : ''}`);
  } catch (error) {
    if (error instanceof UsageError) {
      const more = `gopherview ${command ? `${name} ` : ''}--help`;
      process.stderr.write(`gopherview: ${error.message}\nSee "${more}".\n`);
      return MISUSED;
    }
    if (!(error instanceof TemplateError)) throw error;
    process.stderr.write(`${error.message}\n`);
    return error.code === 'option' ? MISUSED : FAILED;
  }
}

function print(text: string): number {
  process.stdout.write(text);
  return SUCCEEDED;
}

function version(): string {
  return (createRequire(import.meta.url)('gopherview/package.json') as { version: string }).version;
}
