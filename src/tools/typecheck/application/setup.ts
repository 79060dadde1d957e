/** What the application gives every page: its engines' options, and its locals. */
import type ts from 'typescript';
import type { EngineOptions } from '../../../core/options.ts';
import { ANYTHING, hasAnyKey, isObjectLike } from '../model/types.ts';
import { keyOfType, layered, MISSING, recordOf, unionOf, withoutNothing } from '../model/types.ts';
import type { Type } from '../model/types.ts';
import { settingsOf, type Engines } from './engines.ts';
import { COMPUTED, type SourceEntries, type SourceEntry, type SourceReader } from './source.ts';
import type { SourceSurvey } from './survey.ts';

export interface Setup {
  readonly functions: ReadonlyMap<string, Type>;
  /** By a part's tag or a page's name. */
  readonly loaders: ReadonlyMap<string, LoaderTypes>;
  readonly engineData: Type;
  readonly locals: Type;
  /** The options that bear on how files are read, where the source spells them out. */
  readonly options: EngineOptions;
  /** The layouts that `renderOptions` may choose. */
  readonly layouts: Type;
  readonly errorPages: readonly ts.Node[];
}

export interface LoaderTypes {
  /** What it declares that it is given. */
  readonly takes: Type;
  readonly gives: Type;
}

const READING_OPTIONS = [
  'layout',
  'partials',
  'parts',
  'formats',
  'extensions',
  'delims',
  'missingKey',
  'encoding',
  'escaping',
];

/** Locals that these packages set out of sight. */
const SET_BY_PACKAGES: Readonly<Record<string, readonly string[]>> = {
  'i18next-http-middleware': ['t', 'exists', 'i18n', 'language', 'resolvedLanguage', 'languageDir'],
  i18n: ['__', '__n', '__mf', 'locale', 'getLocale'],
  'express-flash': ['messages'],
  '@fastify/helmet': ['cspNonce'],
  lusca: ['_csrf', 'nonce'],
};

export function findSetup(
  survey: SourceSurvey,
  source: SourceReader,
  program: ts.Program,
  { own, haveOneRoot, ofFastifyView }: Engines,
  config?: ts.SourceFile,
): Setup {
  const given = [
    ...own.flatMap(({ given }) => given ?? []),
    ...settingsOf('view options', survey, source),
  ];
  const engines = [
    ...given.map((node) => source.entriesOf(node)),
    ...(config ? [exportsOf(config, source)] : []),
  ];
  // The options that the source does not show are taken to be the config's.
  const each = (name: string, all: readonly SourceEntries[] = engines) =>
    all.flatMap((options) => options.get(name) ?? []).filter((entry) => entry.isSure || !config);
  const returned = each('renderOptions').map(({ node }) => (node ? source.returnedBy(node) : []));
  const perRequest = returned.flat().map((node) => source.entriesOf(node));
  const isUnseen = (node: ts.Node | undefined) => !node || source.hasUnseenKeys(node);
  const mayGiveMore =
    returned.some((nodes) => nodes.length === 0 || nodes.some(isUnseen)) ||
    (!config && (given.some(isUnseen) || each('load').some(({ node }) => isUnseen(node))));
  const locals = [
    ...each('locals').map(({ node }) => (node ? source.resultOf(node) : ANYTHING)),
    ...perRequest.flatMap((options) => [options.get('locals')?.type() ?? []]),
    ...each('defaultContext', ofFastifyView).map(({ type }) => type()),
    ...assignedLocals(survey, source),
    mayGiveMore ? ANYTHING : [],
  ];
  const declared = declaredIn(program, source);
  const ofLoaders = declared.loaders.flatMap((type) => [...source.entriesOfType(type)]);
  return {
    functions: functionsIn([...engines, ...perRequest], source),
    loaders: new Map([
      ...ofLoaders.map(([name, { type }]) => [name, { takes: ANYTHING, gives: type() }] as const),
      ...loadersIn(each('load'), survey, source),
    ]),
    engineData: merged(each('data').map((entry) => dataOf(entry, source))),
    locals: layered(merged(locals), merged(declared.locals.map((type) => source.types.read(type)))),
    options: haveOneRoot ? literalOptions(engines, source) : {},
    layouts: unionOf(perRequest.map((options) => layoutOf(options))),
    errorPages: each('errorPage').flatMap(({ node }) => node ?? []),
  };
}

