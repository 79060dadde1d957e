// Bundles the client into dist/, with the licences that go with it.
import { copyFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { notices } from '../../scripts/build/notices.js';

const { metafile } = await build({
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.cjs',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  metafile: true,
});
writeFileSync('dist/NOTICES.txt', notices(Object.keys(metafile.inputs)));
copyFileSync('../../LICENSE', 'dist/LICENSE.txt');
