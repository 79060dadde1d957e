/** Works out what a page reads, by running it on shapes in the place of data. */
import { attempt, TemplateError } from '../../core/errors.ts';
import { placeIn } from '../../core/source.ts';
import type {
  ActionNode,
  ComponentNode,
  Node,
  Pipeline,
  RangeNode,
  TemplateNode,
} from '../../core/syntax/nodes.ts';
import type { Tree } from '../../core/syntax/tree.ts';
import type { Runnable, ViewPage } from '../../core/views/pages/page.ts';
import { includedBy, TemplateWalk, type PageRunnable } from '../walk.ts';
import { Evaluator, itemOf, type Result, type Surroundings } from './evaluate.ts';
import { Scope } from './scope.ts';
import { Dict, Shape, UNKNOWN, type Value } from './shape.ts';

export interface ReadingSettings extends Omit<Surroundings, 'include'> {
  hasLoader(tag: string): boolean;
}

/** Calls can multiply. Past these, what is left to read stays unknown. */
const MOST_CALLS = 20_000;
const MOST_DEPTH = 100;

/** What `unit`, which is a piece of `page` or all of it, asks of dot. */
export function shapeOf(unit: Runnable, page: ViewPage, settings: ReadingSettings): Shape {
  return new Reader(unit, page, settings).read();
}

class Reader extends TemplateWalk<Value, Value, Scope> {
  readonly #root = new Shape();
  readonly #settings: ReadingSettings;
  readonly #evaluator: Evaluator;
  /** The calls in progress, each with the dot that it passed. */
  readonly #open = new Map<Node | string, Value>();
  /** What each template asked of a blank dot, by what its caller knew of that dot. */
  readonly #summaries = new Map<Tree, Map<string, Shape>>();
  #unit: PageRunnable;
  #calls = 0;
  /** Counts the steps that depend on more than a template's dot, and so rule out a summary. */
  #outsideSteps = 0;

  constructor(unit: Runnable, page: ViewPage, settings: ReadingSettings) {
    super();
    this.#unit = { ...unit, page };
    this.#settings = settings;
    this.#evaluator = new Evaluator({
      ...settings,
      include: (name, dot, scope) => {
        if (!dot) this.#outsideSteps++;
        this.#enter(name, dot ?? this.#root, scope, () => includedBy(this.#unit.page, name));
      },
    });
  }

  read(): Shape {
    this.walk(this.#unit.entry.body, Scope.of(this.#root));
    return this.#root;
  }

  protected evaluate(pipeline: Pipeline, scope: Scope): Result {
    return this.#evaluator.evaluate(pipeline, scope);
  }

  protected test(pipeline: Pipeline, scope: Scope): Result {
    return this.evaluate(pipeline, scope);
  }

  protected print({ pipeline }: ActionNode, scope: Scope): void {
    scope.require(this.evaluate(pipeline, scope).value);
  }

  protected turnOf({ pipeline }: RangeNode, scope: Scope) {
    const list = this.#evaluator.commands(pipeline, scope).value;
    if (list instanceof Shape) list.walkedBy ??= 'range';
    scope.require(list);
    return { key: UNKNOWN, item: itemOf(list) };
  }

  protected call(node: TemplateNode, scope: Scope): void {
    const dot = node.pipeline ? this.evaluate(node.pipeline, scope).value : UNKNOWN;
    this.#call(node, node.name, dot, scope);
  }

  protected use(node: ComponentNode, scope: Scope): void {
    const { target, data, part } = node;
    const { value } = this.evaluate(data, scope);
    if (typeof target !== 'string') scope.require(this.evaluate(target, scope).value);
    // A loader may read any prop, and replace any.
    else if (part && this.#settings.hasLoader(part.tag)) scope.require(value);
    else this.#call(node, target, value, scope);
  }

  #call(node: Node, name: string, dot: Value, scope: Scope): void {
    const { entry: caller, resolve, page } = this.#unit;
    this.#enter(node, dot, scope, () => {
      const entry = resolve(name, placeIn(caller.source, node));
      return entry && { entry, resolve, page };
    });
  }

  #enter(
    call: Node | string,
    dot: Value,
    scope: Scope,
    find: () => PageRunnable | undefined,
  ): void {
    const earlier = this.#open.get(call);
    if (earlier || ++this.#calls > MOST_CALLS || this.#open.size >= MOST_DEPTH) {
      this.#outsideSteps++;
      return liken(dot, earlier);
    }
    const unit = attempt(find);
    if (!unit || unit instanceof TemplateError) return;
    const caller = this.#unit;
    this.#unit = unit;
    this.#open.set(call, dot);
    this.#template(unit.entry, scope.call(dot));
    this.#open.delete(call);
    this.#unit = caller;
  }

  /** Reads a template once for all the calls that give it a blank dot. */
  #template(tree: Tree, scope: Scope): void {
    const { dot } = scope;
    if (!(dot instanceof Shape && dot.isBlank)) return this.walk(tree.body, scope);
    const summaries = this.#summaries.get(tree) ?? new Map<string, Shape>();
    this.#summaries.set(tree, summaries);
    const knowledge = scope.knowledgeOf(dot);
    const summary = summaries.get(knowledge);
    if (summary) return dot.copy(summary).required ? scope.require(dot) : undefined;
    const before = this.#outsideSteps;
    this.walk(tree.body, scope);
    if (this.#outsideSteps === before) summaries.set(knowledge, new Shape().copy(dot));
  }
}

/** A call has been reached from within itself, so what it passes now is like what it passed then. */
function liken(now: Value, then: Value | undefined): void {
  if (now instanceof Dict && then instanceof Dict) {
    for (const [key, value] of now.entries) liken(value, then.entries.get(key));
  } else if (now instanceof Shape && then instanceof Shape && now !== then) {
    const lineage = [...now.lineage()];
    const stride = lineage.indexOf(then);
    if (stride < 0) return;
    now.like = then;
    // The same steps led from the first call's dot to `then`.
    for (const step of lineage.slice(0, 2 * stride)) step.endsRecursion = true;
  }
}
