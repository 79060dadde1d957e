/** Reads and writes the files of test/fixtures, whose README.md describes the format. */
import { readdirSync, readFileSync } from 'node:fs';
import { decode } from './oracle-data.ts';
import type { Case, GoResult } from './oracle.ts';

export interface Fixture {
  title: string;
  input: Case;
  /** What Go gave. A new fixture has nothing until it is recorded. */
  recorded?: GoResult;
  /** The lines that a person wrote. */
  written: string[];
}

export interface Topic {
  name: string;
  file: URL;
  fixtures: Fixture[];
}

const folder = new URL('../fixtures/', import.meta.url);

export function readTopics(): Topic[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.txt'));
  return names.sort().map((name) => {
    const file = new URL(name, folder);
    const paragraphs = readFileSync(file, 'utf8').trim().split(/\n\n+/);
    return { name: name.slice(0, -'.txt'.length), file, fixtures: paragraphs.map(parseFixture) };
  });
}

function parseFixture(paragraph: string): Fixture {
  const [heading, ...lines] = paragraph.split('\n');
  if (!heading.startsWith('# ')) throw new Error(`A fixture starts with "# title": ${heading}`);
  const fixture: Fixture = { title: heading.slice(2), input: {}, written: [heading] };
  const { input } = fixture;

  for (const line of lines) {
    const [, key, name, value] = /^(\w+)(?: ([^:]+))?: (.*)$/.exec(line) ?? [];
    if (key === 'output') fixture.recorded = { output: readText(value) };
    else if (key === 'fails') fixture.recorded = { stage: name as 'parse', error: readText(value) };
    else {
      fixture.written.push(line);
      if (key === 'html' || key === 'text') [input.mode, input.source] = [key, readText(value)];
      else if (key === 'then') (input.sources ??= []).push({ name, text: readText(value) });
      else if (key === 'data') input.data = decode(JSON.parse(value));
      else if (key === 'options') Object.assign(input, JSON.parse(value));
      else throw new Error(`The fixture "${fixture.title}" has a line with no known key: ${line}`);
    }
  }
  return fixture;
}

export function formatFixture({ written }: Fixture, { output, stage, error }: GoResult): string {
  const result = stage ? `fails ${stage}: ${writeText(error!)}` : `output: ${writeText(output!)}`;
  return [...written, result].join('\n') + '\n';
}

const readText = (value: string): string => (value.startsWith('"') ? JSON.parse(value) : value);

const INVISIBLE = /(?! )[\p{C}\p{Z}]/gu;

/** Quotes text only where a reader or an editor could otherwise miss or lose a character. */
function writeText(text: string): string {
  if (!/^$|^[" ]| $/.test(text) && text.search(INVISIBLE) < 0) return text;
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(INVISIBLE, (found) => found.split('').map(escape).join(''));
}
