/**
 * What Node loads on first use, since a plain page does not need it. The source imports it as it
 * does anything else. In the Node bundle alone, each import that is listed here loads its chunk when
 * one of its names is first read, so an importer must not read or re-export them as it loads.
 */
import { readFileSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import { entries } from './entries.js';

const chunks = {
  checker: {
    importers: ['src/api/create-engine.ts'],
    modules: [
      'src/tools/check/audit.ts',
      'src/tools/check/warnings/index.ts',
      'src/tools/check/warnings/inspector.ts',
    ],
  },
  xml: { importers: ['src/api/create-engine.ts'], modules: ['src/core/escape/xml/dialect.ts'] },
  markup: {
    importers: ['src/core/markup/index.ts'],
    modules: [
      'src/core/markup/attributes/file.ts',
      'src/core/markup/odd-characters.ts',
      'src/core/markup/parts/file.ts',
      'src/core/markup/parts/lower.ts',
      'src/core/markup/survey.ts',
    ],
  },
  entities: { importers: ['src/core/escape/scan.ts'], modules: ['entities/decode'] },
  glob: { importers: ['src/api/templates.ts'], modules: ['src/adapters/files/glob.ts'] },
};

export const deferredEntries = Object.keys(chunks).map((name) => ({
  in: `deferred:${name}`,
  out: name,
}));

/**
 * esbuild makes a chunk for each set of entries that share code. So that the engine stays in few
 * files, what loads after it or for a tool is made to import all of it.
 */
const ENGINE = 'src/api/create-engine.ts';
const WHOLE_ENGINE = `\nimport 'whole-engine';`;

function entryOf(modules) {
  const lines = modules.map((module) => `export * from '${module.replace(/^src\//, './$&')}';`);
  return { contents: lines.join('\n') + WHOLE_ENGINE, resolveDir: '.' };
}

export const deferImports = {
  name: 'defer-imports',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^deferred:/ }, ({ path }) => ({
      path: path.replace('deferred:', ''),
      namespace: 'deferred',
    }));
    onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => entryOf(chunks[path].modules));
    onLoad({ filter: /./, namespace: 'on-demand' }, ({ path }) => entryOf([path]));
    onLoad({ filter: /[\\/]tools[\\/]/, namespace: 'file' }, ({ path }) => {
      if (!entries.some(({ source }) => resolve(source) === path)) return undefined;
      return { contents: readFileSync(path, 'utf8') + WHOLE_ENGINE, loader: 'ts' };
    });
    onResolve({ filter: /^whole-engine$/ }, () => ({ path: resolve(ENGINE), sideEffects: true }));

    onResolve({ filter: /./, namespace: 'file' }, ({ path, importer, kind }) => {
      const own = relative('.', importer).replaceAll(sep, '/');
      if (!own.startsWith('src/')) return undefined;
      const module = path.startsWith('.') ? posix.join(own, '..', path) : path;
      if (kind === 'dynamic-import') return { path: module, namespace: 'on-demand' };
      const name = Object.keys(chunks).find(
        (each) => chunks[each].importers.includes(own) && chunks[each].modules.includes(module),
      );
      return name && { path: `deferred:${name}`, external: true };
    });
  },
};

/**
 * Takes a chunk as CommonJS, which reads an imported name from its module at each use. The first
 * read puts the real module in the place of a stand-in.
 */
export function withDeferredRequires(code) {
  return code.replace(
    /var (\w+) = require\("deferred:(\w+)"\)/g,
    'var $1 = new Proxy({}, { get: (_, name) => ($1 = require("./$2.cjs"))[name] })',
  );
}
