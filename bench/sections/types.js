/** What `check --types` costs beside the checks that a project already runs. */
import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { interleave } from '../lib/measure.js';
import { inBench } from '../lib/pages.js';
import { atMost, figure, table } from '../lib/report.js';
import { writeTypedApp } from '../lib/typed-app.js';

const PAGES = 500;

export async function run({ quick }) {
  const cwd = writeTypedApp(PAGES);
  const cli = 'node_modules/gopherview/dist/cli/main.js';
  const cpuOf = (printed, ...args) => {
    const flags = ['--import', pathToFileURL(inBench('probes', 'cpu.js')).href];
    const options = { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit', 'pipe'] };
    const { status, stdout, output } = spawnSync(process.execPath, [...flags, ...args], options);
    if (status !== 0 || !stdout.includes(printed)) throw new Error(`${args.join(' ')}\n${stdout}`);
    return Number(output[3]);
  };
  const commands = {
    tsc: () => cpuOf('', 'node_modules/typescript/lib/tsc.js', '--noEmit'),
    check: () => cpuOf('no faults', cli, 'check', '--config', 'views.config.js'),
    typed: () => cpuOf(`${PAGES} of ${PAGES} pages`, cli, 'check', '--types'),
  };
  const { tsc, check, typed } = (await interleave({ commands }, { rounds: quick ? 1 : 5 }))
    .commands;
  table([
    { Command: '`tsc --noEmit`', 'CPU time': `${figure(tsc)} ms` },
    { Command: '`check`', 'CPU time': `${figure(check)} ms` },
    { Command: '`check --types`', 'CPU time': `${figure(typed)} ms` },
  ]);
  const what = `\`check --types\` on ${PAGES} pages, over twice \`tsc\` plus \`check\``;
  return [atMost(what, 1, typed / (2 * tsc + check))];
}
