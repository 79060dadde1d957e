/** What the application gives every page: its engines' options, and its locals. */
import type ts from 'typescript';
import type { EngineOptions } from '../../../core/options.ts';
import { ANYTHING, isNothing, isObjectLike, isUnknown, layered, recordOf } from '../model/types.ts';
import { unionOf, withoutNothing, type Type } from '../model/types.ts';
import { COMPUTED, type SourceEntry, type SourceReader } from './source.ts';
import type { SourceSurvey } from './survey.ts';

type Options = ReadonlyMap<string, SourceEntry>;

export interface Setup {
  readonly functions: ReadonlyMap<string, Type>;
  /** By a part's tag or a page's name. */
  readonly loaders: ReadonlyMap<string, LoaderTypes>;
  readonly engineData: Type;
  readonly locals: Type;
  /** The options that bear on how files are read, where the source spells them out. */
  readonly options: EngineOptions;
  /** Whether a name may be meant for templates other than those being checked. */
  readonly hasOtherRoots: boolean;
  /** Whether a name with no extension goes to another engine. */
  readonly hasOtherViewEngine: boolean;
  readonly errorPages: readonly ts.Node[];
}

export interface LoaderTypes {
  /** What it declares that it is given. */
  readonly takes: Type;
  readonly gives: Type;
}

const MAKERS = ['createEngine', 'expressEngine', 'forFastifyView', 'fetchViews'];
const READING_OPTIONS = [
  'layout',
  'partials',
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
  config?: ts.SourceFile,
): Setup {
  const engines = optionsIn(survey, source, config).map((node) => source.entriesOf(node));
  const each = (name: string) =>
    engines.flatMap((options) => (options.get(name)?.isSure ? options.get(name)! : []));
  const perRequest = each('renderOptions').flatMap(({ node }) =>
    (node ? source.returnedBy(node) : []).map((returned) => source.entriesOf(returned)),
  );
  const localsGiven = [
    ...each('locals').map(({ node }) => (node ? source.resultOf(node) : ANYTHING)),
    ...perRequest.flatMap((options) => [options.get('locals')?.type() ?? []]),
    ...each('defaultContext').map(({ type }) => type()),
  ];
  const rooted = engines.filter(
    (options) => options.get('root')?.isSure || options.get('templates')?.isSure,
  );
  const roots = rooted.map((options) => (options.get('root') ?? options.get('templates'))!.node);
  const viewEngines = (survey.calls.get('set') ?? [])
    .filter(
      ({ arguments: [key] }) =>
        key && source.ts.isStringLiteralLike(key) && key.text === 'view engine',
    )
    .map(({ arguments: [, name] }) => String(source.constantOf(name)));
  const hasOtherRoots =
    new Set(roots.map((node) => node && source.resolved(node).getText())).size > 1;
  return {
    functions: functionsIn([...engines, ...perRequest], source),
    loaders: loadersIn(each('load'), survey, source),
    engineData: merged(
      each('data').map(({ node, type }) => (node ? source.typeOf(source.resolved(node)) : type())),
    ),
    locals: layered(
      merged([...localsGiven, ...assignedLocals(survey, source)]),
      declaredLocals(program, source),
    ),
    options: hasOtherRoots ? {} : literalOptions(engines, source),
    hasOtherRoots,
    hasOtherViewEngine: viewEngines.some((name) => !/html?$|tmpl$|tpl$|gopherview$/.test(name)),
    errorPages: each('errorPage').flatMap(({ node }) => node ?? []),
  };
}

/** The `funcs` of some options. Where several have one name, it is not known which a page gets. */
export function functionsIn(all: readonly Options[], source: SourceReader): Map<string, Type> {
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

function optionsIn(
  { calls }: SourceSurvey,
  source: SourceReader,
  config?: ts.SourceFile,
): ts.Node[] {
  const { ts, checker } = source;
  const argumentOf = (name: string, at: number, accept?: RegExp) =>
    (calls.get(name) ?? []).flatMap(({ arguments: args }) =>
      args[at] && (accept?.test(args[0]!.getText()) ?? true) ? args[at] : [],
    );
  const registered = (calls.get('register') ?? []).flatMap(({ arguments: [plugin, options] }) => {
    const origin = plugin && checker.getSymbolAtLocation(plugin)?.declarations?.[0];
    const text = (origin && ts.findAncestor(origin, ts.isImportDeclaration)) ?? origin ?? plugin;
    return options && /gopherview|@fastify\/view|fastifyViews/.test(text?.getText() ?? '')
      ? options
      : [];
  });
  const module = config && checker.getSymbolAtLocation(config);
  const exported =
    module?.exports?.get(ts.InternalSymbolName.Default) ??
    module?.exports?.get(ts.InternalSymbolName.ExportEquals);
  const configured = exported?.valueDeclaration;
  return [
    ...MAKERS.flatMap((name) => argumentOf(name, 0)),
    ...argumentOf('expressViews', 1),
    ...argumentOf('set', 1, /view options/),
    ...registered,
    ...(configured && ts.isExportAssignment(configured) ? [configured.expression] : []),
    ...(configured && ts.isBinaryExpression(configured) ? [configured.right] : []),
  ];
}

function literalOptions(engines: readonly Options[], source: SourceReader): EngineOptions {
  const pairs = engines.flatMap((options) =>
    READING_OPTIONS.filter((name) => options.has(name)).map((name) => [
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
    if (!ts.isObjectLiteralExpression(right) || !right.properties.some(isOfLocals))
      return [widened(right)];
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
  return [...assigned, ...copied, ...hidden.map((name) => one(name, ANYTHING))];
}

/** What the application has added to `ViewLocals` and to `Express.Locals`. */
function declaredLocals(program: ts.Program, source: SourceReader): Type {
  const { ts, checker } = source;
  const found = new Set<ts.Type>();
  const visit = (node: ts.Node, around: string): void => {
    if (ts.isModuleDeclaration(node) && node.body) return visit(node.body, node.name.text);
    if (ts.isModuleBlock(node) || ts.isSourceFile(node))
      return node.statements.forEach((each) => visit(each, around));
    if (!ts.isInterfaceDeclaration(node) || (node.members.length === 0 && !node.heritageClauses))
      return;
    const isOurs = node.name.text === 'ViewLocals' && around === 'gopherview';
    const isExpress =
      node.name.text === 'Locals' && /^(?:Express|express-serve-static-core)$/.test(around);
    if (isOurs || isExpress) found.add(checker.getTypeAtLocation(node));
  };
  for (const file of program.getSourceFiles()) if (file.text.includes('Locals')) visit(file, '');
  const types = [...found].filter((type) => type.getProperties().length > 0);
  return merged(types.map((type) => source.types.read(type)));
}

/** One object with the keys of them all. A key that several have may be any one's. */
function merged(types: readonly Type[]): Type {
  const all = types.flat().filter((each) => !isNothing(each));
  const objects = all.filter(isObjectLike);
  const names = new Set(objects.flatMap(({ fields }) => fields!.names()));
  const typeOf = (name: string) =>
    unionOf(
      objects
        .filter(({ fields }) => fields!.names().includes(name))
        .map(({ fields }) => fields!.get(name)!),
    );
  const known = [recordOf(new Map([...names].map((name) => [name, typeOf(name)])))];
  const isOpen = all.some((each) => isUnknown(each) || each.original?.getStringIndexType());
  return isOpen ? layered(ANYTHING, known) : known;
}
