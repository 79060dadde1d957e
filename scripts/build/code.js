/** The package's JavaScript. Each function gives the text of files by their paths. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build, transform } from 'esbuild';
import { deferImports, deferredEntries, withDeferredRequires } from './deferred.js';
import { command, entries } from './entries.js';

const { browser, dependencies, peerDependencies } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

const common = {
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2023',
  write: false,
  metafile: true,
  // Paths are written into the output, and must not depend on where node_modules leads.
  preserveSymlinks: true,
  // Every other package is bundled, so that users install only the part of it that we call.
  external: ['node:*', ...Object.keys({ ...dependencies, ...peerDependencies })],
};

const relativePath = (path) => posix.relative(slashed(process.cwd()), slashed(path));
const mapLink = (file) => `//# sourceMappingURL=${posix.basename(file)}.map\n`;
const withoutDefault = (names) => names.filter((name) => name !== 'default');
const slashed = (path) => path.replaceAll('\\', '/');

/**
 * What Node runs. It is CommonJS, which every loader can load, in chunks that the entries share.
 * esbuild splits only ES modules, so each chunk is converted afterwards.
 */
export async function nodeBundle() {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: [
      ...[...entries, command].map(({ name, source }) => ({ in: source, out: name })),
      ...deferredEntries,
    ],
    plugins: [deferImports],
    platform: 'node',
    outdir: 'dist/cjs',
    outExtension: { '.js': '.cjs' },
    sourcemap: 'inline',
    // Its main entry is UMD, whose requires a bundler cannot follow.
    alias: {
      'vscode-html-languageservice': 'vscode-html-languageservice/lib/esm/htmlLanguageService.js',
    },
    inject: ['scripts/build/text-codecs.js'],
  });
  const files = { 'dist/cli/main.js': `#!/usr/bin/env node\nimport '../cjs/cli.cjs';\n` };
  for (const { path, text } of outputFiles) {
    const file = relativePath(path);
    Object.assign(files, await asCommonJs(file, text, metafile.outputs[file]));
  }
  for (const { name } of entries) {
    const { exports } = metafile.outputs[`dist/cjs/${name}.cjs`];
    files[`dist/${name}.js`] = facade(name, exports);
    files[`dist/${name}.node.js`] = nodeFacade(name, exports);
  }
  const inputs = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  return { files, inputs };
}

async function asCommonJs(file, text, { imports, exports, entryPoint }) {
  const ownUrl = `const importMetaUrl = require('node:url').pathToFileURL(__filename).href;`;
  let { code, map } = await transform(withPlainExports(text), {
    format: 'cjs',
    platform: 'node',
    sourcemap: true,
    define: { 'import.meta.url': 'importMetaUrl' },
    banner: `'use strict';${text.includes('import.meta.url') ? ownUrl : ''}`,
    // Node reads the names from this when an entry is imported.
    footer: entryPoint ? `0 && (module.exports = { ${withoutDefault(exports).join(', ')} });` : '',
  });
  // Jest refuses import(), so a chunk that is loaded on demand is required.
  for (const { path } of imports.filter(
    (each) => each.kind === 'dynamic-import' && !each.external,
  )) {
    const chunk = `"./${posix.basename(path)}"`;
    code = code.replaceAll(`import(${chunk})`, `Promise.resolve().then(() => require(${chunk}))`);
  }
  code = inAscii(withDeferredRequires(code));
  // The language server's map would be the largest, and no application's stack runs through it.
  if (entryPoint?.includes('src/tools/lsp/')) return { [file]: code };
  return { [file]: code + mapLink(file), [`${file}.map`]: withOwnSourcesOnly(JSON.parse(map)) };
}

