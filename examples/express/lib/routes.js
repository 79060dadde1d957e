import { Router } from 'express';
import { checkArticle } from './form.js';
import { flash } from './session.js';

export function articleRoutes(articles) {
  const router = Router();

  router.param('id', (req, res, next, id) => {
    req.article = /^[1-9]\d*$/.test(id) && articles.find(Number(id));
    next(req.article ? undefined : 'route');
  });

  router.get('/', (req, res) => {
    res.render('list', { articles: articles.list() });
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

  router.get('/articles/:id', ({ article }, res) => {
    res.render('article', { article });
  });

  router.get('/articles/:id/edit', ({ article }, res) => {
    res.render('edit', { article, form: article });
  });

  router.put('/articles/:id', (req, res) => {
    const { article } = req;
    const { form, errors } = checkArticle(req);
    if (errors) return res.status(422).render('edit', { article, form, errors });
    articles.update(article, form);
    flash(req, `Saved “${form.title}”.`);
    res.redirect(303, `/articles/${article.id}`);
  });

  router.delete('/articles/:id', (req, res) => {
    articles.remove(req.article);
    flash(req, `Deleted “${req.article.title}”.`);
    res.redirect(303, '/');
  });

  return router;
}
