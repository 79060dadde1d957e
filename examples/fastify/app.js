import { existsSync } from 'node:fs';
import { join } from 'node:path';
import formBody from '@fastify/formbody';
import Fastify from 'fastify';
import { fastifyViews } from 'gopherview/fastify';
import config from './gopherview.config.js';
import { assets } from './lib/assets.js';
import { notFound, showError } from './lib/errors.js';
import { routes } from './lib/routes.js';
import { refuseCrossSite, setPolicy } from './lib/security.js';

/**
 * @param {import('./lib/pages.js').Pages} pages
 * @param {{ isProduction: boolean }} options
 */
export async function createApp(pages, { isProduction }) {
  // A title that is far too long should reach our own check, and our own error page.
  const app = Fastify({ logger: { level: 'warn' }, routerOptions: { maxParamLength: 16_384 } });

  const load = {
    'recent-changes': async () => {
      const newestFirst = (await pages.all()).sort((a, b) => +b.changed - +a.changed);
      return { pages: newestFirst.slice(0, 6) };
    },
  };
  await app.register(
    fastifyViews,
    isProduction
      ? { engine: (await precompiledViews()).createEngine({ load }) }
      : { ...config, load, check: true, liveReload: true },
  );

  app.addHook('onRequest', setPolicy);
  app.addHook('onRequest', refuseCrossSite);
  app.setNotFoundHandler(notFound);
  app.setErrorHandler(showError);

  await app.register(formBody);
  await app.register(assets);
  await app.register(routes, { pages });
  return app;
}

async function precompiledViews() {
  if (existsSync(join(import.meta.dirname, 'dist/views.js'))) return import('./dist/views.js');
  throw new Error(`the views are not compiled. Run "npm run build" in ${import.meta.dirname}.`);
}