export function layoutOf(options: SourceEntries): Type {
  const entry = options.get('layout');
  return unionOf([entry?.type() ?? [], entry?.isSure ? [] : MISSING]);
}

/** A declared type allows for what is assigned later, unless it is too loose to say anything. */
function dataOf({ node, type }: SourceEntry, source: SourceReader): Type {
  return node && type().some(hasAnyKey) ? source.typeOf(source.resolved(node)) : type();
}

/** The `funcs` of some options. Where several have one name, it is not known which a page gets. */
export function functionsIn(
  all: readonly SourceEntries[],
  source: SourceReader,
): Map<string, Type> {
  const functions = new Map<string, Type>();
  for (const options of all) {
    for (const [name, entry] of source.entriesOf(options.get('funcs')?.node)) {
      const type = withoutNothing(entry.type());
      const isNew = !functions.has(name) || functions.get(name)![0] === type[0];
      functions.set(name, isNew ? type : ANYTHING);
    }
  }
  return functions;
}

/** A config exports its options as its default, as `module.exports`, or each by name. */
function exportsOf(config: ts.SourceFile, source: SourceReader): SourceEntries {
  const { ts, checker } = source;
  for (const statement of config.statements) {
    if (ts.isExportAssignment(statement)) return source.entriesOf(statement.expression);
    const assignment = ts.isExpressionStatement(statement) && statement.expression;
    if (!assignment || !ts.isBinaryExpression(assignment)) continue;
    if (assignment.left.getText() === 'module.exports') return source.entriesOf(assignment.right);
  }
  const module = checker.getSymbolAtLocation(config);
  return module ? source.entriesOfType(checker.getTypeOfSymbol(module)) : new Map();
}

function literalOptions(engines: readonly SourceEntries[], source: SourceReader): EngineOptions {
  const pairs = engines.flatMap((options) =>
    READING_OPTIONS.filter((name) => options.get(name)?.isSure).map((name) => [
      name,
      source.constantOf(options.get(name)!.node),
    ]),
  );
  return Object.fromEntries(pairs.filter(([, value]) => value !== COMPUTED)) as EngineOptions;
}

function loadersIn(tables: readonly SourceEntry[], { calls }: SourceSurvey, source: SourceReader) {
  const ofParts = (calls.get('definePart') ?? []).flatMap(({ arguments: [tag, definition] }) => {
    const load = source.entriesOf(definition).get('load');
    return load?.isSure ? [[String(source.constantOf(tag)), load] as const] : [];
  });
  const typesOf = ({ node }: SourceEntry): LoaderTypes => {
    const loader = node && source.resolved(node);
    const parameter = loader && source.ts.isFunctionLike(loader) ? loader.parameters[0] : undefined;
    const takes = parameter?.type ? source.typeOf(parameter.type) : ANYTHING;
    return { takes, gives: node ? source.resultOf(node) : ANYTHING };
  };
  const entries = [...ofParts, ...tables.flatMap(({ node }) => [...source.entriesOf(node)])];
  return new Map(entries.map(([name, entry]) => [name, typesOf(entry)]));
}

