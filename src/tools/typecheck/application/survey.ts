/** One pass over the application's syntax, for the few nodes that are worth asking the types of. */
import type ts from 'typescript';
import { addTo } from '../../../core/views/paths/names.ts';
import type { TypeScript, Untyped } from '../model/typescript.ts';

export interface SourceSurvey extends Untyped {
  /** Every call of a name or a method, by that name. */
  readonly calls: ReadonlyMap<string, readonly ts.CallExpression[]>;
  /** The assignments to `x.locals`, or to a key of it. */
  readonly localsAssigned: readonly ts.BinaryExpression[];
  /** The packages that it imports or requires. */
  readonly packages: ReadonlySet<string>;
}

/** Tests give pages wrong names and half their data on purpose. */
const TEST_FILE = /(?:^|\/)(?:__tests__|tests?|spec)\/|\.(?:test|spec|e2e-spec)\.\w+$/;

export function surveySource(ts: TypeScript, program: ts.Program, folder: string): SourceSurvey {
  const calls = new Map<string, ts.CallExpression[]>();
  const localsAssigned: ts.BinaryExpression[] = [];
  const [added, populated, packages] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const nameOf = (node: ts.Node) =>
    ts.isPropertyAccessExpression(node)
      ? node.name.text
      : ts.isIdentifier(node)
        ? node.text
        : undefined;

  function noteCall(call: ts.CallExpression): void {
    const name = nameOf(call.expression);
    if (name === undefined) return;
    addTo(calls, name, call);
    const [first] = call.arguments;
    if (name === 'populate' && first)
      for (const [word] of first.getText().matchAll(/\w+/g)) populated.add(word);
    if (!first || !ts.isStringLiteralLike(first)) return;
    if (name === 'require') packages.add(first.text);
    if (name === 'virtual' || name === 'method') added.add(first.text);
  }

  function noteAssignment(node: ts.BinaryExpression): void {
    const { left } = node;
    if (!ts.isPropertyAccessExpression(left) && !ts.isElementAccessExpression(left)) return;
    const owner = nameOf(left.expression);
    if (nameOf(left) === 'locals' || owner === 'locals') localsAssigned.push(node);
    else if (node.flags & ts.NodeFlags.JavaScriptFile || owner === 'methods') {
      const isOwnField = left.expression.kind === ts.SyntaxKind.ThisKeyword;
      if (!isOwnField && ts.isPropertyAccessExpression(left)) added.add(left.name.text);
    }
  }

  function visit(node: ts.Node): void {
    if (ts.isCallExpression(node)) noteCall(node);
    else if (ts.isImportDeclaration(node))
      packages.add((node.moduleSpecifier as ts.StringLiteral).text);
    else if (ts.isBinaryExpression(node)) {
      const { kind } = node.operatorToken;
      if (kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment)
        noteAssignment(node);
    }
    ts.forEachChild(node, visit);
  }

  // Making the checker gives each node its parent.
  program.getTypeChecker();
  const root = `${folder.replaceAll('\\', '/')}/`;
  for (const file of program.getSourceFiles()) {
    const path = file.fileName.startsWith(root) ? file.fileName.slice(root.length) : '';
    const isOwn = !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file);
    if (isOwn && !TEST_FILE.test(path)) visit(file);
  }
  return { calls, localsAssigned, added, populated, packages };
}
