import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

const libraries = {
  'htmx.js': 'htmx.org/dist/htmx.esm.min.js',
  'stimulus.js': '@hotwired/stimulus/dist/stimulus.js',
};

/** Serves public/, and beside it the two libraries, straight from their packages. */
export async function assets(app: FastifyInstance) {
  const root = join(import.meta.dirname, '../public');
  await app.register(fastifyStatic, { root, prefix: '/assets/' });

  for (const [name, specifier] of Object.entries(libraries)) {
    const file = fileURLToPath(import.meta.resolve(specifier));
    app.get(`/assets/${name}`, (request, reply) => reply.sendFile(basename(file), dirname(file)));
  }
}
