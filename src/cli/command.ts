import { parseArgs, type ParseArgsConfig } from 'node:util';
import { didYouMean } from '../core/suggest.ts';

export const SUCCEEDED = 0;
export const FAILED = 1;
export const MISUSED = 2;

/** The command line, or a file that it names, is wrong. */
export class UsageError extends Error {}

export interface Subcommand {
  readonly summary: string;
  /** Gives the exit code. */
  run(args: string[]): Promise<number>;
}

type Options = NonNullable<ParseArgsConfig['options']>;

const common = { config: { type: 'string' }, help: { type: 'boolean', short: 'h' } } as const;

const commonHelp = `  --config FILE    a module that exports the engine's options, functions included
  -h, --help       show this help`;

type Parsed<Own extends Options> = ReturnType<
  typeof parseArgs<{ options: Own & typeof common; allowPositionals: true }>
>;

export function defineCommand<const Own extends Options>(definition: {
  usage: string;
  summary: string;
  options: Own;
  /** A line for each of `options`. */
  optionHelp: string;
  run(parsed: Parsed<Own>): Promise<number>;
}): Subcommand {
  const { usage, summary, optionHelp } = definition;
  return {
    summary,
    async run(args) {
      const parsed = parse(args, { ...definition.options, ...common });
      if (!('help' in parsed.values)) return definition.run(parsed);
      const options = `Options:${optionHelp}\n${commonHelp}`;
      process.stdout.write(`Usage: gopherview ${usage}\n\n${summary}\n\n${options}\n`);
      return SUCCEEDED;
    },
  };
}

function parse<All extends Options>(args: string[], options: All) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
    const stray = tokens.find(
      (each) => each.kind === 'option' && !Object.hasOwn(options, each.name),
    );
    if (stray?.kind !== 'option') throw new UsageError((error as Error).message);
    const guess = didYouMean(
      stray.rawName,
      Object.keys(options).map((name) => `--${name}`),
    );
    throw new UsageError(`there is no option ${stray.rawName}${guess ? `. ${guess}` : ''}`);
  }
}
