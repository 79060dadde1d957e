// Writes dist/ anew, and the fields of package.json that lead into it: `npm run build`.
// With --if-stale it keeps a build that is newer than its inputs. That is for `prepare`, which npm
// runs twice in an install from git, and again for each example that links to the project.
import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { manifestFields } from './entries.js';
import { notices } from './notices.js';

// It is written last, so a build that was cut short counts as none.
const NOTICES = 'dist/THIRD-PARTY-LICENSES.txt';

function isStale() {
  const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const within = (folder) => readdirSync(folder, { recursive: true }).map((it) => join(folder, it));
  const built = modified(NOTICES);
  const inputs = [
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    'src',
    ...within('src'),
    ...within('scripts/build'),
  ];
  return inputs.some((path) => modified(path) > built);
}

if (process.argv.includes('--if-stale') && !isStale()) process.exit(0);

// These are slow to load.
const { modules, nodeBundle } = await import('./code.js');
const { declarations } = await import('./types.js');

const [bundle, moduleFiles, types] = await Promise.all([nodeBundle(), modules(), declarations()]);
const files = {
  ...bundle.files,
  ...moduleFiles,
  ...types,
  [NOTICES]: notices(bundle.inputs),
};

const before = readFileSync('package.json', 'utf8');
const manifest = { ...JSON.parse(before), ...manifestFields };
const after = `${JSON.stringify(manifest, null, 2)}\n`;
if (after !== before) writeFileSync('package.json', after);

// Only now, since an example may be running from dist/, and a build may fail.
rmSync('dist', { recursive: true, force: true });
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

// npm marks the command executable only when it links it, and a link outlives this file.
chmodSync(manifest.bin.gopherview, 0o755);
