// Lets `npm test` and `npm start` work in a fresh clone: `node scripts/install.js [folder…]`.
// Installs the project and each folder where that is due, and compiles src/ if dist/ is older.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const packagesIn = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock)).packages : {});

/** Compares versions, not times: git and `npm install` touch a lock file that asks for nothing new. */
function isInstalled(folder) {
  const installed = packagesIn(join(folder, 'node_modules', '.package-lock.json'));
  return Object.entries(packagesIn(join(folder, 'package-lock.json')))
    .filter(([path, { optional }]) => path.startsWith('node_modules/') && !optional)
    .every(([path, { version }]) => path in installed && installed[path].version === version);
}

function isBuilt() {
  const built = modified('dist/index.js');
  return ['src', 'scripts/build'].every((folder) =>
    readdirSync(folder, { recursive: true }).every((file) => modified(join(folder, file)) <= built),
  );
}

function run(command, options) {
  try {
    execSync(command, { stdio: 'inherit', ...options });
  } catch {
    console.error(`\`${command}\` failed in ${options?.cwd ?? 'the project'}.`);
    process.exit(1);
  }
}

const install = 'npm ci --include=dev --no-audit --no-fund';

if (!isInstalled('.')) run(install);
if (!isBuilt()) run('node scripts/build/main.js');

// An example links to the project, and npm 10 runs a link's `prepare` even when told to ignore
// scripts. The variable tells the build that there is nothing to do.
const env = { ...process.env, GOPHERVIEW_IS_BUILT: '1' };
for (const cwd of process.argv.slice(2)) {
  if (!isInstalled(cwd)) run(`${install} --ignore-scripts`, { cwd, env });
}
