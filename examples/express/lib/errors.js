import { TemplateError } from 'gopherview';

export function notFound(req, res) {
  res.status(404).render('404', { path: req.path });
}

/** A page that fails arrives here like any other error, with none of it sent. */
export function showError(error, req, res, next) {
  if (res.headersSent) return next(error);
  if (error.status === 404) return notFound(req, res);
  if (error.status >= 400 && error.status < 500) {
    return res.status(error.status).render('refused', { status: error.status });
  }
  console.error(error);
  const showsDetail = error instanceof TemplateError && req.app.get('env') !== 'production';
  res.status(500).render('500', { detail: showsDetail && error.message });
}
