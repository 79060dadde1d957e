/** The JSON that `--data` names. */
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { decodeFile } from '../adapters/files/decode.ts';
import { TemplateError } from '../core/errors.ts';
import { messageOf } from '../core/runtime/failure.ts';
import { UsageError } from './command.ts';

/** `-` is standard input. `encoding` is for a file that is not Unicode. */
export async function readData(file: string, encoding: string | undefined): Promise<unknown> {
  const name = file === '-' ? 'standard input' : file;
  const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file)).catch((error) => {
    throw new UsageError(`cannot read ${name}: ${messageOf(error)}`);
  });
  const { text, error } = decodeFile(bytes, name, encoding);
  if (error) throw new UsageError(error.message);
  if (text.trim() === '') throw new UsageError(`${name} is empty, and JSON was expected`);
  try {
    return parseExactly(text);
  } catch (thrown) {
    const [, reason, position] = /^(.*?)(?: in JSON)?(?: at position (\d+).*)?$/s.exec(
      messageOf(thrown),
    )!;
    const start = Number(position);
    const where = position
      ? { place: { source: { name, text }, start, end: start + 1 } }
      : { file: name };
    throw new UsageError(new TemplateError('syntax', `this is not JSON: ${reason}`, where).message);
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** An integer that a number would round, such as a 64-bit id, becomes a bigint. */
function parseExactly(text: string): unknown {
  const rounded: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return rounded;
  // In Node 20 a reviver is not shown the digits, so they pass through it as a marked string.
  const mark = randomUUID();
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${mark}${token}"` : token,
  );
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}
