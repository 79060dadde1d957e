/** Finds the application's engines, and tells which of them serve the templates being checked. */
import { basename } from 'node:path';
import type ts from 'typescript';
import type { SourceEntries, SourceReader } from './source.ts';
import type { SourceSurvey } from './survey.ts';

export interface EngineCall {
  readonly call: ts.CallExpression;
  /** The function that is called. */
  readonly maker: string;
  readonly given: ts.Expression | undefined;
  readonly options: SourceEntries;
}

/** The place of the options among each one's arguments. */
const MAKERS = {
  createEngine: 0,
  expressEngine: 0,
  expressViews: 1,
  fetchViews: 0,
  forFastifyView: 0,
};

/** The last name in the last string of an expression such as `join(here, '../views')`. */
const LAST_NAME = /([^/\\'"`]+)[/\\]*['"`][^'"`]*$/;

export class Engines {
  /** Those that may serve the templates. */
  readonly own: readonly EngineCall[];
  /** Whether all of those have the same root, and so read its files alike. */
  readonly haveOneRoot: boolean;
  /** The options of each `@fastify/view`. */
  readonly ofFastifyView: readonly SourceEntries[];
  /** Whether another view engine takes the names that have no extension, or may take any name. */
  readonly #others: { bare: boolean; any: boolean };
  readonly #all: readonly EngineCall[];
  readonly #source: SourceReader;
  readonly #viewsSetting: readonly ts.Node[];

  constructor(survey: SourceSurvey, source: SourceReader, roots: readonly string[]) {
    const { calls, packages } = survey;
    const engineAt = (call: ts.CallExpression, maker: string, at: number): EngineCall => {
      const given = call.arguments[at];
      return { call, maker, given, options: source.entriesOf(given) };
    };
    const registering = (plugin: RegExp) =>
      (calls.get('register') ?? []).filter((call) => plugin.test(originOf(call, source)));
    this.#source = source;
    this.#viewsSetting = settingsOf('views', survey, source, 'setBaseViewsDir');
    this.#all = [
      ...Object.entries(MAKERS).flatMap(([maker, at]) =>
        (calls.get(maker) ?? []).map((call) => engineAt(call, maker, at)),
      ),
      ...registering(/^(?:gopherview\/fastify|fastifyViews)$/).map((call) =>
        engineAt(call, 'register', 1),
      ),
    ];

    const names = roots.map((root) => basename(root));
    const matching = this.#all.filter((engine) =>
      this.#foldersOf(engine).some((name) => name === undefined || names.includes(name)),
    );
    // A build may copy the templates to a folder of another name.
    this.own = matching.length > 0 ? matching : this.#all;
    const rootTexts = this.own.flatMap(({ options }) => {
      const node = options.get('root')?.node;
      return node ? source.resolved(node).getText() : [];
    });
    this.haveOneRoot = new Set(rootTexts).size <= 1;

    const fastifyView = registering(/^@fastify\/view$/).flatMap((call) => call.arguments[1] ?? []);
    this.ofFastifyView = [
      ...fastifyView.filter((node) => source.ts.isObjectLiteralExpression(source.resolved(node))),
      ...(calls.get('forFastifyView') ?? []).flatMap((call) => call.arguments[1] ?? []),
    ].map((node) => source.entriesOf(node));
    const isOurs = (node: ts.Node) => source.resolved(node).getText().includes('forFastifyView');
    this.#others = {
      bare: settingsOf('view engine', survey, source, 'setViewEngine').some(
        (node) => !/(?:html?|tmpl|tpl|gopherview)$/.test(String(source.constantOf(node))),
      ),
      any: packages.has('nunjucks') || !fastifyView.every(isOurs),
    };
  }

  /**
   * Whether a render is of the templates being checked. `receiver` is the engine whose method is
   * called, or undefined where the framework's adapter renders.
   */
  serve(receiver: ts.Expression | undefined, name: string): 'surely' | 'perhaps' | 'no' {
    const made = receiver && this.#madeBy(receiver);
    const possible = made
      ? [made]
      : this.#all.filter(({ maker }) => receiver ?? maker !== 'createEngine');
    const own = possible.filter((engine) => this.own.includes(engine));
    if (own.length === 0 && possible.length > 0) return 'no';
    const { bare, any } = this.#others;
    const isShared = !receiver && (any || (bare && !/\.\w+(?:#|$)/.test(name)));
    const hasMore = own.some(({ options }) => options.get('templates')?.isSure);
    const isSure = own.length === possible.length && this.haveOneRoot && !hasMore && !isShared;
    return isSure ? 'surely' : 'perhaps';
  }

  #madeBy(node: ts.Node): EngineCall | undefined {
    const made = this.#source.resolved(node);
    return this.#all.find(({ call }) => call === made);
  }

  /** The last name in the path of each of its roots. Undefined where the source does not show it. */
  #foldersOf(engine: EngineCall): (string | undefined)[] {
    const source = this.#source;
    const { options, given, maker } = engine;
    const shared = options.get('engine');
    if (shared) {
      const made = shared.node && this.#madeBy(shared.node);
      return made && made !== engine ? this.#foldersOf(made) : [undefined];
    }
    const root = options.get('root');
    if (root ? !root.node : given && source.hasUnseenKeys(given)) return [undefined];
    if (!root && options.has('templates')) return [];
    const nodes = root ? [root.node!] : maker.startsWith('express') ? this.#viewsSetting : [];
    if (nodes.length === 0) return ['views'];
    return nodes
      .map((node) => source.resolved(node))
      .flatMap((node) => (source.ts.isArrayLiteralExpression(node) ? [...node.elements] : node))
      .map((node) => LAST_NAME.exec(source.resolved(node).getText())?.[1])
      .map((name) => (name?.startsWith('.') ? undefined : name));
  }
}

/** What is given to `app.set(key, …)`, or to the method that NestJS has for it. */
export function settingsOf(
  key: string,
  { calls }: SourceSurvey,
  { ts }: SourceReader,
  method = '',
): ts.Expression[] {
  return [
    ...(calls.get('set') ?? []).flatMap(({ arguments: [name, value] }) =>
      value && ts.isStringLiteralLike(name!) && name.text === key ? value : [],
    ),
    ...(calls.get(method) ?? []).flatMap((call) => call.arguments[0] ?? []),
  ];
}

/** The package of the plugin that a call registers, or else its name. */
function originOf({ arguments: [plugin] }: ts.CallExpression, { ts, checker }: SourceReader) {
  if (!plugin) return '';
  const name = ts.isPropertyAccessExpression(plugin) ? plugin.expression : plugin;
  const origin = ts.isIdentifier(name) && checker.getSymbolAtLocation(name)?.declarations?.[0];
  const statement = origin ? ts.findAncestor(origin, ts.isStatement) : undefined;
  const text = (statement ?? plugin).getText();
  const from = /^[^]{0,200}?(?:\bfrom|\brequire\(|\bimport\()\s*['"]([^'"]+)/.exec(text)?.[1];
  return from?.startsWith('.') === false ? from : name.getText();
}
