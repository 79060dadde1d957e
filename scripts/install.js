// Lets each command work in a fresh clone: `node scripts/install.js [--dev] [--no-build] [folder…]`.
// Where that is due, it installs what the build needs, builds, and installs each folder.
// With --dev it installs tools/dev too.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const { values: flags, positionals: folders } = parseArgs({
  options: { dev: { type: 'boolean' }, 'no-build': { type: 'boolean' } },
  allowPositionals: true,
});

const packagesIn = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock)).packages : {});

/** Compares versions, not times: git and `npm install` touch a lock file that asks for nothing new. */
function isInstalled(folder, isWanted = () => true) {
  const installed = packagesIn(join(folder, 'node_modules', '.package-lock.json'));
  return Object.entries(packagesIn(join(folder, 'package-lock.json')))
    .filter(([path, { optional }]) => path.startsWith('node_modules/') && !optional)
    .filter(([path]) => isWanted(path.slice('node_modules/'.length)))
    .every(([path, { version }]) => path in installed && installed[path].version === version);
}

function run(command, options) {
  try {
    execSync(command, { stdio: 'inherit', ...options });
  } catch {
    console.error(`\`${command}\` failed in ${options?.cwd ?? 'the project'}.`);
    process.exit(1);
  }
}

const install = (cwd, more) => run(`npm ci --include=dev --no-audit --no-fund ${more}`, { cwd });

function installProject() {
  // A link leads to packages that other checkouts share, and `npm ci` would delete them.
  if (lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json'));
  if (isInstalled('.', (name) => flags.dev || name in dependencies || name in devDependencies))
    return;
  install(undefined, flags.dev ? '--workspaces --include-workspace-root' : '');
}

installProject();
if (!flags['no-build']) run('node scripts/build/main.js --if-stale');
for (const folder of folders) {
  if (!isInstalled(folder)) install(folder, '--ignore-scripts');
}
