import { assemble } from '../../src/api/create-engine.ts';

/** What `check` and a render with the cache off say of `page.html`, and what that prints. */
export function examine(page, data?, { templates = {}, render = {}, ...options } = {}) {
  const rendered = [];
  const { engine, audit } = assemble({
    templates: { ...templates, 'page.html': page },
    cache: false,
    onWarning: (warning) => rendered.push(warning),
    ...options,
  });
  const checked = audit().warnings();
  let output;
  try {
    output = engine.render('page.html', data, render);
  } catch (error) {
    output = error;
  }
  return { checked, rendered, output };
}
