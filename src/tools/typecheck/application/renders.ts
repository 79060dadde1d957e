/** Finds the calls that render a page, and what each gives it. */
import type ts from 'typescript';
import type { LayoutChoice } from '../../../core/runtime/program.ts';
import type { Place } from '../../../core/source.ts';
import { ANYTHING, MISSING, recordOf, type Type } from '../model/types.ts';
import { COMPUTED, type SourceEntry, type SourceReader } from './source.ts';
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
  readonly options: ReadonlyMap<string, SourceEntry>;
  /** Whether another engine may be the one that answers it. */
  readonly isExpressRender: boolean;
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

export function findRenders({ calls }: SourceSurvey, source: SourceReader): RenderCall[] {
  const { ts } = source;
  const byMethod = Object.entries(RECEIVERS).flatMap(([method, receivers]) =>
    (calls.get(method) ?? []).flatMap((call) => {
      const { expression: callee } = call;
      if (!ts.isPropertyAccessExpression(callee) || !isOneOf(callee.expression, receivers, source))
        return [];
      const [name, data, options] = call.arguments.slice(method === 'respond' ? 1 : 0);
      const given = data ? source.typeOf(data) : MISSING;
      const isCallback = given.length > 0 && given.every(({ kind }) => kind === 'function');
      const isExpress = method === 'render' && !isOneOf(callee.expression, ENGINE, source, false);
      const render =
        name &&
        renderCall(
          call,
          name,
          isCallback ? MISSING : given,
          isExpress ? undefined : options,
          source,
        );
      return render ? { ...render, isExpressRender: isExpress } : [];
    }),
  );
  const request = [recordOf(new Map(Object.entries({ params: ANYTHING, query: ANYTHING })))];
  const byRoute = (calls.get('viewRoute') ?? []).flatMap((call) => {
    const [name, options] = call.arguments;
    return name ? renderCall(call, name, request, options, source) : [];
  });
  const byDecorator = (calls.get('Render') ?? []).flatMap((call) => {
    const [name] = call.arguments;
    const method = ts.isDecorator(call.parent) ? call.parent.parent : undefined;
    if (!name || !method || !ts.isMethodDeclaration(method)) return [];
    // Each `return` is a render of its own, unless the method declares what it gives.
    const returned = method.type ? [] : source.returnedBy(method);
    const isWrittenOut = returned.length > 0 && returned.every(ts.isObjectLiteralExpression);
    const types = isWrittenOut
      ? returned.map((each) => source.typeOf(each))
      : [source.resultOf(method)];
    return types.map((data) => ({
      ...renderCall(call, name, data, undefined, source),
      isExpressRender: true,
    }));
  });
  return [...byMethod, ...byRoute, ...byDecorator].sort(
    (a, b) =>
      a.place.source.name.localeCompare(b.place.source.name, 'en') || a.place.start - b.place.start,
  );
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
  return byName ? USUAL_NAMES.test(start.getText()) : /engine$/i.test(start.getText());
}

function renderCall(
  call: ts.CallExpression,
  name: ts.Expression,
  data: Type,
  given: ts.Expression | undefined,
  source: SourceReader,
): RenderCall {
  const options = new Map([...source.entriesOf(given)].filter(([, { isSure }]) => isSure));
  const fragment = options.has('fragment')
    ? source.constantOf(options.get('fragment')!.node)
    : undefined;
  return {
    place: source.placeOf(call),
    namePlace: source.placeOf(name),
    names: source.stringsOf(name),
    data,
    layouts: layoutsIn(options.get('layout')?.type() ?? MISSING),
    fragments:
      fragment === undefined || fragment === COMPUTED ? fragment : [fragment].flat().map(String),
    options,
    isExpressRender: false,
    node: call,
  };
}

/** With a layout that cannot be told, only the page itself is sure to run. */
function layoutsIn(type: Type): LayoutChoice[] {
  const choices = type.map(({ kind, literal }) =>
    kind === 'missing' ? undefined : typeof literal === 'string' && literal,
  );
  return [...new Set(choices)];
}
