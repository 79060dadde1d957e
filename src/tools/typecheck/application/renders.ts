/** Finds the calls that render a page, and what each gives it. */
import type ts from 'typescript';
import type { LayoutChoice } from '../../../core/runtime/program.ts';
import type { Place } from '../../../core/source.ts';
import { ANYTHING, MISSING, recordOf, type Type } from '../model/types.ts';
import type { Engines } from './engines.ts';
import { layoutOf, type Setup } from './setup.ts';
import { COMPUTED, type SourceEntries, type SourceReader } from './source.ts';
import type { SourceSurvey } from './survey.ts';

export interface RenderCall {
  readonly place: Place;
  /** Where the page is named. */
  readonly namePlace: Place;
  /** Undefined where the name is only known as the application runs. */
  readonly names: readonly string[] | undefined;
  readonly data: Type;
  readonly layouts: readonly LayoutChoice[];
  /** `COMPUTED` where the blocks are only known as the application runs. */
  readonly fragments: readonly string[] | undefined | typeof COMPUTED;
  readonly options: SourceEntries;
  /** The engine whose method is called. Undefined where a framework renders. */
  readonly engine: ts.Expression | undefined;
  readonly node: ts.Node;
}

/** For each method, the sets of members that show its receiver to be one that renders pages. */
const FASTIFY = [
  ['code', 'send'],
  ['inject', 'register'],
];
const EXPRESS = [
  ['locals', 'sendFile'],
  ['locals', 'engine', 'set'],
];
const ENGINE = [['renderBytes', 'renderSource']];
const RECEIVERS: Readonly<Record<string, readonly (readonly string[])[]>> = {
  render: [...EXPRESS, ...ENGINE],
  view: [...EXPRESS, ...FASTIFY],
  viewAsync: FASTIFY,
  respond: [['respond', 'engine']],
  renderBytes: ENGINE,
  renderAsync: ENGINE,
  renderStream: ENGINE,
};

/** Without types, as in JavaScript that has no JSDoc, only the usual names show it. */
const USUAL_NAMES =
  /(?:^|\.)(?:res|resp|response|reply|app|fastify|server|engine|viewEngine|views)$/;

/** A call that renders, as it is written. */
interface Written {
  readonly call: ts.CallExpression;
  readonly name: ts.Expression | undefined;
  readonly data: () => Type;
  readonly options?: ts.Expression | undefined;
  readonly engine?: ts.Expression | undefined;
}

const ROUTE_DATA = [recordOf(new Map(Object.entries({ params: ANYTHING, query: ANYTHING })))];

export function findRenders(
  { calls }: SourceSurvey,
  source: SourceReader,
  engines: Engines,
  setup: Setup,
): RenderCall[] {
  const renamed = engines.ofFastifyView.flatMap((options) => {
    const [name, async] = ['propertyName', 'asyncPropertyName'].map((key) =>
      source.constantOf(options.get(key)?.node),
    );
    const names = typeof name === 'string' ? [name, `${name}Async`] : [];
    return typeof async === 'string' ? [...names, async] : names;
  });
  const methods = new Map(Object.entries(RECEIVERS));
  for (const name of renamed) methods.set(name, [...(methods.get(name) ?? []), ...FASTIFY]);

  const written: Written[] = [
    ...[...methods].flatMap(([method, receivers]) =>
      (calls.get(method) ?? []).flatMap((call) => byMethod(call, receivers, source) ?? []),
    ),
    ...(calls.get('viewRoute') ?? []).map((call) => {
      const [name, options] = call.arguments;
      return { call, name, options, data: () => ROUTE_DATA };
    }),
    ...(calls.get('Render') ?? []).flatMap((call) => byDecorator(call, source)),
  ];
  return written
    .filter(({ engine }) => engines.serve(engine, '') !== 'no')
    .flatMap((each) => throughWrappers(each, each.name, { calls, source, setup }))
    .sort(
      ({ place: a }, { place: b }) =>
        a.source.name.localeCompare(b.source.name, 'en') || a.start - b.start,
    );
}

function byMethod(
  call: ts.CallExpression,
  receivers: readonly (readonly string[])[],
  source: SourceReader,
): Written | undefined {
  const { expression: callee } = call;
  if (!source.ts.isPropertyAccessExpression(callee)) return undefined;
  const { expression: receiver, name: method } = callee;
  if (!isOneOf(receiver, receivers, source)) return undefined;
  const isFetch = method.text === 'respond';
  const [name, data, options] = call.arguments.slice(isFetch ? 1 : 0);
  const dataOf = () => {
    const given = data ? source.typeOf(data) : MISSING;
    const isCallback = given.length > 0 && given.every(({ kind }) => kind === 'function');
    return isCallback ? MISSING : given;
  };
  const isEngine = isFetch || isOneOf(receiver, ENGINE, source, false);
  const isExpress =
    method.text === 'render' && !isEngine && !isOneOf(receiver, FASTIFY, source, false);
  const hasOptions = options && !isExpress && !source.ts.isFunctionLike(source.resolved(options));
  return {
    call,
    name,
    data: dataOf,
    options: hasOptions ? options : undefined,
    engine: isEngine ? receiver : undefined,
  };
}

