import type { RequestHandler } from 'express';
import { sourceTest, type GuardOptions } from '../http/static-guard.ts';

type Names = string | readonly string[] | boolean | undefined;

/** `express.static`, but it passes over template source: `hideTemplates(express.static)('site')`. */
export function hideTemplates<Options extends { index?: Names; extensions?: Names }>(
  serveStatic: (root: string, options?: Options) => RequestHandler,
  guard: GuardOptions = {},
): (root: string, options?: Options) => RequestHandler {
  const isSource = sourceTest(guard);
  const harmless = (names: Names, prefix = '') =>
    [names].flat().filter((name) => typeof name === 'string' && !isSource(prefix + name));

  return (root, options) => {
    const serve = serveStatic(root, {
      ...(options as Options),
      // Through these two, a URL reaches a file that it does not name.
      index: harmless(options?.index),
      extensions: harmless(options?.extensions, 'file.'),
    });
    return (req, res, next) => (isSource(req.path) ? next() : serve(req, res, next));
  };
}
