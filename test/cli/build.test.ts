import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import config from './site/config.js';
import { answers } from './site/requests.js';
import { builtSite, projectOf, site } from './support.ts';

test('a module runs with no templates and no eval, and gives the same answers', async (t) => {
  const project = builtSite(t);
  rmSync(join(project.root, 'views'), { recursive: true });
  const script = `
    import { createEngine } from './views.js';
    import { supplied } from './config.js';
    import { answers } from './requests.js';
    console.log(JSON.stringify(await answers(createEngine(supplied))));`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '-e'];
  const { stdout, stderr } = project.node([...flags, script]);
  assert.equal(stderr, '');
  const live = createEngine({ ...config, root: join(site, 'views'), cache: true });
  assert.deepEqual(JSON.parse(stdout), await answers(live));
});

test("an attribute template's loader runs by each of its names, and is missed if absent", (t) => {
  const project = projectOf(t, {
    'views/a.htm': '<p g-define="list">[[ .n ]]</p>',
    'config.js': 'export const load = { list: () => ({ n: 1 }) };',
  });
  assert.equal(project.run('build views --out views.js --config config.js').status, 0);
  const script = `
    import bare, { createEngine } from './views.js';
    import { load } from './config.js';
    for (const name of ['list', 'a.htm#list', 'a']) {
      const failure = await bare.renderAsync(name).catch(({ cause }) => cause.code);
      console.log(await createEngine({ load }).renderAsync(name), failure);
    }`;
  const { stdout } = project.node(['--input-type=module', '-e', script]);
  assert.equal(stdout, '<p>1</p> option\n'.repeat(3));
});

test('two copies of a project build the same bytes, with no absolute path', (t) => {
  const [first, second] = [1, 2].map(() => {
    const project = projectOf(t, {
      'views/a.html': '<x-tag></x-tag>',
      'tag.html': '<template>{{.a.b}}</template>',
      'config.js': `import { definePart } from 'gopherview';
        export const parts = [definePart('x-tag', { file: new URL('tag.html', import.meta.url) })];`,
    });
    assert.equal(project.run('build --out out/views.js --config config.js').status, 0);
    return project.read('out/views.js');
  });
  assert.equal(first, second);
  assert.match(first, /^\/\/ .* format 2\b/);
});

test('a fault leaves the last build as it was', (t) => {
  const project = projectOf(t, { 'views/a.html': '{{if}}', 'views.js': 'old' });
  const { status, stderr } = project.run('build views --out views.js');
  assert.equal(status, 1);
  assert.match(stderr, /^views\/a.html:1:\d+: [^]*1 fault, so nothing was written/);
  assert.equal(project.read('views.js'), 'old');
  assert.deepEqual(readdirSync(project.root), [
    'node_modules',
    'package.json',
    'views',
    'views.js',
  ]);
});

test('a file that cannot be written leaves no other behind', (t) => {
  const project = projectOf(t, { 'views/a.html': 'A', 'out/views.js/inside': '' });
  const { status, stderr } = project.run('build views --out out/views.js');
  assert.equal(status, 2);
  assert.match(stderr, /cannot write out\/views.js: it is a folder/);
  assert.deepEqual(readdirSync(join(project.root, 'out')), ['views.js']);
});

test('build and types share views.d.ts, in either order', (t) => {
  const steps = ['build views --out views.js', 'types views --out views.d.ts'];
  const [first, second] = [steps, [...steps.toReversed(), steps[1]]].map((order) => {
    const project = projectOf(t, { 'views/a.html': '{{.title}}' });
    for (const step of order) assert.equal(project.run(step).status, 0);
    return project.read('views.d.ts');
  });
  assert.equal(first, second);
  assert.match(first, /interface Views[^]*export default engine/);
});

test('declarations that someone wrote are not replaced', (t) => {
  const project = projectOf(t, { 'views/a.html': 'A', 'views.d.ts': 'export {};' });
  assert.equal(project.run('build views --out views.js').status, 2);
  assert.equal(project.read('views.d.ts'), 'export {};');
});
