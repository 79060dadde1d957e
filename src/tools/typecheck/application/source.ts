/** Reads values in the application's source, which tells more than their declared types do. */
import type ts from 'typescript';
import { shown } from '../../../adapters/files/index.ts';
import type { Place, Source } from '../../../core/source.ts';
import {
  ANYTHING,
  BLANK,
  hasAnyKey,
  isNothing,
  isObjectLike,
  layered,
  MISSING,
} from '../model/types.ts';
import { recordOf, type Type } from '../model/types.ts';
import { once, type TypeReader, type TypeScript } from '../model/typescript.ts';

/** Stands for a value that is only known as the application runs. */
export const COMPUTED = Symbol('computed');

export class SourceReader {
  readonly ts: TypeScript;
  readonly checker: ts.TypeChecker;
  readonly types: TypeReader;
  /** What the parameters stand for, inside `inCall`. */
  readonly #arguments = new Map<ts.Node, ts.Expression | undefined>();
  readonly #sources = new Map<ts.SourceFile, Source>();

  constructor(types: TypeReader) {
    this.ts = types.ts;
    this.checker = types.checker;
    this.types = types;
  }

  placeOf(node: ts.Node): Place {
    const file = node.getSourceFile();
    const source = this.#sources.get(file) ?? { name: shown(file.fileName), text: file.text };
    this.#sources.set(file, source);
    return { source, start: node.getStart(), end: node.end };
  }

  /** Reads the inside of a function as one call of it would run. */
  inCall<Result>(callee: ts.SignatureDeclaration, call: ts.CallExpression, read: () => Result) {
    const body = 'body' in callee ? (callee.body?.getText() ?? '') : '';
    const isChanged = (name: string) =>
      new RegExp(`assign\\(${name}\\b|(?<![.\\w])${name}(?:[.[][^\\s=]*)?\\s*[|?&+]*=[^=>]`).test(
        body,
      );
    const parameters = callee.parameters.filter(({ name }) => name.getText() !== 'this');
    parameters.forEach((parameter, at) => {
      const name = parameter.name.getText();
      if (/^\w+$/.test(name) && !parameter.dotDotDotToken && !isChanged(name))
        this.#arguments.set(parameter, call.arguments[at] ?? parameter.initializer);
    });
    const result = read();
    for (const parameter of parameters) this.#arguments.delete(parameter);
    return result;
  }

  /** The declaration of what a name stands for. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    const { ts, checker } = this;
    const named = ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    const isAlias = named && named.flags & ts.SymbolFlags.Alias;
    return (isAlias ? checker.getAliasedSymbol(named) : named)?.valueDeclaration;
  }

  /** Of an object that is written out, each key has its exact type: `false`, and not any boolean. */
  typeOf(given: ts.Node): Type {
    const { ts, checker, types } = this;
    const node = this.#unwrapped(given, false);
    const parameter = this.#boundParameter(node);
    if (parameter) {
      const argument = this.#arguments.get(parameter);
      return argument ? this.typeOf(argument) : MISSING;
    }
    const whole = () => types.read(checker.getTypeAtLocation(node));
    if (!ts.isObjectLiteralExpression(node))
      return this.#spreadsUnseen(this.#objectOf(node)) ? layered(ANYTHING, whole()) : whole();
    const isBound = (each: ts.Node) =>
      ts.isSpreadAssignment(each) && this.#boundParameter(each.expression);
    if (node.properties.some(isBound)) return this.#layersOf(node);
    if (node.properties.length === 0) return [recordOf(new Map())];
    const [declared, ...others] = whole();
    const isPlain = declared?.fields && isObjectLike(declared) && others.length === 0;
    if (
      !isPlain ||
      node.properties.some((each) => each.name && ts.isComputedPropertyName(each.name))
    )
      return whole();

    const exact = new Map<string, Type>();
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) exact.clear();
      const value = this.#valueOf(property);
      if (!value || ts.isMethodDeclaration(value)) continue;
      // An empty object stands in for one that is not there yet, as a blank form's errors do.
      const isBlank = ts.isObjectLiteralExpression(value) && value.properties.length === 0;
      exact.set(this.#keyOf(property)!, isBlank ? BLANK : this.typeOf(value));
    }
    const under = layered(this.#spreadsUnseen(node) ? ANYTHING : [recordOf(new Map())], [declared]);
    return layered(under, [recordOf(exact)]).map((each) => ({ ...each, items: declared.items }));
  }

