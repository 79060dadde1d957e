/** Cases made from the templates in the installed Go's own tests. None of them is kept here. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { safe } from '../../../src/index.ts';
import { goEnv, literalsIn, type Case } from '../../support/oracle.ts';

const PACKAGES = ['html/template', 'text/template', 'text/template/parse'];

export function gorootTemplates(): string[] {
  const folders = PACKAGES.map((name) => join(goEnv('GOROOT'), 'src', name));
  const files = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => file.endsWith('_test.go'))
      .map((file) => join(folder, file)),
  );
  // Markup with no action counts too: the escaper's tests are full of it.
  const texts = literalsIn(files).map(({ text }) => text);
  return [...new Set(texts.filter((text) => /\{\{|<[a-z!/]/i.test(text)))];
}

const LEAVES = [
  `<a href='x'>"&\\ é</script>`,
  'javascript:go(1)',
  '',
  3,
  0,
  -1.5,
  true,
  null,
  ['a<', 'b', 'c'],
  [2, 0, 1],
  [],
  { one: 1, two: '<2>' },
  safe.html('<b title="x">&amp;</b>'),
];

const RESERVED = new Set(
  `and block break call continue define else end eq false ge gt html if index js le len lt ne nil
   not or print printf println range slice template true urlquery with`.split(/\s+/),
);

/** Go's tests bring their own data and functions, so these are made from the names in the source. */
export function casesFor(source: string): Case[] {
  const code = (source.match(/\{\{.*?\}\}/gs) ?? []).join('').replace(/"[^"]*"|`[^`]*`/g, '');
  const words = new Set(code.match(/(?<![\w.$'])[a-z_]\w*/gi));
  const stubs = [...words].filter((word) => !RESERVED.has(word));
  const chains = (code.match(/(?:\.[a-z_]\w*)+/gi) ?? []).map((chain) => chain.split('.').slice(1));

  const shaped = LEAVES.map((leaf) => recordWith(chains, () => leaf));
  let turn = 0;
  const mixed = LEAVES.slice(0, 3).map(() =>
    recordWith(chains, () => LEAVES[turn++ % LEAVES.length]),
  );
  const nested = [[shaped[0], shaped[3]], recordWith(chains, () => [shaped[0], shaped[4]])];
  const values = !code
    ? [undefined]
    : chains.length > 0
      ? [...shaped, ...mixed, ...nested, undefined]
      : LEAVES;
  return values.flatMap((data) =>
    (['html', 'text'] as const).map((mode) => ({ mode, source, stubs, data: data ?? undefined })),
  );
}

/** An object in which every chain of names leads to a leaf. */
function recordWith(chains: string[][], leaf: () => unknown): object {
  const entries = [...new Set(chains.map(([name]) => name))].map((name) => {
    const longer = chains.filter((chain) => chain[0] === name && chain.length > 1);
    const rests = longer.map((chain) => chain.slice(1));
    return [name, rests.length > 0 ? recordWith(rests, leaf) : leaf()];
  });
  return Object.fromEntries(entries);
}
