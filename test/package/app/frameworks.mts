import fastifyStatic from '@fastify/static';
import express from 'express';
import Fastify from 'fastify';
import * as forExpress from 'gopherview/express';
import * as forFastify from 'gopherview/fastify';

const app = express();
forExpress.expressViews(app, { locals: (req) => ({ path: req.path }), htmx: true }).check();
app.engine('html', forExpress.expressEngine({ cache: true }));
app.use(forExpress.hideTemplates(express.static)('site', { maxAge: '1d' }));
app.get('/users/:id', forExpress.viewRoute('profile'));
app.get('/', (_req, res) => {
  res.status(201).view('home', [1], { fragment: 'row' });
  res.render('home', { name: 'Ann' }, (error, html) => res.send(error ? error.message : html));
  // @ts-expect-error -- a layout is a name, or false
  res.view('home', {}, { layout: true });
});
// @ts-expect-error -- the plain hook sees no request
forExpress.expressEngine({ errorPage: '500' });

const fastify = Fastify();
await fastify.register(forFastify.fastifyViews, { locals: async ({ url }) => ({ url }) });
await fastify.register(fastifyStatic, { root: '/site', allowedPath: forFastify.hideTemplates() });
fastify.get('/users/:id', forFastify.viewRoute('profile'));
fastify.get('/', async (_request, reply) => {
  reply.locals.user = 'Ann';
  const html: string = await reply.viewAsync('home');
  return reply.code(201).view('home', { html }, { layout: false });
});
export const mail: string = await fastify.view('mail', { name: 'Ann' });
// @ts-expect-error -- there is no such option
await fastify.register(forFastify.fastifyViews, { rot: 'views' });

const http2 = Fastify({ http2: true });
await http2.register(forFastify.fastifyViews, { root: 'views' });
http2.get('/users/:id', forFastify.viewRoute('profile'));
