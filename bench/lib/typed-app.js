/** Writes a Fastify application in TypeScript, in which each page has a route and types of its own. */
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { inBench } from './pages.js';
import { newSite, PARTIALS } from './workloads.js';

const PAGES_IN_FILE = 10;

const route = (at) => `
export interface Order${at} {
  id: number; status: 'open' | 'paid' | 'sent'; placed: Date; note?: string; customer: Customer;
  coupon: { code: string } | null; lines: Line[]; field${at}: string;
}
declare function find${at}(id: string): Promise<Order${at}>;
app.get<{ Params: { id: string } }>('/${at}/:id', async (request, reply) => {
  const order = await find${at}(request.params.id);
  return reply.view('page-${at}.html', { title: 'Order', order, total: order.lines.length });
});`;

const page = (at) => `{{define "main"}}
<h1>{{.title}} {{.order.id}}: {{upper .order.field${at}}}</h1>
{{if eq .order.status "paid"}}<p>Paid on {{.order.placed.Format "2 Jan 2006"}}</p>{{end}}
{{with .order.coupon}}<p>{{.code}}</p>{{end}}<p>{{default "None" .order.note}}</p>
<ul>{{range $i, $line := .order.lines}}<li>{{add $i 1}} of {{$.total}}: {{money .cents}}</li>{{end}}</ul>
${[0, 1, 2, 3, 4].map((n) => `{{template "panel-${(at + n) % PARTIALS}" dict "order" .order}}`).join('\n')}
{{end}}`;

const partial = (at) => `{{define "panel-${at}"}}<section>
<a href="mailto:{{.order.customer.email}}">{{.order.customer.name}}</a>
{{range .order.lines}}<p>{{.sku}} {{if gt .count 1}}{{printf "%d" .count}}{{end}}</p>{{end}}
</section>{{end}}`;

const APP = `import Fastify from 'fastify';
import { fastifyViews } from 'gopherview/fastify';
export interface Customer { name: string; email: string }
export interface Line { sku: string; count: number; cents: number }
export const app = Fastify();
await app.register(fastifyViews, {
  funcs: { money: (cents: number) => (cents / 100).toFixed(2) },
  locals: () => ({ user: { name: 'Ada' } }),
});`;

const compilerOptions = { strict: true, module: 'nodenext', types: ['node'], skipLibCheck: true };

export function writeTypedApp(pages) {
  const { root, write } = newSite();
  write('package.json', '{ "type": "module" }');
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }));
  write('src/app.ts', APP);
  write('views/base.html', '<title>{{.title}}</title>{{.user.name}}{{template "main" .}}');
  for (let at = 0; at < PARTIALS; at++) write(`views/partials/panel-${at}.html`, partial(at));
  for (let first = 0; first < pages; first += PAGES_IN_FILE) {
    const all = Array.from({ length: PAGES_IN_FILE }, (_, at) => first + at);
    for (const at of all) write(`views/page-${at}.html`, page(at));
    const imports = `import { app, type Customer, type Line } from './app.js';`;
    write(`src/routes-${first}.ts`, imports + all.map(route).join(''));
  }
  // Plain `check` knows functions only from a config.
  write('views.config.js', 'export default { funcs: { money: String } };');

  const require = createRequire(import.meta.url);
  const folderOf = (name) =>
    name === 'gopherview' ? inBench('..') : dirname(require.resolve(`${name}/package.json`));
  for (const name of ['gopherview', 'typescript', '@types/node', 'fastify']) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(folderOf(name)), link, 'junction');
  }
  return root;
}
