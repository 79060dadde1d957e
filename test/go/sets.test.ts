/** How sources, files and clones make up a set. */
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { Random } from '../conformance/generate/random.ts';
import { setFor } from '../conformance/render.ts';
import { renderWithGo, type Case } from '../support/oracle.ts';
import { Tally } from './agreement/tally.ts';

const NAMES = ['main', 'a', 'b', 'c'];

/** A template calls only names after its own, so that none recurses. */
function source(random: Random, own: string): string {
  const text = () => random.pick(['', ' ', '{{/* c */}}', `[${random.below(100)}]`, '{{.}}']);
  const body = (name: string): string => {
    const later = NAMES.slice(NAMES.indexOf(name) + 1);
    if (later.length === 0 || random.oneIn(2)) return text();
    const callee = random.pick(later);
    return random.oneIn(2)
      ? `{{template "${callee}" .}}`
      : `{{block "${callee}" .}}${body(callee)}{{end}}`;
  };
  const definition = (name: string) => `{{define "${name}"}}${body(name)}{{end}}`;
  return body(own) + random.many(0, 2, () => definition(random.pick(NAMES))).join('');
}

function sets(count: number): Case[] {
  const random = new Random(1);
  return random.many(count, count, () => ({
    mode: random.pick(['html', 'text'] as const),
    source: source(random, 'main'),
    sources: random
      .many(0, 3, () => random.pick(NAMES))
      .map((name) => ({ name, text: source(random, name) })),
    execute: random.pick(['main', ...NAMES]),
    data: '<',
  }));
}

test('later sources replace earlier ones as in Go', (t) => {
  const tally = new Tally();
  tally.add(sets(3000));
  tally.report(t);
});

test('a set lists the templates that Go lists', () => {
  const cases = sets(300);
  const results = renderWithGo(cases.map((input) => ({ ...input, list: true })));
  for (const [at, { stage, templates }] of results.entries()) {
    if (stage === 'parse') continue;
    const names = setFor(cases[at]).templates();
    assert.deepEqual(names.map(({ name }) => name).sort(), templates, JSON.stringify(cases[at]));
  }
});

test('parseFiles names and overlays files as in Go', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'gopherview-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const contents = {
    'base.html': '<title>{{block "title" .}}Shop{{end}}</title>{{template "row.html" .}}',
    'page.html': '{{define "title"}}{{.}}{{end}}\n',
    'row.html': 'one\r\n{{.}}\r\n',
    'other/row.html': 'another {{.}}',
    'broken.html': '{{end}}',
  };
  for (const [name, text] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }

  const random = new Random(1);
  const sound = Object.keys(contents).slice(0, -1);
  const file = () => random.pick(random.oneIn(20) ? ['broken.html', 'absent.html'] : sound);
  const tally = new Tally();
  tally.add(
    random.many(300, 300, () => ({
      mode: random.pick(['html', 'text'] as const),
      name: random.oneIn(4) ? random.pick(['base.html', 'main']) : undefined,
      files: random.many(1, 4, () => join(folder, file())),
      execute: random.oneIn(2) ? undefined : random.pick(['base.html', 'title', 'other/row.html']),
      data: '<',
    })),
  );
  tally.report(t);
});
