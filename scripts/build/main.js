// Writes dist/ anew, and the fields of package.json that lead into it: `npm run build`.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { modules, nodeBundle } from './code.js';
import { manifestFields } from './entries.js';
import { notices } from './notices.js';
import { declarations } from './types.js';

// Set by install.js while it installs an example, whose link to the project runs this again.
if (process.env.GOPHERVIEW_IS_BUILT) process.exit(0);

const [bundle, moduleFiles, types] = await Promise.all([nodeBundle(), modules(), declarations()]);
const files = {
  ...bundle.files,
  ...moduleFiles,
  ...types,
  'dist/THIRD-PARTY-LICENSES.txt': notices(bundle.inputs),
};

// Only now, since an example may be running from dist/, and a build may fail.
rmSync('dist', { recursive: true, force: true });
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const before = readFileSync('package.json', 'utf8');
const manifest = { ...JSON.parse(before), ...manifestFields };
const after = `${JSON.stringify(manifest, null, 2)}\n`;
if (after !== before) writeFileSync('package.json', after);

// npm marks the command executable only when it links it, and a link outlives this file.
chmodSync(manifest.bin.gopherview, 0o755);
