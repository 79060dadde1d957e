import assert from 'node:assert/strict';
import { it } from 'node:test';
import ts from 'typescript';
import { pages, read, tokensIn } from './manual.ts';

const entryPoints = {
  gopherview: 'src/index.ts',
  'gopherview/express': 'src/adapters/express/index.ts',
  'gopherview/fastify': 'src/adapters/fastify/index.ts',
  'gopherview/fetch': 'src/adapters/fetch/index.ts',
};

const statementsIn = (source) =>
  ts.createSourceFile('module.ts', source, ts.ScriptTarget.Latest).statements;

/** Types too, which importing the module would not show. */
function exportsOf(path) {
  return statementsIn(read(path)).flatMap(({ exportClause, modifiers, name }) => {
    if (exportClause) return (exportClause.elements ?? [exportClause]).map(nameOf);
    return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ? [name.text] : [];
  });
}

const nameOf = ({ name }) => name.text;

/** The name that each piece of code in the reference begins with. */
const documented = tokensIn(read('docs/api.md'), 'codespan').map(
  ({ text }) => /^(?:new )?(\w*)/.exec(text)[1],
);

function assertDocumented(names) {
  assert.notEqual(names.length, 0);
  const missing = names.filter((name) => !documented.includes(name));
  assert.deepEqual(missing, []);
}

for (const [name, path] of Object.entries(entryPoints)) {
  it(`the reference has every export of ${name}`, () => assertDocumented(exportsOf(path)));
}

for (const path of [
  'src/core/options.ts',
  'src/adapters/http/options.ts',
  'src/adapters/http/responder/options.ts',
]) {
  it(`the reference has every option in ${path}`, () => {
    const options = statementsIn(read(path))
      .filter((each) => ts.isInterfaceDeclaration(each) && /(Options|Choice)$/.test(nameOf(each)))
      .flatMap(({ members }) => members.map(nameOf));
    assertDocumented(options);
  });
}

it('examples import only what is exported, also those that are not run', () => {
  const imports = pages
    .flatMap((page) => tokensIn(read(page), 'code'))
    .filter(({ lang }) => /^[jt]s\b/.test(lang))
    .flatMap(({ text }) => statementsIn(text).filter(ts.isImportDeclaration))
    .filter(({ moduleSpecifier }) => moduleSpecifier.text.startsWith('gopherview'));
  assert.notEqual(imports.length, 0);
  for (const { moduleSpecifier, importClause } of imports) {
    const from = moduleSpecifier.text;
    assert.ok(from in entryPoints, `${from} is not for users`);
    for (const name of importClause?.namedBindings.elements.map(nameOf) ?? []) {
      assert.ok(exportsOf(entryPoints[from]).includes(name), `${from} has no ${name}`);
    }
  }
});
