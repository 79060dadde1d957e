import type { WalkScope } from '../walk.ts';
import { shapesIn, UNKNOWN, type Shape, type Value } from './shape.ts';

export class Scope implements WalkScope<Value, Value, Scope> {
  readonly dot: Value;
  /** Each is a cell, which an inner block can assign to. */
  readonly #variables: Map<string, { value: Value }>;
  /** Known here not to be empty, so the page does without them. */
  readonly #tested: ReadonlySet<Shape>;
  /** This place is reached whenever these are there, whatever else the data holds. */
  readonly #decisive: ReadonlySet<Shape>;

  private constructor(
    dot: Value,
    variables: Map<string, { value: Value }>,
    tested: ReadonlySet<Shape>,
    decisive: ReadonlySet<Shape>,
  ) {
    this.dot = dot;
    this.#variables = variables;
    this.#tested = tested;
    this.#decisive = decisive;
  }

  static of(root: Shape): Scope {
    return new Scope(root, new Map(), new Set(), new Set([root])).call(root);
  }

  /** The start of a template that is called from here. */
  call(dot: Value): Scope {
    return new Scope(dot, new Map([['$', { value: dot }]]), this.#tested, this.#decisive);
  }

  block(): Scope {
    return new Scope(this.dot, new Map(this.#variables), this.#tested, this.#decisive);
  }

  /** A block that runs only sometimes: where `present` are not empty. */
  branch(present: readonly Value[], dot = this.dot): Scope {
    const shapes = present.flatMap(shapesIn);
    const tested = new Set([...this.#tested, ...shapes.flatMap((shape) => [...shape.lineage()])]);
    return new Scope(dot, new Map(this.#variables), tested, new Set(shapes));
  }

  loop(item: Value): Scope {
    return new Scope(item, new Map(this.#variables), this.#tested, new Set(shapesIn(item)));
  }

  variable(name: string): Value {
    return this.#variables.get(name)?.value ?? UNKNOWN;
  }

  declare(name: string, value: Value): void {
    this.#variables.set(name, { value });
  }

  /** Which of its values it holds afterwards depends on the data. */
  assign(name: string): void {
    const cell = this.#variables.get(name);
    if (cell) cell.value = UNKNOWN;
  }

  /** The page prints `value`, or fails without it. */
  require(value: Value): void {
    for (const shape of shapesIn(value)) {
      for (const each of shape.lineage()) {
        if (this.#tested.has(each)) break;
        each.required = true;
      }
    }
  }

  /** A field of `shape` is read. */
  dereference(shape: Shape): void {
    if (!this.#tested.has(shape)) shape.dereferenced ||= this.#isDecisive(shape);
  }

  /** Equal for two places that know the same about a blank shape. */
  knowledgeOf(shape: Shape): string {
    return `${this.#tested.has(shape)} ${this.#isDecisive(shape)}`;
  }

  #isDecisive(shape: Shape): boolean {
    return [...shape.lineage()].some((each) => this.#decisive.has(each));
  }
}