/** Each `return` is a render of its own, unless the method declares what it gives. */
function byDecorator(call: ts.CallExpression, source: SourceReader): Written[] {
  const { ts } = source;
  const method = ts.isDecorator(call.parent) ? call.parent.parent : undefined;
  if (!method || !ts.isMethodDeclaration(method)) return [];
  const returned = method.type ? [] : source.returnedBy(method);
  const isWrittenOut = returned.length > 0 && returned.every(ts.isObjectLiteralExpression);
  const types = isWrittenOut
    ? returned.map((each) => source.typeOf(each))
    : [source.resultOf(method)];
  return types.map((data) => ({ call, name: call.arguments[0], data: () => data }));
}

function isOneOf(
  receiver: ts.Expression,
  receivers: readonly (readonly string[])[],
  { ts, checker }: SourceReader,
  byName = true,
): boolean {
  const type = checker.getApparentType(checker.getTypeAtLocation(receiver).getNonNullableType());
  if (!(type.flags & ts.TypeFlags.Any)) {
    return receivers.some((members) => members.every((name) => type.getProperty(name)));
  }
  // In `res.status(404).render(…)`, the name is at the start.
  let start = receiver;
  while (ts.isCallExpression(start) && ts.isPropertyAccessExpression(start.expression))
    start = start.expression.expression;
  if (byName) return USUAL_NAMES.test(start.getText());
  return receivers === ENGINE && /engine$/i.test(start.getText());
}

/**
 * Where the name is a parameter of the application's own function, each call of that function is a
 * render. `named` is the expression that gives the name in the outermost call so far.
 */
function throughWrappers(
  written: Written,
  named: ts.Expression | undefined,
  context: { calls: SourceSurvey['calls']; source: SourceReader; setup: Setup },
  outer: readonly { call: ts.CallExpression; wrapper: ts.Node }[] = [],
): RenderCall[] {
  const { calls, source, setup } = context;
  const { ts, checker } = source;
  if (!named) return [];
  const pieces = ts.isTemplateExpression(named)
    ? named.templateSpans.map((span) => span.expression)
    : [named];
  const parameter = pieces
    .map((piece) => ts.isIdentifier(piece) && source.declarationOf(piece))
    .find((each) => each && ts.isParameter(each)) as ts.ParameterDeclaration | undefined;
  const wrapper = parameter?.parent;
  const title = wrapper && ts.getNameOfDeclaration(wrapper)?.getText();
  const callers = (calls.get(title ?? '') ?? []).filter(
    (call) => checker.getResolvedSignature(call)?.declaration === wrapper,
  );
  // Functions that call each other would hand the name round for ever.
  const isOpen = (node: ts.Node) => node === wrapper || outer.some((each) => each.wrapper === node);
  const isFollowed = (call: ts.CallExpression) =>
    !call.arguments.some(ts.isSpreadElement) && !ts.findAncestor(call, isOpen);
  if (!wrapper || callers.length === 0 || !callers.every(isFollowed)) {
    const place = source.placeOf(outer.at(-1)?.call ?? written.call);
    const namePlace = source.placeOf(named);
    return renderCalls(written, source, setup).map((render) => ({ ...render, place, namePlace }));
  }
  const at = wrapper.parameters.filter(({ name }) => name.getText() !== 'this').indexOf(parameter);
  return callers.flatMap((call) =>
    source.inCall(wrapper, call, () =>
      throughWrappers(written, call.arguments[at] ?? parameter.initializer, context, [
        ...outer,
        { call, wrapper },
      ]),
    ),
  );
}

/** One for each fragment that the call may choose. */
function renderCalls(
  { call, name, data, options: given, engine }: Written,
  source: SourceReader,
  setup: Setup,
): Omit<RenderCall, 'place' | 'namePlace'>[] {
  if (!name) return [];
  const options = source.entriesOf(given);
  if (given && source.hasUnseenKeys(given) && !options.has('locals'))
    options.set('locals', { node: undefined, type: () => ANYTHING, isSure: false });
  const isOfRequest = !engine || call.expression.getText().endsWith('respond');
  const layouts = layoutOf(options).flatMap((each) =>
    each.kind === 'missing' && isOfRequest && setup.layouts.length > 0 ? setup.layouts : each,
  );
  return fragmentsIn(options, source).map((fragments) => ({
    names: source.stringsOf(name),
    data: data(),
    layouts: layoutsIn(layouts),
    fragments,
    options,
    engine,
    node: call,
  }));
}

function fragmentsIn(options: SourceEntries, source: SourceReader): RenderCall['fragments'][] {
  const entry = options.get('fragment');
  if (!entry?.isSure) return [undefined];
  const constant = source.constantOf(entry.node);
  if (constant !== COMPUTED) return [[constant].flat().map(String)];
  const choices = entry.type().map(({ kind, literal }) => {
    if (kind === 'missing') return undefined;
    return typeof literal === 'string' ? [literal] : COMPUTED;
  });
  return [...new Set(choices)];
}

/** With a layout that cannot be told, only the page itself is sure to run. */
function layoutsIn(type: Type): LayoutChoice[] {
  const choices = type.map(({ kind, literal }) =>
    kind === 'missing' ? undefined : typeof literal === 'string' && literal,
  );
  return [...new Set(choices)];
}
