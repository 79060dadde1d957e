// Lets `npm test` and `npm start` work in a fresh clone: `node scripts/install.js [folder…]`.
// Installs the project and each folder where that is due, and rebuilds dist/ if src/ is newer.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function install(folder) {
  const installed = modified(join(folder, 'node_modules', '.package-lock.json'));
  if (installed >= modified(join(folder, 'package-lock.json'))) return;
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}

install('.');
const sources = readdirSync('src', { recursive: true }).map((file) => modified(join('src', file)));
if (Math.max(...sources) > modified('dist/index.js'))
  execSync('npm run build', { stdio: 'inherit' });
for (const folder of process.argv.slice(2)) install(folder);
