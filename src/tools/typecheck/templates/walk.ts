/** Walks all that one render runs, with the types that it is given. */
import { attempt, TemplateError } from '../../../core/errors.ts';
import type { Place, Span } from '../../../core/source.ts';
import type * as nodes from '../../../core/syntax/nodes.ts';
import type { Tree } from '../../../core/syntax/tree.ts';
import { eachExpression } from '../../../core/syntax/walk.ts';
import type { Runnable, ViewPage } from '../../../core/views/pages/page.ts';
import { includedBy, TemplateWalk } from '../../walk.ts';
import type { Trail } from '../faults.ts';
import { keyOfType, MISSING, type Type } from '../model/types.ts';
import { turnOver } from './collections.ts';
import { Spot, type RenderFacts } from './context.ts';
import { evaluate, evaluateCommands } from './expressions.ts';
import { used, wrongCall } from './functions.ts';
import type { Fact } from './narrowing.ts';
import { typed, TypedScope, type Typed } from './scope.ts';

export interface WalkSettings extends Omit<RenderFacts, 'include' | 'maps' | 'results'> {
  /** The call in the application. */
  readonly place: Place | undefined;
  /** What a template gets as dot when it is called with `given`, by its declaration or its loader. */
  dotOf(callee: Tree, given: Type, call: Spot, span: Span, tag?: string): Type;
}

/** A template that only declares its type is checked in no page. */
type Reached = Runnable & { readonly page: ViewPage | undefined };

/** A template that builds a deeper `dict` each time that it calls itself would never repeat. */
const MOST_RECURSIONS = 3;
const MOST_CALLS = 50_000;

/** An empty value is usual in these places, so to print a field there is much like testing it. */
const OFTEN_EMPTY = /\b(?:class|value)=(?:"[^"]*|'[^']*)$|<textarea\b[^<]*$/i;

const assignedIn = new WeakMap<Tree, ReadonlySet<string>>();

export class TypeWalk extends TemplateWalk<Typed, Fact, TypedScope> {
  readonly #settings: WalkSettings;
  readonly #dot: Type;
  readonly #facts: RenderFacts;
  /** The dots that each template has been checked with. */
  readonly #checked = new Map<Tree, Set<string>>();
  readonly #open: Tree[] = [];
  #unit: Reached;
  #trail: Trail;
  #calls = 0;

  constructor(page: ViewPage | undefined, unit: Runnable, dot: Type, settings: WalkSettings) {
    super();
    this.#settings = settings;
    this.#dot = dot;
    this.#unit = { ...unit, page };
    this.#trail = { render: settings.place, callers: [] };
    this.#facts = {
      ...settings,
      maps: new Map(),
      results: new Map(),
      include: (name, given = dot, span, spot) =>
        this.#call(() => this.#unit.page && includedBy(this.#unit.page, name), given, span, spot),
    };
  }

  run(): void {
    this.#enter(this.#unit, this.#dot, this.#trail, false);
  }

  protected evaluate(pipeline: nodes.Pipeline, scope: TypedScope) {
    const value = evaluate(pipeline, this.#spot(scope));
    return { ...value, value };
  }

  protected test(pipeline: nodes.Pipeline, scope: TypedScope) {
    const spot = this.#spot(scope);
    const value = used(evaluate(pipeline, spot), spot);
    spot.tests(value);
    return { ...value, value };
  }

  protected print({ pipeline, start }: nodes.ActionNode, scope: TypedScope): void {
    const spot = this.#spot(scope);
    const value = used(evaluate(pipeline, spot), spot);
    const uncalled = value.type.find(({ kind }) => kind === 'function');
    if (uncalled) spot.report(pipeline, wrongCall(spot.text(pipeline), uncalled.overloads!(), 0));
    if (!value.type.some(({ absence }) => absence)) return;
    const before = spot.source.text.slice(Math.max(0, start - 300), start);
    if (!OFTEN_EMPTY.test(before.replace(/\{\{.*?\}\}/gs, ''))) spot.needs(value);
  }

  protected turnOf({ pipeline }: nodes.RangeNode, scope: TypedScope) {
    const spot = this.#spot(scope);
    const collection = used(evaluateCommands(pipeline, spot), spot);
    spot.tests(collection);
    const { key, item } = turnOver(collection, pipeline.variables.length > 1, spot);
    return { key: typed(key), item: typed(item) };
  }

  protected call(node: nodes.TemplateNode, scope: TypedScope): void {
    const spot = this.#spot(scope);
    const dot = node.pipeline ? evaluate(node.pipeline, spot).type : MISSING;
    this.#call(() => this.#callee(node.name, spot.place(node)), dot, node, spot);
  }

  protected use(node: nodes.ComponentNode, scope: TypedScope): void {
    const { target, data, passed, part } = node;
    const spot = this.#spot(scope);
    const dot = evaluate(data, spot).type;
    if (passed) evaluate(passed, spot);
    if (typeof target !== 'string') return spot.needs(evaluate(target, spot));
    this.#call(() => this.#callee(target, spot.place(node)), dot, node, spot, part?.tag);
  }

  #spot(scope: TypedScope): Spot {
    return new Spot(this.#facts, this.#unit.entry.source, this.#trail, scope);
  }

  #callee(name: string, place: Place): Reached | undefined {
    const { resolve, page } = this.#unit;
    const entry = resolve(name, place);
    return entry && { entry, resolve, page };
  }

  #call(find: () => Reached | undefined, given: Type, span: Span, spot: Spot, tag?: string): void {
    const unit = attempt(find);
    if (!unit || unit instanceof TemplateError) return;
    const dot = this.#settings.dotOf(unit.entry, given, spot, span, tag);
    const trail = { ...this.#trail, callers: [spot.place(span), ...this.#trail.callers] };
    this.#enter(unit, dot, trail, spot.scope.isDead);
  }

  #enter(unit: Reached, dot: Type, trail: Trail, isDead: boolean): void {
    const { entry: tree } = unit;
    const checked = this.#checked.get(tree) ?? new Set<string>();
    const key = `${isDead} ${keyOfType(dot)}`;
    const depth = this.#open.filter((each) => each === tree).length;
    if (checked.has(key) || depth >= MOST_RECURSIONS || ++this.#calls > MOST_CALLS) return;
    this.#checked.set(tree, checked.add(key));

    const outer = [this.#unit, this.#trail] as const;
    [this.#unit, this.#trail] = [unit, trail];
    this.#open.push(tree);
    this.walk(tree.body, TypedScope.of(dot, isDead, variablesAssignedIn(tree)));
    this.#open.pop();
    [this.#unit, this.#trail] = outer;
  }
}

function variablesAssignedIn(tree: Tree): ReadonlySet<string> {
  let names = assignedIn.get(tree);
  if (!names) {
    const found: string[] = [];
    eachExpression(
      tree.body,
      (each) => each.type === 'pipeline' && each.assigns && found.push(...each.variables),
    );
    assignedIn.set(tree, (names = new Set(found)));
  }
  return names;
}
