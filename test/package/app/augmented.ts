// Checked beside the views.d.ts that `gopherview types` writes.
import express from 'express';
import Fastify from 'fastify';
import { createEngine, type Engine } from 'gopherview';
import { expressViews } from 'gopherview/express';
import plugin, { fastifyViews } from 'gopherview/fastify';
import { fetchViews } from 'gopherview/fetch';
import { TemplateError, type Engine as Precompiled } from 'gopherview/runtime';

declare module 'gopherview' {
  interface ViewLocals {
    user: string;
  }
}

const engine: Engine & Precompiled = createEngine();
export const lineOf = (error: unknown) => error instanceof TemplateError && error.line;

export function renders(): void {
  engine.render('account', { plan: 'free' });
  // @ts-expect-error -- the page prints plan, which is no local
  engine.render('account', {});
  // @ts-expect-error -- there is no such page
  engine.render('acount', { plan: 'free' });
}

const app = express();
expressViews(app);
app.get('/', (_req, res) => {
  res.view('account', { plan: 'free' });
  // @ts-expect-error -- as above
  res.view('account', {});
});

const fastify = Fastify();
void fastify.register(plugin, { htmx: true });
fastify.get('/', (_request, reply) => {
  // @ts-expect-error -- as above
  reply.view('account', {});
  return reply.view('account', { plan: 'free' });
});
// @ts-expect-error -- there is no such option
export const wrong: Parameters<typeof plugin>[1] = { rot: 'views' };

export function responds(request: Request): Promise<Response> {
  const views = fetchViews({ engine });
  // @ts-expect-error -- as above
  void views.respond(request, 'account', {});
  return views.respond(request, 'account', { plan: 'free' }, { status: 201 });
}

console.log(plugin === fastifyViews);
