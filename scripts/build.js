// Compiles src/ into an empty dist/, so that no deleted module lingers in the package.
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

// Set by install.js while it installs an example, whose link to the project runs this again.
if (process.env.GOPHERVIEW_IS_BUILT) process.exit(0);

rmSync('dist', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

// npm marks the command executable only when it links it, and a link outlives this file.
chmodSync('dist/cli/main.js', 0o755);
