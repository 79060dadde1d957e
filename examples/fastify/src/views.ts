import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { fastifyViews } from 'gopherview/fastify';
import config from '../gopherview.config.js';
import { languages, translator } from './i18n.ts';
import { languageOf } from './language.ts';
import type { Pages } from './pages.ts';

export async function registerViews(app: FastifyInstance, pages: Pages, isProduction: boolean) {
  const load = { 'recent-changes': async () => ({ pages: (await pages.recent()).slice(0, 6) }) };

  if (isProduction) {
    const { createEngine } = await precompiledViews();
    await app.register(fastifyViews, { engine: createEngine({ load }), renderOptions });
  } else {
    const development = { check: true, liveReload: true };
    await app.register(fastifyViews, { ...config, ...development, load, renderOptions });
  }
}

function renderOptions(request: FastifyRequest) {
  const language = languageOf(request);
  // No link can lead back to the answer to a post, so that has no URL.
  const url = request.method === 'POST' ? null : URL.parse(request.url, 'http://wiki');
  return {
    locale: language,
    funcs: { t: translator(language) },
    locals: { language, languages, url: url ?? undefined },
  };
}

async function precompiledViews() {
  const folder = join(import.meta.dirname, '..');
  if (existsSync(join(folder, 'dist/views.js'))) return import('../dist/views.js');
  throw new Error(`the views are not compiled. Run "npm run build" in ${folder}.`);
}
