// Compiles src/ into an empty dist/, so that no deleted module lingers in the package.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';

// Set by install.js while it installs an example, whose link to the project runs this again.
if (process.env.GOPHERVIEW_IS_BUILT) process.exit(0);

rmSync('dist', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
process.exit(spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status ?? 1);
