/** How `check --types` finds renders, locals and functions, with each framework's real types. */
import { describe } from 'node:test';
import { checkPages, named } from './support.ts';

const ORDERS = `
export interface Order { id: number; rush: boolean }
export interface User { name: string }
export declare const order: Order, user: User, flag: boolean, text: string;`;

const IMPORTS = `import { order, user, flag, text, type Order, type User } from './orders.js';`;

/** A page with one slip, which is only found if the render is. */
const SLIP = ['{{.order.id}}{{.order.rsh}}', /^Order has no field "rsh"/] as const;

const files = {
  'src/orders.ts': ORDERS,
  'views/layouts/plain.html': '<main>{{block "body" .}}{{end}}</main>',
  'views/layouts/titled.html': '<h1>{{.heading}}</h1>{{block "body" .}}{{end}}',
};

describe('Express', () => {
  const prelude = `${IMPORTS}
import express from 'express';
import { createEngine, type RenderOptions } from 'gopherview';
import { expressViews, viewRoute, type ExpressViewsOptions } from 'gopherview/express';
import * as funcs from './funcs.js';

declare module 'gopherview' {
  interface ViewLocals { declared: User }
  interface ViewLoaders { 'elsewhere.html': { order: Order } }
}
declare global { namespace Express { interface Locals { ofExpress: User } } }
declare const res: express.Response, passed: RenderOptions, kind: 'a' | 'b';
const wrong: number = 'the application has a type error of its own';

const site: { owner: User | null; count: number } = { owner: null, count: 0 };
function options(): ExpressViewsOptions {
  return {
    root: new URL('../views', import.meta.url),
    layout: false,
    funcs,
    data: { site },
    errorPage: 'failed.html',
    locals: async () => ({ viewer: user }),
    renderOptions(req) {
      return { funcs: { say: (key: 'yes' | 'no') => '' }, locals: { perRequest: user } };
    },
    load: { 'loaded.html': async () => ({ order }), 'rows.html#row': () => ({ order }) },
  };
}
const app = express();
const engine = expressViews(app, options());
const mail = createEngine({ root: 'mail', delims: ['<%', '%>'], funcs: { money: () => '' } });
app.set('view engine', 'ejs');
app.locals.ofApp = user;
res.locals.assigned = user;
res.locals['quoted'] ??= user;
Object.assign(res.locals, { copied: user });
res.locals.member = null;
res.locals.member = user;
res.locals.item = user;
res.locals.item = order;
res.locals.problems = {};
res.locals.recent = [];
res.locals.recent = [order];
res.locals.theme = 'dark';

function show(name: string, title: string, data: object = {}, options?: RenderOptions) {
  res.view(name, { title, ...data }, options);
}
const showHtml = <Data extends object>(name: string, data: Data) => show(\`\${name}.html\`, '', data);
function showChanged(name: string, data: Record<string, unknown>) {
  data.added = 1;
  res.render(name, data);
}
function ping(name: string): void { res.render(name, { order }); pong(name); }
function pong(name: string): void { ping(name); }
const withTitle = (data: object) => ({ title: '', ...data });`;

  // prettier-ignore
  checkPages(prelude, {
    'each way to render': [
      `app.get('/', (req, res) => res.render('PAGE.html', { order }))`,
      `express.Router().get('/', (req, out) => out.status(404).render('PAGE', { order }, () => {}))`,
      `res.view('PAGE.html', { order })`,
      `app.render('PAGE.html', { order }, () => {})`,
      `engine.render('PAGE.html', { order })`,
      `engine.renderBytes('PAGE.html', { order })`,
      `engine.renderAsync('PAGE.html', { order })`,
      `engine.renderStream('PAGE.html', { order })`,
      `{ const name = 'PAGE.html', data = { order }; res.render(name, data) }`,
      `res.render(flag ? 'PAGE.html' : 'a.html', { order })`,
      `res.render(flag ? 'PAGE.html' : 'a.html', { ...{ order }, more: 1 })`,
    ].map((code) => [code, ...SLIP]),
    "through the application's own functions": [
      [`show('PAGE.html', '', { order })`, '{{.title}}{{.order.rsh}}', /"rsh"/],
      [`show('PAGE.html', '')`, '{{.title}}{{.order}}', /no field "order"/],
      [`show('PAGE.html', '', order, { fragment: 'row' })`, '{{.order.id}}{{block "row" .}}{{.rsh}}{{end}}', /"rsh"/],
      [`showHtml('PAGE', { order })`, ...SLIP],
      [`showHtml('PAGE-gone', {})`, 'x', /no page/],
      [`pong('PAGE.html')`, '{{.order.id}}'],
      [`showChanged('PAGE.html', { order })`, '{{.added}}'],
      [`res.render('PAGE.html', withTitle({ order }))`, '{{.title}}{{.order.id}}'],
      [`res.render('PAGE.html', { ...(flag ? { order } : {}) })`, '{{.user}}', /no field "user"/],
    ],
    'what is no render of these pages': [
      [`({ render(name: string, data: object) {} }).render('PAGE.html', { order })`, '{{.order.rsh}}'],
      [`mail.render('PAGE.html', { order }); mail.render('welcome.html')`, '{{.order.rsh}}'],
      [`res.render(text + 'PAGE', { order })`, '{{.order.rsh}}'],
      [`res.render('PAGE.html', { order }); res.render('legacy'); res.render('legacy.pug')`, '{{.order.id}}'],
    ],
    'a page that does not exist': [
      [`res.render('PAGE-gone.html')`, 'x', /no page/],
      [`engine.render('PAGE-gone')`, 'x', /no page/],
      ['res.render(`${kind}.html`, { order }) // PAGE', 'x', /"b\.html"/],
      [`res.render('laoded') // PAGE`, 'x', /Did you mean "loaded/],
      [`res.view('PAGE.html', {}, { layout: 'gone' })`, 'x', /"gone"/],
      [`res.view('PAGE.html', {}, { fragment: 'gone' })`, 'x', /"gone"/],
    ],
    'layouts and fragments': [
      [`res.view('PAGE.html', { heading: '' }, { layout: 'titled' })`, '{{define "body"}}{{.heading}}{{end}}'],
      [`res.view('PAGE.html', { order }, { layout: flag ? 'plain' : 'titled' })`, '{{define "body"}}x{{end}}', /no field "heading"/],
      [`res.view('PAGE.html', { order }, { layout: text })`, ...SLIP],
      [`res.view('PAGE.html', order, { fragment: 'row' })`, '{{range .all}}{{block "row" .}}{{.id}}{{.rsh}}{{end}}{{end}}', /"rsh"/],
      [`res.render('PAGE.html#row', order)`, '{{.title}}{{block "row" .}}{{.id}}{{.rsh}}{{end}}', /"rsh"/],
      [`res.view('PAGE.html', { order }, { fragment: ['a', 'b'] })`, '{{.title}}{{block "a" .}}{{end}}{{block "b" .}}{{.ordr}}{{end}}', /"ordr"/],
      [`res.view('PAGE.html', { order }, { fragment: flag ? 'row' : undefined })`, '{{.order.rsh}}{{block "row" .}}{{end}}', /"rsh"/],
      [`res.view('PAGE.html', order, { fragment: text })`, '{{.title}}{{block "row" .}}{{.id}}{{end}}'],
    ],
    'loaders': [
      [`app.get('/', viewRoute('PAGE.html'))`, '{{.params.id}}{{.query.q}}{{.parms.id}}', /"parms"/],
      [`app.get('/', viewRoute('loaded.html')) // PAGE`, 'x', /Order has no field "loadedSlip"/],
      [`res.render('rows.html#row') // PAGE`, 'x', /Order has no field "rowSlip"/],
      [`res.render('elsewhere.html') // PAGE`, 'x', /Order has no field "declaredSlip"/],
    ],
    'locals': [
      ...'viewer perRequest ofApp assigned quoted copied declared ofExpress'.split(' ').map((name) =>
        [`res.render('PAGE.html')`, `{{.${name}.name}}{{locals.${name}.nmae}}`, /^User has no field "nmae"/]),
      [`res.view('PAGE.html', {}, { locals: { own: user } })`, '{{.own.nmae}}', /^User has no field/],
      [`res.view('PAGE.html', {}, passed)`, '{{.own.name}}'],
      [`res.render('PAGE.html', () => {})`, '{{if .veiwer}}{{end}}', /Did you mean "viewer"/],
      [`res.render('PAGE.html', { viewer: order })`, '{{.viewer.id}}{{locals.viewer.name}}'],
      [`res.render('PAGE.html')`, '{{with .site.owner}}{{.nmae}}{{end}}{{.member.name}}', /"nmae"/, /\.member may be null/],
      [`res.render('PAGE.html')`, '{{.item.name}}{{.item.id}}{{.problems.email}}{{if eq .theme "light"}}{{end}}'],
      [`res.render('PAGE.html')`, '{{range .recent}}{{.rsh}}{{end}}', /"rsh"/],
      [[`res.render('PAGE.html', { errors: {} })`, `res.render('PAGE.html', { errors: { email: '' } })`], '<b>{{.errors.email}}</b>{{if .errors.phone}}{{end}}', /"phone"/],
    ],
    'functions': [
      [`res.render('PAGE.html')`, '{{money 1}}{{money "1"}}', /money needs a number/],
      [`res.render('PAGE.html')`, '{{say "yes"}}{{say "maybe"}}', /say needs "yes" or "no"/],
      [`res.view('PAGE.html', {}, { funcs: { own: (on: boolean) => '' } })`, '{{own true}}{{own 1}}', /own needs a boolean/],
      [`res.render('PAGE.html')`, '{{mony 1}}', /no function "mony"/],
    ],
  }, {
    packages: named('express', '@types/express'),
    files: {
      ...files,
      'src/funcs.ts': `export function money(cents: number) { return ''; }`,
      'src/app.test.ts': `declare const res: any; res.render('gone.html');`,
      'views/a.html': '{{.order.id}}',
      'views/failed.html': '{{add .status 1}}{{.error.message}}{{.viewer.name}}',
      'views/loaded.html': '{{.params.id}}{{.order.id}}{{.order.loadedSlip}}',
      'views/rows.html': '{{block "row" .}}{{.order.rowSlip}}{{end}}',
      'views/elsewhere.html': '{{.order.declaredSlip}}',
    },
  });
});

describe('Fastify and fetch', () => {
  const prelude = `${IMPORTS}
import fastifyView from '@fastify/view';
import Fastify, { type FastifyReply } from 'fastify';
import { Hono } from 'hono';
import views, { forFastifyView, viewRoute } from 'gopherview/fastify';
import { fetchViews } from 'gopherview/fetch';

declare const reply: FastifyReply, request: Request;
const app = Fastify();
await app.register(views, { locals: () => ({ viewer: user }), funcs: { money: (cents: number) => '' } });
await app.register(fastifyView, forFastifyView({}, { propertyName: 'page', defaultContext: { context: user } }));
await app.register(fastifyView, { engine: { ejs: {} }, root: 'old', layout: 'main.ejs', propertyName: 'old' });
const web = fetchViews({ data: { site: user } });
const { engine } = web;
reply.locals.assigned = user;
reply.locals = {};
reply.locals = { replaced: user };
reply.locals = { ...reply.locals, spread: user };
const hono = new Hono<{ Variables: { ofHono: User } }>();`;

  // prettier-ignore
  checkPages(prelude, {
    'each way to render': [
      `app.get('/', (request, reply) => reply.view('PAGE.html', { order }))`,
      `app.get('/', async (request, out) => out.code(404).viewAsync('PAGE.html', { order }))`,
      `app.view('PAGE.html', { order })`,
      `app.view('PAGE.html', { order }, () => {})`,
      `app.viewEngine.render('PAGE.html', { order })`,
      `reply.page('PAGE.html', { order })`,
      `reply.pageAsync('PAGE.html', { order })`,
      `web.respond(request, 'PAGE.html', { order }, { status: 201 })`,
      `web.engine.render('PAGE.html', { order })`,
    ].map((code) => [code, ...SLIP]),
    'options': [
      [`app.get('/', viewRoute('PAGE.html', { layout: 'titled' }))`, '{{define "body"}}{{.params.id}}{{end}}', /"heading"/],
      [`web.respond(request, 'PAGE.html', {}, { layout: 'titled' })`, '{{define "body"}}x{{end}}'],
      [`reply.view('PAGE.html')`, '{{money "1"}}', /money needs a number/],
      [`reply.old('PAGE.ejs'); reply.old('gone')`, 'x'],
      [`web.respond(request, 'PAGE-gone.html')`, 'x', /no page/],
    ],
    'locals': [
      ...'viewer context site assigned replaced spread'.split(' ').map((name) =>
        [`reply.view('PAGE.html')`, `{{.${name}.name}}{{.${name}.nmae}}`, /^User has no field "nmae"/]),
      [`reply.view('PAGE.html')`, '{{.nobody}}', /no field "nobody"/],
      [`hono.get('/', (c) => web.respond(c.req.raw, 'PAGE.html', {}, { locals: c.var }))`, '{{.ofHono.nmae}}', /"nmae"/],
    ],
  }, { packages: named('fastify', '@fastify/view', 'hono'), files });
});

describe('JavaScript', () => {
  const SETUP = `
/** @typedef {{ id: number, rush: boolean, note?: string }} Order */
/** @returns {Promise<Order>} */
async function find() { return JSON.parse(''); }
/** @param {{ id: number, note?: string }} order */
function link(order) { return ''; }
const app = express();
const engine = expressViews(app, { funcs: { link, loose: (a, b) => a } });
app.use((req, res, next) => { res.locals.viewer = { name: 'Ada' }; res.locals.query = req.query; });`;

  const route = (body: string) => `app.get('/', async (req, res) => { ${body} })`;
  // prettier-ignore
  const groups = {
    'by inference and JSDoc': [
      [route(`res.render('PAGE.html', { order: await find() })`), ...SLIP],
      [route(`res.status(404).view('PAGE.html', { order: await find() })`), ...SLIP],
      [route(`res.render('PAGE.html', { order: /** @type {Order} */ (req.body) })`), ...SLIP],
      [`async function PAGE(req, res) { res.render('PAGE.html', { order: await find() }) }`, ...SLIP],
      [route(`res.render('PAGE.html', { rows: [1].map((n) => ({ count: n })) })`), '{{range .rows}}{{.cuont}}{{end}}', /"cuont"/],
      [route(`res.render('PAGE.html')`), '{{.query.q}}{{.viewer.nmae}}', /"nmae"/],
      [route(`res.render('PAGE.html')`), '{{loose 1}}{{link (dict "id" 1)}}{{link (dict "id" "1")}}', /"id" can be a string/],
      [route(`res.render('PAGE-gone.html')`), 'x', /no page/],
    ],
    'objects that are filled later': [
      [route(`const data = { a: 1, late: null }; data.added = 1; data.late = { b: 1 }; res.render('PAGE.html', data)`), '{{.added}}{{.late.b}}'],
      [route(`const errors = {}; errors[req.path] = ''; res.render('PAGE.html', { errors })`), '{{upper .errors.email}}'],
      [route(`const rows = []; rows.push({ a: 1 }); let one; one = rows[0]; res.render('PAGE.html', { rows, one })`), '{{range .rows}}{{.a}}{{end}}{{.one.a}}'],
      [route(`res.render('PAGE.html', { ...req.body, params: req.params })`), '{{.email}}{{upper .params.id}}'],
    ],
  };
  const config = (strict: boolean) =>
    JSON.stringify({ compilerOptions: { module: 'nodenext', lib: ['es2023'], strict } });

  describe('as ES modules, strict, with @types/express', () => {
    const imports = `import express from 'express'; import { expressViews } from 'gopherview/express';`;
    checkPages(imports + SETUP, groups, {
      main: 'app.js',
      packages: named('express', '@types/express'),
      files: { 'jsconfig.json': config(true) },
      args: ['--project', 'jsconfig.json'],
    });
  });

  describe('as CommonJS, not strict, with no types for Express, on TypeScript 5.9', () => {
    const imports = `const express = require('express'); const { expressViews } = require('gopherview/express');`;
    checkPages(imports + SETUP, groups, {
      main: 'app.js',
      packages: { typescript: 'typescript5' },
      files: { 'jsconfig.json': config(false), 'package.json': '{}' },
      args: ['--project', 'jsconfig.json'],
    });
  });
});
