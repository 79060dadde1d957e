import type { RequestHandler } from 'express';
import { posix } from 'node:path';
import { decodedPath, SourceGuard, type GuardOptions } from '../http/static-guard.ts';

type Names = string | readonly string[] | boolean | undefined;

/** `express.static`, but it passes over template source: `hideTemplates(express.static)('site')`. */
export function hideTemplates<Options extends { index?: Names; extensions?: Names }>(
  serveStatic: (root: string, options?: Options) => RequestHandler,
  guardOptions: GuardOptions = {},
): (root: string, options?: Options) => RequestHandler {
  const guard = new SourceGuard(guardOptions);

  return (root, options) => {
    // Through these two, a URL reaches a file that it does not name.
    const index = namesIn(options?.index ?? 'index.html');
    const extensions = namesIn(options?.extensions);
    const serveAll = serveStatic(root, options);
    const serveNamed = serveStatic(root, {
      ...(options as Options),
      index: index.filter((name) => !guard.suspects(name)),
      extensions: extensions.filter((name) => !guard.suspects(`file.${name}`)),
    });
    return (req, res, next) => {
      const path = decodedPath(req.path);
      if (guard.suspects(req.path) && !guard.isPlainPage(root, path)) return next();
      const unnamed = req.path.endsWith('/')
        ? index.map((name) => path + name)
        : extensions.map((name) => `${posix.normalize(path)}.${name}`);
      const serve = unnamed.every((each) => guard.clears(root, each)) ? serveAll : serveNamed;
      return serve(req, res, next);
    };
  };
}

function namesIn(names: Names): string[] {
  return [names].flat().filter((name) => typeof name === 'string');
}
