import accepts from '@fastify/accepts';
import cookie from '@fastify/cookie';
import formBody from '@fastify/formbody';
import Fastify from 'fastify';
import { assets } from './assets.ts';
import { notFound, showError } from './errors.ts';
import { rememberLanguage } from './language.ts';
import type { Pages } from './pages.ts';
import { routes } from './routes.ts';
import { refuseCrossSite, setPolicy } from './security.ts';
import { registerViews } from './views.ts';

export async function createApp(pages: Pages, { isProduction }: { isProduction: boolean }) {
  // A title that is far too long should reach our own check, and our own error page.
  const app = Fastify({ logger: { level: 'warn' }, routerOptions: { maxParamLength: 16_384 } });

  await app.register(accepts);
  await app.register(cookie);
  await app.register(formBody);
  await registerViews(app, pages, isProduction);

  app.addHook('onRequest', setPolicy);
  app.addHook('onRequest', rememberLanguage);
  app.addHook('onRequest', refuseCrossSite);
  app.setNotFoundHandler(notFound);
  app.setErrorHandler(showError);

  await app.register(assets);
  await app.register(routes, { pages });
  return app;
}
