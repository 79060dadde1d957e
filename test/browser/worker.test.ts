/** The fetch adapter in workerd, which has no Node built-ins and no `eval`. */
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { projectOf } from '../cli/support.ts';

const { default: workerd, compatibilityDate } = createRequire(import.meta.url)('workerd');

const files = {
  'views/base.html': '<main>{{template "main" .}}</main>',
  'views/page.html': '{{define "main"}}{{t "hi"}} {{.name}}{{end}}',
  'views/secret.html': 'first bytes {{index 1 1}}',
  'views/parts/x-late.html': '<template>{{.text}}</template>',
  'views/defers.html': '<x-late defer><i slot="fallback">wait</i></x-late>',
  'config.js': `export default { funcs: { t: String }, load: { 'x-late': async () => ({ text: 'late' }) } };`,
  'worker.js': `
    import { fetchViews } from 'gopherview/fetch';
    import config from './config.js';
    import { createEngine } from './views.js';
    const views = fetchViews({
      engine: createEngine(config),
      htmx: true,
      renderOptions: async ({ method }) => ({ funcs: { t: (word) => method + ':' + word } }),
    });
    export default {
      fetch: (request) =>
        views.respond(request, new URL(request.url).pathname.slice(1), { name: '<é>' }, { status: 201 }),
    };`,
  'worker.capnp': `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (
        modules = [(name = "worker", esModule = embed "bundle.js")],
        compatibilityDate = "${compatibilityDate}",
      ))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`,
};

test('precompiled views answer in workerd', { timeout: 120_000 }, async (t) => {
  const { root, run } = projectOf(t, files);
  const { status, stderr } = run('build views --out views.js --config config.js');
  assert.equal(status, 0, stderr);
  await build({
    entryPoints: [join(root, 'worker.js')],
    outfile: join(root, 'bundle.js'),
    bundle: true,
    platform: 'neutral',
    conditions: ['workerd'],
  });
  const server = spawn(workerd, ['serve', 'worker.capnp', '--control-fd=3'], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  t.after(() => server.kill('SIGKILL'));
  const { port } = JSON.parse((await once(server.stdio[3], 'data'))[0]);
  async function get(page, headers?) {
    const response = await fetch(`http://127.0.0.1:${port}/${page}`, { headers });
    return [response.status, await response.text()];
  }

  assert.deepEqual(await get('page'), [201, '<main>GET:hi &lt;é&gt;</main>']);
  assert.deepEqual(await get('page', { 'HX-Request': 'true' }), [201, 'GET:hi &lt;é&gt;']);
  assert.deepEqual(await get('secret'), [500, 'Internal Server Error']);
  assert.match((await get('defers'))[1], /wait.*<x-late>late<\/x-late>.*<script>/);
});
