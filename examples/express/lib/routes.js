import { Router } from 'express';
import createError from 'http-errors';
import { checkArticle } from './form.js';
import { pageOf } from './paging.js';
import { flash } from './session.js';

/** @param {ReturnType<typeof import('./articles.js').openArticles>} articles */
export function articleRoutes(articles) {
  const router = Router();

  router.get('/', (req, res) => {
    // `new URL` would throw for the path //, which this route matches too.
    const searchParams = new URLSearchParams(/\?.*/.exec(req.url)?.[0]);
    const query = searchParams.get('q')?.trim() ?? '';
    const page = pageOf(articles.list(query), searchParams.get('page'));
    res.render('list', { query, page, searchParams });
  });

  router.get('/sitemap.xml', (req, res) => {
    res.render('sitemap.xml', { origin: originOf(req), articles: articles.list() });
  });

  router.get('/robots.txt', (req, res) => {
    res.render('robots.txt', { origin: originOf(req) });
  });

  router.get('/articles/new', (req, res) => {
    res.render('new');
  });

  router.post('/articles', (req, res) => {
    const { form, errors } = checkArticle(req);
    if (errors) return res.status(422).render('new', { form, errors });
    const id = articles.create(form);
    flash(req, `Published “${form.title}”.`);
    res.redirect(303, `/articles/${id}`);
  });

  router.get('/articles/:id', (req, res) => {
    res.render('article', { article: articleOf(req) });
  });

  router.get('/articles/:id/edit', (req, res) => {
    const article = articleOf(req);
    res.render('edit', { article, form: article });
  });

  router.put('/articles/:id', (req, res) => {
    const article = articleOf(req);
    const { form, errors } = checkArticle(req);
    if (errors) return res.status(422).render('edit', { article, form, errors });
    articles.update(article, form);
    flash(req, `Saved “${form.title}”.`);
    res.redirect(303, `/articles/${article.id}`);
  });

  router.delete('/articles/:id', (req, res) => {
    const article = articleOf(req);
    articles.remove(article);
    flash(req, `Deleted “${article.title}”.`);
    res.redirect(303, '/');
  });

  function articleOf({ params: { id } }) {
    const article = /^[1-9]\d*$/.test(id) && articles.find(Number(id));
    if (!article) throw createError(404);
    return article;
  }

  return router;
}

const originOf = (req) => `${req.protocol}://${req.host}`;
