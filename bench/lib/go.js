/** Go's html/template, through tools/go-oracle. */
import { execFileSync, spawnSync } from 'node:child_process';
import { dataOf, filesOf, inBench } from './pages.js';

/** Such as `go1.26.0`, or undefined where Go is not installed. */
export function goVersion() {
  const { status, stdout } = spawnSync('go', ['env', 'GOVERSION'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** Gives a function that renders a page, for `timeMs` if given: `{ output, nsPerRender }`. */
export function buildOracle() {
  const oracle = inBench('generated', 'go', `oracle${process.platform === 'win32' ? '.exe' : ''}`);
  const cwd = inBench('..', 'tools', 'go-oracle');
  execFileSync('go', ['build', '-buildvcs=false', '-o', oracle, '.'], { cwd });

  return (page, timeMs = 0) => {
    const request = { files: filesOf(page), data: forGo(dataOf(page)), sprig: true, timeMs };
    // Sprig's htmlDate reads the local zone.
    const options = { input: JSON.stringify(request), env: { ...process.env, TZ: 'UTC' } };
    const answer = JSON.parse(execFileSync(oracle, options));
    if (answer.error) throw new Error(`Go could not render ${page}: ${answer.error}`);
    return answer;
  };
}

/** Go cannot call our classes, so it gets maps with the getters and methods already worked out. */
function forGo(value) {
  if (value instanceof Date) return { $time: value.toISOString() };
  if (Array.isArray(value)) return value.map(forGo);
  if (typeof value !== 'object' || value === null) return value;
  const members = Object.getOwnPropertyNames(Object.getPrototypeOf(value));
  const names = [...Object.keys(value), ...members.filter((name) => !(name in Object.prototype))];
  const read = (member) => (typeof member === 'function' ? member.call(value) : member);
  return Object.fromEntries(names.map((name) => [name, forGo(read(value[name]))]));
}
