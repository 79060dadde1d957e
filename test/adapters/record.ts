/** What Go prints for the pages of bench/. `node --import tsx test/adapters/record.ts` records it. */
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { renderWithGo } from '../support/oracle.ts';

const bench = fileURLToPath(new URL('../../bench', import.meta.url));
const record = new URL('bench-pages.json', import.meta.url);

export const benchViews = join(bench, 'views');
export const benchPages = ['article', 'catalog', 'inbox', 'report'];
export const benchData = (page) =>
  JSON.parse(readFileSync(join(bench, `data/${page}.json`), 'utf8'));
export const recorded = () => JSON.parse(readFileSync(record, 'utf8'));

export const digestOf = (bytes) => ({
  length: bytes.length,
  sha256: createHash('sha256').update(bytes).digest('hex'),
});

export function digestsFromGo() {
  const results = renderWithGo(
    benchPages.map((page) => ({
      files: ['base', page].map((name) => join(benchViews, `${name}.html`)),
      execute: 'base.html',
      data: benchData(page),
    })),
  );
  return Object.fromEntries(
    results.map(({ output, error }, at) => {
      if (output === undefined) throw new Error(error);
      return [benchPages[at], digestOf(Buffer.from(output))];
    }),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(record, JSON.stringify(digestsFromGo(), null, 2) + '\n');
}