function assignedLocals(
  { localsAssigned, calls, packages }: SourceSurvey,
  source: SourceReader,
): Type[] {
  const { ts, checker } = source;
  const one = (name: string, type: Type) => [recordOf(new Map([[name, type]]))];
  // Another request may assign another value, so a literal says no more than its kind.
  const widened = (node: ts.Node) => {
    const type = checker.getTypeAtLocation(node);
    return source.types.read(
      type.isUnion() ? type : checker.getWidenedType(checker.getBaseTypeOfLiteralType(type)),
    );
  };
  const assigned = localsAssigned.flatMap(({ left, right }) => {
    if (ts.isElementAccessExpression(left)) {
      return (
        source.stringsOf(left.argumentExpression)?.map((name) => one(name, widened(right))) ?? [
          ANYTHING,
        ]
      );
    }
    const { name, expression } = left as ts.PropertyAccessExpression;
    if (name.text !== 'locals' || expression.getText().endsWith('locals'))
      return [one(name.text, widened(right))];
    const isOfLocals = (each: ts.Node) =>
      ts.isSpreadAssignment(each) && each.getText().endsWith('locals');
    if (!ts.isObjectLiteralExpression(right)) return [widened(right)];
    if (right.properties.length > 0 && !right.properties.some(isOfLocals)) return [widened(right)];
    return [...source.entriesOf(right)].map(([key, { node }]) =>
      one(key, node ? widened(node) : ANYTHING),
    );
  });
  const copied = (calls.get('assign') ?? []).flatMap(({ arguments: [target, ...more] }) =>
    target?.getText().endsWith('.locals') ? more.map(widened) : [],
  );
  const hidden = [...packages].flatMap((name) =>
    Object.hasOwn(SET_BY_PACKAGES, name) ? SET_BY_PACKAGES[name]! : [],
  );
  const ofNest = (calls.get('setLocal') ?? []).flatMap(({ arguments: [key, value] }) =>
    value ? (source.stringsOf(key!) ?? []).map((name) => one(name, widened(value))) : [],
  );
  return [...assigned, ...copied, ...ofNest, ...hidden.map((name) => one(name, ANYTHING))];
}

/** What the application has added to `ViewLocals`, `Express.Locals` and `ViewLoaders`. */
function declaredIn(program: ts.Program, { ts, checker }: SourceReader) {
  const [locals, loaders] = [new Set<ts.Type>(), new Set<ts.Type>()];
  const sets = new Map([
    ['gopherview.ViewLocals', locals],
    ['Express.Locals', locals],
    ['express-serve-static-core.Locals', locals],
    ['gopherview.ViewLoaders', loaders],
  ]);
  const visit = (node: ts.Node, around: string): void => {
    if (ts.isModuleDeclaration(node) && node.body) return visit(node.body, node.name.text);
    if (ts.isModuleBlock(node) || ts.isSourceFile(node))
      return node.statements.forEach((each) => visit(each, around));
    if (ts.isInterfaceDeclaration(node))
      sets.get(`${around}.${node.name.text}`)?.add(checker.getTypeAtLocation(node));
  };
  for (const file of program.getSourceFiles()) visit(file, '');
  const isFilled = (type: ts.Type) => type.getProperties().length > 0;
  return { locals: [...locals].filter(isFilled), loaders: [...loaders] };
}

/** One object with the keys of them all. */
function merged(types: readonly Type[]): Type {
  const all = withoutNothing(types.flat());
  const given = new Map<string, Type[]>();
  for (const { fields } of all.filter(isObjectLike)) {
    for (const name of fields!.names())
      given.set(name, [...(given.get(name) ?? []), fields!.get(name)!]);
  }
  const known = [recordOf(new Map([...given].map(([name, each]) => [name, anyOneOf(each)])))];
  return all.some(hasAnyKey) ? layered(ANYTHING, known) : known;
}

/**
 * The type of a key that several places set. Where they set it to unlike things, each is for some
 * routes only, and the types do not tell which.
 */
function anyOneOf(types: readonly Type[]): Type {
  const present = types.map(withoutNothing).filter((type) => type.length > 0);
  const shapeOf = (type: Type) =>
    [...new Set(type.map((each) => (each.fields ? keyOfType([each]) : each.kind)))].join();
  // An empty list, as a first value, fits any other.
  const telling = present.filter((type) => !type.every(({ items }) => items?.().item.length === 0));
  return new Set(telling.map(shapeOf)).size > 1 ? ANYTHING : unionOf(types);
}
