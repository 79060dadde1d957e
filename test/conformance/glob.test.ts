import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { globSync } from 'tinyglobby';
import { filesMatching } from '../../src/adapters/files/glob.ts';
import { folderOf } from '../views/support.ts';

const names = ['a.html', 'b.txt', '.c.html', 'x/d.html', 'x/y/e.html', 'z/f.txt', '(g)/h 1.html'];
const patterns = [
  ...['*', '*.html', '?.txt', '[ab].*', '[^a].*', '[!a].*', '*/*.html', '**', '**/*.html', 'x/**'],
  ...['{x,z}/*', '{a.html,x/y/*}', '*.{html,txt}', '!(a).*', 'x/../*.txt', '\\(g\\)/*', '*/h 1.*'],
  ...['a.html', 'x', 'none', 'none/*', 'a.html/*', 'linked/*', 'l*/*.txt'],
];

test('a pattern finds the files that a glob library finds', (t) => {
  const root = folderOf(t, Object.fromEntries(names.map((name) => [name, ''])));
  symlinkSync(join(root, 'z'), join(root, 'linked'), 'junction');
  const options = { dot: true, absolute: true, expandDirectories: false };
  for (const start of [root, relative('.', root), `./${relative('.', root)}`]) {
    for (const pattern of patterns.map((each) => `${start}/${each}`)) {
      assert.deepEqual(filesMatching(pattern).sort(), globSync(pattern, options).sort(), pattern);
    }
  }
});

test('a cycle of links is followed no further', (t) => {
  const root = folderOf(t, { 'x/a.html': '' });
  symlinkSync(root, join(root, 'x/up'), 'junction');
  assert.deepEqual(filesMatching(`${root}/**/*.html`), [join(root, 'x/a.html')]);
});
