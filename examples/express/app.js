import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { expressViews } from 'gopherview/express';
import helmet from 'helmet';
import methodOverride from 'method-override';
import config from './gopherview.config.js';
import { notFound, showError } from './lib/errors.js';
import { readForm } from './lib/form.js';
import { articleRoutes } from './lib/routes.js';
import { checkCsrfToken, csrfToken, sessions, takeFlash } from './lib/session.js';

const editorFolder = fileURLToPath(new URL('.', import.meta.resolve('trix')));

export function createApp({ articles, images, secret }) {
  const app = express();

  expressViews(app, {
    ...config,
    renderOptions: (req) => ({ locale: req.get('Accept-Language') }),
    // Called only when a page is rendered, so a redirect or an image leaves the flash in place.
    locals: (req) => ({ flash: takeFlash(req), csrfToken: csrfToken(req) }),
    check: true,
    liveReload: true,
  });

  app.use(securityHeaders());
  app.use(sessions(secret));
  app.use(express.static(join(import.meta.dirname, 'public')));
  app.use('/trix', express.static(editorFolder));
  app.use('/images', express.static(images.folder, { immutable: true, maxAge: '1y' }));
  app.use(varyByLanguage);

  // The token is in the form, so the form is read first. Nothing is stored before the check.
  app.use(methodOverride('_method'), readForm, checkCsrfToken);

  app.use(articleRoutes(articles));
  app.get('/broken', (req, res) => res.render('broken', { authors: [] }));

  app.use(notFound, showError);
  return app;
}

/** So that no cache gives one visitor the dates of another's locale. */
function varyByLanguage(req, res, next) {
  res.vary('Accept-Language');
  next();
}

/** Only our own files may run, and the inline tags that carry this response's nonce. */
function securityHeaders() {
  const nonce = (req, res) => `'nonce-${(res.locals.nonce ??= randomBytes(16).toString('hex'))}'`;
  const directives = {
    scriptSrc: ["'self'", nonce],
    styleSrc: ["'self'", nonce],
    // Safari would apply it to http://127.0.0.1 too.
    upgradeInsecureRequests: null,
  };
  return helmet({ contentSecurityPolicy: { directives } });
}