/** Node loads such a file sooner. esbuild leaves other characters only in patterns and comments. */
function inAscii(code) {
  return code.replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** esbuild would export by getters, which are slow to make and to call, and cannot be mocked. */
function withPlainExports(text) {
  const ofChunk = /^export \{([^}]*)\};(?=\n(?:\/\*!|\/\/# sourceMappingURL))/m;
  // It only passes names on, so all of them have their values by this point.
  const ofSupport = /^__export\(support_exports, (\{[^}]*\})\);/m;
  return text
    .replace(ofChunk, (_, names) => {
      const object = `{${names.replace(/(\S+) as ([\w$]+)/g, '$2: $1')}}`;
      return `module.exports = ${object}; Object.defineProperty(module.exports, '__esModule', { value: true });`;
    })
    .replace(ofSupport, (_, getters) => `support_exports = ${getters.replaceAll('() => ', '')};`);
}

/** The source of bundled packages is large, and stack traces do not need it. */
function withOwnSourcesOnly(map) {
  const isOwn = (at) => !map.sources[at].includes('node_modules/');
  const sourcesContent = map.sourcesContent.map((text, at) => (isOwn(at) ? text : null));
  return JSON.stringify({ ...map, sourcesContent });
}

/** The names of the CommonJS entry as an ES module, in a form that any loader can follow. */
function facade(name, exported) {
  const from = `'./cjs/${name}.cjs'`;
  const named = `export { ${withoutDefault(exported).join(', ')} } from ${from};\n`;
  if (!exported.includes('default')) return named;
  // Node gives the whole of `exports` as the default, and other loaders give its `default`.
  return `${named}import entry from ${from};\nexport default entry.__esModule ? entry.default : entry;\n`;
}

/** The same for Node itself, which is slow to search an imported CommonJS file for its exports. */
function nodeFacade(name, exported) {
  return `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
const entry = require('./cjs/${name}.cjs');
export const { ${withoutDefault(exported).join(', ')} } = entry;
${exported.includes('default') ? 'export default entry.default;\n' : ''}`;
}

/**
 * What bundlers and browsers take. Each source file stays a module, since a bundler can drop a
 * whole module that is not used, but not every statement of one that is.
 */
export async function modules() {
  const options = {
    ...common,
    platform: 'neutral',
    mainFields: ['module', 'main'],
    outdir: 'dist/esm',
  };
  const entryPoints = [
    ...entries.flatMap(({ source, portable }) => [source, portable ?? []].flat()),
    ...Object.values(browser).map((path) => path.replace(/^\.\/dist\/esm(.*)\.js$/, 'src$1.ts')),
  ];
  const { inputs } = (await build({ ...options, entryPoints })).metafile;
  const { outputFiles } = await build({
    ...options,
    entryPoints: Object.keys(inputs).filter((path) => path.startsWith('src/')),
    outbase: 'src',
    chunkNames: 'vendor/[name]-[hash]',
    plugins: [keepOwnImports, slimDeclarations],
    sourcemap: 'external',
  });
  // Each module is given an import of esbuild's own helpers, which a bundler would warn of.
  // Its line stays, so that the map holds.
  const idleImport = /^import "[./]+(vendor\/)?chunk-\w+\.js";$/gm;
  const files = {};
  for (const { path, text } of outputFiles) {
    const file = relativePath(path);
    const isOwn = !file.includes('/vendor/');
    if (file.endsWith('.js'))
      files[file] = text.replace(idleImport, '') + (isOwn ? mapLink(file) : '');
    else if (isOwn) files[file] = text;
  }
  return files;
}

const keepOwnImports = {
  name: 'keep-own-imports',
  setup({ onResolve }) {
    onResolve({ filter: /^\..*\.ts$/ }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: path.replace(/ts$/, 'js'), external: true },
    );
  },
};

/**
 * Lets a bundler drop each template function that is not called, and leaves out the descriptions.
 * Only an editor reads those, and it runs the Node bundle.
 */
const slimDeclarations = {
  name: 'slim-declarations',
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]core[\\/]functions[\\/]/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace(/(?<== )(?:builtin|helper)\(/g, '/* @__PURE__ */ $&')
        .replace(/(?<=^ {2}about:\s+)(['"]).*\1/gm, "''"),
      loader: 'ts',
    }));
  },
};
