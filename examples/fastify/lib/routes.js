/** @import { FastifyInstance, FastifyRequest } from 'fastify' */
import { Refusal } from './errors.js';
import { paragraphsOf, search } from './text.js';
import { asTitle, TITLE_RULE } from './titles.js';

const MAX_LENGTH = 50_000;
const TOO_LONG = 'This is too long to save. Move some of it to another page.';
const CONFLICT =
  'Someone saved this page while you were editing it. Your text is below; saving again replaces theirs.';

const string = { type: 'string' };
const searchSchema = {
  querystring: { type: 'object', properties: { q: { ...string, maxLength: 200, default: '' } } },
};
const saveSchema = {
  body: { type: 'object', required: ['body'], properties: { body: string, version: string } },
};

/** @typedef {FastifyRequest<{ Params: { title: string } }>} PageRequest */
/** @typedef {FastifyRequest<{ Querystring: { q: string } }>} SearchRequest */
/** @typedef {FastifyRequest<{ Params: { title: string }, Body: Form }>} SaveRequest */
/** @typedef {{ body: string, version?: string }} Form */

/**
 * @param {FastifyInstance} app
 * @param {{ pages: import('./pages.js').Pages }} options
 */
export async function routes(app, { pages }) {
  app.get('/', (request, reply) => reply.redirect('/view/FrontPage'));

  app.get('/view/:title', async (/** @type {PageRequest} */ request, reply) => {
    const title = titleIn(request);
    const page = await pages.get(title);
    if (!page) return reply.redirect(`/edit/${encodeURIComponent(title)}`);
    return reply.view('view', { page, paragraphs: paragraphsOf(page.text) });
  });

  app.get('/edit/:title', async (/** @type {PageRequest} */ request, reply) => {
    return reply.view('edit', await editor(titleIn(request)));
  });

  app.post(
    '/save/:title',
    { schema: saveSchema },
    async (/** @type {SaveRequest} */ request, reply) => {
      const title = titleIn(request);
      const { body, version } = request.body;
      const text = body.replace(/\r\n?/g, '\n');
      if (text.length > MAX_LENGTH) {
        // The version stays the one that was edited, so that a conflict is still found.
        const form = await editor(title);
        return reply
          .code(422)
          .view('edit', { ...form, text, version: version ?? form.version, problem: TOO_LONG });
      }
      if (!(await pages.save(title, text, version))) {
        return reply.code(409).view('edit', { ...(await editor(title)), text, problem: CONFLICT });
      }
      return reply.redirect(`/view/${encodeURIComponent(title)}`, 303);
    },
  );

  app.get(
    '/search',
    { schema: searchSchema },
    async (/** @type {SearchRequest} */ request, reply) => {
      const query = request.query.q.trim();
      const results = query ? search(await pages.all(), query) : [];
      const title = asTitle(query);
      const newTitle = title && !(await pages.get(title)) ? title : undefined;
      // htmx gets just the block that it replaces. Anyone else gets the page around it too.
      const name = request.headers['hx-request-type'] === 'partial' ? 'search#results' : 'search';
      return reply.header('Vary', 'HX-Request-Type').view(name, { query, results, newTitle });
    },
  );

  app.get('/pages', async (request, reply) => reply.view('all', { pages: await pages.all() }));

  // @ts-expect-error The page needs an author, so the typed views catch this before it runs.
  app.get('/broken', (request, reply) => reply.view('broken', { page: { author: null } }));

  /** The data for the form, which starts from what is saved. @param {string} title */
  async function editor(title) {
    const page = (await pages.get(title)) ?? { title, text: '', version: '' };
    return { ...page, props: { saved: page.text, maxLength: MAX_LENGTH } };
  }
}

/** @param {PageRequest} request */
function titleIn({ params }) {
  const title = asTitle(params.title);
  if (!title) throw new Refusal(404, `No page can have that title. ${TITLE_RULE}`);
  return title;
}
