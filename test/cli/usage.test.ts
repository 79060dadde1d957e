import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { projectOf, repository } from './support.ts';

test('help and the version go to standard output', (t) => {
  const { run } = projectOf(t);
  const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  assert.deepEqual(run('--version'), { status: 0, stdout: `${version}\n`, stderr: '' });
  assert.match(run('--help').stdout, /check .*\n.*types .*\n.*build .*\n.*render /);
  for (const name of ['check', 'types', 'build', 'render']) {
    const { status, stdout } = run(`${name} --help`);
    assert.equal(status, 0);
    assert.match(stdout, new RegExp(`^Usage: gopherview ${name} [^]*--config FILE`));
  }
});

test('wrong usage exits with 2, and names the cause', (t) => {
  const { run } = projectOf(t, {
    'views/a.html': 'A',
    'empty/notes.txt': '',
    'throws.js': 'throw new Error("no database")',
    'function.js': 'export default () => ({})',
    'nothing.js': '',
    'misspelt.js': 'export default { layuot: "a" }',
  });
  for (const [line, cause] of [
    ['', /^Usage: /],
    ['chekc', /no command "chekc". Did you mean "check"/],
    ['check --jsno', /no option --jsno. Did you mean "--json"/],
    ['check --config', /--config.* missing/],
    ['check veiws', /no folder veiws/],
    ['check views/a.html/b', /no folder views\/a.html\/b/],
    ['check empty', /no templates in empty/],
    ['types views', /--out views.d.ts/],
    ['build views --out views/a.html', /must end in .js or .mjs/],
    ['build views --out throws.js --config throws.js', /would replace the config/],
    ['render', /name one page/],
    ['render a --data none.json', /cannot read none.json/],
    ['check --config none.js', /no config file none.js/],
    ['check --config throws.js', /throws.js cannot be loaded: no database/],
    ['check --config function.js', /must export an object/],
    ['check --config nothing.js', /must export an object/],
    ['check --config misspelt.js', /"layuot" is not one of[^]*Did you mean "layout"/],
  ] as const) {
    const { status, stdout, stderr } = run(line);
    assert.deepEqual([status, stdout], [2, ''], line);
    assert.match(stderr, cause);
  }
});

test('a config may be of either module kind, may log, and may leave a timer running', (t) => {
  const options = '{ root: "pages", funcs: { hi: () => "Hi" } }';
  const configs = {
    'default.js': `console.log("ready"); setInterval(() => {}, 1000); export default ${options}`,
    'named.mjs': `export const { root, funcs } = await ${options}`,
    'common.cjs': `module.exports = { ...${options}, liveReload: true }`,
    'compiled.cjs': `exports.__esModule = true; exports.default = ${options}`,
  };
  const { run } = projectOf(t, { 'pages/a.html': '{{hi}}', ...configs });
  for (const name of Object.keys(configs)) {
    const { status, stdout } = run(`render a --config ${name}`);
    assert.deepEqual([status, stdout], [0, 'Hi'], name);
  }
});

test('a config that never finishes is not taken for a success', (t) => {
  const { run } = projectOf(t, { 'config.js': 'await new Promise(() => {})' });
  const { status, stderr } = run('check --config config.js');
  assert.equal(status, 1);
  assert.match(stderr, /waits for something that cannot happen/);
});
