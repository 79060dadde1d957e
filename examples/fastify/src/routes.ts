import type { FastifyInstance } from 'fastify';
import { Refusal } from './errors.ts';
import type { Pages } from './pages.ts';
import { paragraphsOf, search } from './text.ts';
import { asTitle } from './titles.ts';

const MAX_LENGTH = 50_000;
const FEED_LENGTH = 20;

type PageRoute = { Params: { title: string } };
type ListRoute = { Querystring: { order?: unknown } };

type SaveRoute = PageRoute & { Body: { body: string; version?: string } };
const saveSchema = {
  body: {
    type: 'object',
    required: ['body'],
    properties: { body: { type: 'string' }, version: { type: 'string' } },
  },
};

type SearchRoute = { Querystring: { q: string; titlesOnly: boolean } };
const searchSchema = {
  querystring: {
    type: 'object',
    properties: {
      q: { type: 'string', maxLength: 200, default: '' },
      titlesOnly: { type: 'boolean', default: false },
    },
  },
};

export async function routes(app: FastifyInstance, { pages }: { pages: Pages }) {
  app.get('/', (request, reply) => reply.redirect('/view/FrontPage'));

  app.get<PageRoute>('/view/:title', async (request, reply) => {
    const title = titleIn(request.params);
    const page = await pages.get(title);
    if (!page) return reply.redirect(`/edit/${encodeURIComponent(title)}`);
    return reply.view('view', { page, paragraphs: paragraphsOf(page.text) });
  });

  app.get<PageRoute>('/edit/:title', async (request, reply) => {
    return reply.view('edit', await editor(titleIn(request.params)));
  });

  app.post<SaveRoute>('/save/:title', { schema: saveSchema }, async (request, reply) => {
    const title = titleIn(request.params);
    const { body, version } = request.body;
    const text = body.replace(/\r\n?/g, '\n');
    if (text.length > MAX_LENGTH) {
      // The version stays the one that was edited, so that a conflict is still found.
      const form = await editor(title);
      return reply
        .code(422)
        .view('edit', { ...form, text, version: version ?? form.version, problem: 'tooLong' });
    }
    if (!(await pages.save(title, text, version))) {
      return reply.code(409).view('edit', { ...(await editor(title)), text, problem: 'conflict' });
    }
    return reply.redirect(`/view/${encodeURIComponent(title)}`, 303);
  });

  app.get<SearchRoute>('/search', { schema: searchSchema }, async (request, reply) => {
    const { q, titlesOnly } = request.query;
    const query = q.trim();
    const results = query ? search(await pages.all(), query, { titlesOnly }) : [];
    const title = asTitle(query);
    const newTitle = title && !(await pages.get(title)) ? title : undefined;
    // htmx gets just the blocks that it replaces. Anyone else gets the page around them too.
    const isPartial = request.headers['hx-request-type'] === 'partial';
    const fragment = isPartial ? ['results', 'languages'] : undefined;
    return reply
      .header('Vary', `${String(reply.getHeader('Vary'))}, HX-Request-Type`)
      .view('search', { query, titlesOnly, results, newTitle }, { fragment });
  });

  app.get<ListRoute>('/pages', async (request, reply) => {
    const order = request.query.order === 'changed' ? 'changed' : 'title';
    const listed = order === 'changed' ? await pages.recent() : await pages.all();
    return reply.view('all', { order, pages: listed });
  });

  app.get('/feed.atom', async ({ protocol, host }, reply) => {
    const recent = (await pages.recent()).slice(0, FEED_LENGTH);
    return reply.view('feed.atom', {
      origin: `${protocol}://${host}`,
      updated: recent[0]?.changed ?? new Date(),
      pages: recent.map((page) => ({ ...page, paragraphs: paragraphsOf(page.text) })),
    });
  });

  app.get('/broken', (request, reply) => reply.view('broken', { authors: [] }));

  /** The data for the form, which starts from what is saved. */
  async function editor(title: string) {
    const page = (await pages.get(title)) ?? { title, text: '', version: '' };
    return { ...page, saved: page.text, maxLength: MAX_LENGTH };
  }
}

function titleIn(params: PageRoute['Params']) {
  const title = asTitle(params.title);
  if (!title) throw new Refusal(404, 'badTitle');
  return title;
}
