/** The declarations of the entries, and of what those name. `npm run typecheck` does the checking. */
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { entries, typesPath } from './entries.js';

// An import takes three times as long, since Node first searches the file for its exports.
const ts = createRequire(import.meta.url)('typescript');

/**
 * There is one set, marked as CommonJS so that both kinds of module may import it. A project then
 * has one `Views` to augment, whichever way each of its files loads the package.
 */
export function declarations() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const sources = new Set(entries.map(({ source }) => source));
  Object.assign(options, { noEmit: false, noCheck: true, emitDeclarationOnly: true });
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram([...sources], options, host);

  const files = { 'dist/types/package.json': '{ "type": "commonjs" }\n' };
  for (const source of sources) {
    const text = declarationOf(program, source);
    files[typesPath(source)] = text;
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) sources.add(posix.join(source, '..', fileName));
    }
  }
  for (const { name, source } of entries) {
    const from = `'${typesPath(source).replace(/^dist(.*)\.d\.ts$/, '.$1.js')}'`;
    files[`dist/${name}.d.ts`] = `export * from ${from};\n`;
    if (hasDefaultExport(program, source)) {
      files[`dist/${name}.d.ts`] +=
        `import entry from ${from};\ndeclare const value: typeof entry extends { default: infer It } ? It : typeof entry;\nexport default value;\n`;
    }
  }
  return files;
}

function declarationOf(program, source) {
  let text;
  const { diagnostics } = program.emit(program.getSourceFile(source), (_, it) => (text = it));
  if (diagnostics.length === 0) return text;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

function hasDefaultExport(program, source) {
  const module = program.getTypeChecker().getSymbolAtLocation(program.getSourceFile(source));
  return module.exports.has('default');
}
