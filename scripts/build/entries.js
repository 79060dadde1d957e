/**
 * What users can import. To add an entry, add a line: the build writes it into package.json.
 * `portable` stands in for `source` on platforms that have none of Node's modules.
 */
export const entries = [
  { name: 'index', source: 'src/index.ts' },
  { name: 'express', source: 'src/adapters/express/index.ts' },
  { name: 'fastify', source: 'src/adapters/fastify/index.ts' },
  {
    name: 'fetch',
    source: 'src/adapters/fetch/index.ts',
    portable: 'src/adapters/fetch/portable.ts',
  },
  { name: 'runtime', source: 'src/runtime.ts' },
  { name: 'prettier', source: 'src/tools/format/prettier.ts' },
];

export const command = { name: 'cli', source: 'src/cli/main.ts' };

const modulePath = (source) => source.replace(/^src(.*)\.ts$/, 'dist/esm$1.js');
export const typesPath = (source) => source.replace(/^src(.*)\.ts$/, 'dist/types$1.d.ts');

/** `import` and `require` must reach the same files, or a program would hold each class twice. */
function conditionsOf({ name, source, portable }) {
  const module = modulePath(source);
  const elsewhere = modulePath(portable ?? source);
  return {
    types: { import: `./dist/${name}.d.ts`, default: `./${typesPath(source)}` },
    // Bundlers take this for both.
    module: portable ? { node: `./${module}`, default: `./${elsewhere}` } : `./${module}`,
    require: `./dist/cjs/${name}.cjs`,
    'module-sync': `./dist/${name}.node.js`,
    node: `./dist/${name}.js`,
    default: `./${elsewhere}`,
  };
}

const byEntry = (pair) => Object.fromEntries(entries.map(pair));

/** The fields of package.json that follow from the entries. */
export const manifestFields = {
  exports: {
    ...byEntry((entry) => [entry.name === 'index' ? '.' : `./${entry.name}`, conditionsOf(entry)]),
    './package.json': './package.json',
  },
  // TypeScript does not read `exports` under `moduleResolution: node10`.
  typesVersions: { '*': byEntry(({ name, source }) => [name, [`./${typesPath(source)}`]]) },
};