  /** What a function gives, once that is awaited. */
  resultOf(node: ts.Node): Type {
    const { checker } = this;
    const [signature] = checker.getTypeAtLocation(this.resolved(node)).getCallSignatures();
    let result = signature && checker.getAwaitedType(signature.getReturnType());
    // NestJS waits for one of these as for a promise.
    if (result?.getSymbol()?.name === 'Observable')
      [result] = checker.getTypeArguments(result as ts.TypeReference);
    return result ? this.types.read(result) : ANYTHING;
  }

  /** The expressions that a function returns. */
  returnedBy(given: ts.Node): ts.Expression[] {
    const { ts } = this;
    const node = this.resolved(given);
    const body = ts.isFunctionLike(node) && 'body' in node ? node.body : undefined;
    if (!body || !ts.isBlock(body)) return body ? [body] : [];
    const found: ts.Expression[] = [];
    const visit = (each: ts.Node): void => {
      if (ts.isReturnStatement(each) && each.expression) found.push(each.expression);
      if (!ts.isFunctionLike(each)) ts.forEachChild(each, visit);
    };
    visit(body);
    return found;
  }

  /** What a constant's name stands for, so that `const options: EngineOptions = …` hides nothing. */
  resolved(given: ts.Node): ts.Node {
    const { ts } = this;
    const seen = new Set<ts.Node>();
    let node = this.#unwrapped(given, true);
    while (!seen.has(node) && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))) {
      seen.add(node);
      const declaration = this.declarationOf(node);
      const next =
        declaration && (this.#arguments.get(declaration) ?? this.#initializerOf(declaration));
      if (next) node = this.#unwrapped(next, true);
    }
    return node;
  }

  /** The keys of an object of options, each with its expression if that can be seen. */
  entriesOf(given: ts.Node | undefined): Map<string, SourceEntry> {
    const { ts, checker } = this;
    const entries = new Map<string, SourceEntry>();
    if (!given) return entries;
    const node = this.#objectOf(given);
    // It is a parameter that the call leaves out.
    if (this.#boundParameter(node)) return entries;
    if (!ts.isObjectLiteralExpression(node))
      return this.entriesOfType(checker.getTypeAtLocation(node));
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        for (const [key, entry] of this.entriesOf(property.expression))
          if (entry.isSure || !entries.has(key)) entries.set(key, entry);
      }
      const [key, value] = [this.#keyOf(property), this.#valueOf(property)];
      if (key !== undefined && value)
        entries.set(key, { node: value, type: once(() => this.typeOf(value)), isSure: true });
    }
    return entries;
  }

  entriesOfType(whole: ts.Type): Map<string, SourceEntry> {
    const { ts, checker } = this;
    const entries = new Map<string, SourceEntry>();
    const present = whole.getNonNullableType();
    const parts = present.isUnion() ? present.types : [present];
    for (const symbol of parts.flatMap((part) => part.getProperties())) {
      const node = symbol.valueDeclaration && this.#initializerOf(symbol.valueDeclaration);
      const type = once(() => this.types.read(checker.getTypeOfSymbol(symbol)));
      const isSure = parts.length === 1 && !(symbol.flags & ts.SymbolFlags.Optional);
      // In a union of objects that are written out, each has the others' keys as undefined.
      if (parts.length === 1 || !type().every(isNothing))
        entries.set(symbol.name, { node, type, isSure });
    }
    return entries;
  }

  /** Whether an object may have keys that `entriesOf` does not give. */
  hasUnseenKeys(given: ts.Node): boolean {
    const { ts } = this;
    const node = this.#objectOf(given);
    if (!ts.isObjectLiteralExpression(node)) return this.typeOf(node).some(hasAnyKey);
    return node.properties.some((each) =>
      ts.isSpreadAssignment(each)
        ? this.hasUnseenKeys(each.expression)
        : ts.isComputedPropertyName(each.name),
    );
  }

  /** The value of an expression that is made of literals alone, or else `COMPUTED`. */
  constantOf(given: ts.Node | undefined): unknown {
    const { ts } = this;
    if (!given) return COMPUTED;
    const node = this.resolved(given);
    if (ts.isArrayLiteralExpression(node)) {
      const items = node.elements.map((each) => this.constantOf(each));
      return items.includes(COMPUTED) ? COMPUTED : items;
    }
    if (ts.isObjectLiteralExpression(node)) {
      const pairs = [...this.entriesOf(node)].map(([key, entry]) => [
        key,
        this.constantOf(entry.node),
      ]);
      return pairs.some(([, value]) => value === COMPUTED) ? COMPUTED : Object.fromEntries(pairs);
    }
    const [only, ...others] = this.typeOf(node);
    return only?.literal !== undefined && others.length === 0 ? only.literal : COMPUTED;
  }

  /** The strings that an expression can be, unless it can be any. */
  stringsOf(given: ts.Node): string[] | undefined {
    const { ts } = this;
    const node = this.resolved(given);
    if (ts.isTemplateExpression(node)) {
      return node.templateSpans.reduce<string[] | undefined>(
        (starts, { expression, literal }) => {
          const middles = this.stringsOf(expression);
          return (
            middles &&
            starts?.flatMap((start) => middles.map((middle) => start + middle + literal.text))
          );
        },
        [node.head.text],
      );
    }
    const literals = this.typeOf(given).map(({ literal }) => literal);
    return literals.length > 0 && literals.every((each) => typeof each === 'string')
      ? literals
      : undefined;
  }

  #boundParameter(node: ts.Node): ts.Node | undefined {
    const declaration =
      this.#arguments.size > 0 && this.ts.isIdentifier(node) && this.declarationOf(node);
    return declaration && this.#arguments.has(declaration) ? declaration : undefined;
  }

  #layersOf({ properties }: ts.ObjectLiteralExpression): Type {
    const layerOf = (property: ts.ObjectLiteralElementLike): Type => {
      if (this.ts.isSpreadAssignment(property)) return this.typeOf(property.expression);
      const [key, value] = [this.#keyOf(property), this.#valueOf(property)];
      return key && value ? [recordOf(new Map([[key, this.typeOf(value)]]))] : ANYTHING;
    };
    return properties.map(layerOf).reduce((under, over) => layered(under, over));
  }

  /** TypeScript forgets the keys of what is spread unless it can name them, but they are still there. */
  #spreadsUnseen(node: ts.Node): boolean {
    const { ts, checker, types } = this;
    if (!ts.isObjectLiteralExpression(node)) return false;
    // An empty literal, as in `...(flag ? { a } : {})`, has no keys to forget.
    const isUnseen = (given: ts.Node): boolean => {
      const spread = this.#unwrapped(given, false);
      if (ts.isConditionalExpression(spread))
        return [spread.whenTrue, spread.whenFalse].some(isUnseen);
      if (ts.isObjectLiteralExpression(spread)) return this.#spreadsUnseen(spread);
      return types.read(checker.getTypeAtLocation(spread)).some(hasAnyKey);
    };
    return node.properties.some((each) => ts.isSpreadAssignment(each) && isUnseen(each.expression));
  }

  /** Also looks into a function that does nothing but return an object, whatever type it declares. */
  #objectOf(given: ts.Node): ts.Node {
    const { ts } = this;
    const node = this.resolved(given);
    const call = ts.isAwaitExpression(node) ? node.expression : node;
    const [only, ...others] = ts.isCallExpression(call) ? this.returnedBy(call.expression) : [];
    const object = only && others.length === 0 ? this.resolved(only) : node;
    const callsItself = ts.findAncestor(call, (each) => each === object);
    return ts.isObjectLiteralExpression(object) && !callsItself ? object : node;
  }

  #initializerOf(declaration: ts.Node): ts.Node | undefined {
    const { ts } = this;
    if (ts.isVariableDeclaration(declaration)) {
      return ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
        ? declaration.initializer
        : undefined;
    }
    if (ts.isExportAssignment(declaration)) return declaration.expression;
    if (ts.isBinaryExpression(declaration)) return declaration.right;
    if (ts.isFunctionDeclaration(declaration)) return declaration;
    return ts.isObjectLiteralElement(declaration) ? this.#valueOf(declaration) : undefined;
  }

  #keyOf({ name }: ts.ObjectLiteralElement): string | undefined {
    const { ts } = this;
    return name && !ts.isComputedPropertyName(name) ? name.text : undefined;
  }

  #valueOf(property: ts.ObjectLiteralElement): ts.Node | undefined {
    const { ts } = this;
    if (ts.isPropertyAssignment(property)) return property.initializer;
    if (ts.isShorthandPropertyAssignment(property)) return property.name;
    return ts.isMethodDeclaration(property) ? property : undefined;
  }

  #unwrapped(given: ts.Node, throughCasts: boolean): ts.Node {
    const { ts } = this;
    let node = given;
    // In JavaScript, parentheses may be a cast.
    const isBare = (each: ts.Node) => throughCasts || !ts.getJSDocTypeTag(each);
    while (
      (ts.isParenthesizedExpression(node) && isBare(node)) ||
      ts.isSatisfiesExpression(node) ||
      (throughCasts && ts.isAsExpression(node))
    ) {
      node = node.expression;
    }
    return node;
  }
}

export type SourceEntries = ReadonlyMap<string, SourceEntry>;

/** One key of an object in the source. */
export interface SourceEntry {
  readonly node: ts.Node | undefined;
  readonly type: () => Type;
  /** False for a key that its type only allows. */
  readonly isSure: boolean;
}
