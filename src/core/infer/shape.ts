/** What the templates ask of one value in the data. It grows as they are read. */
export class Shape {
  readonly parent: Shape | undefined;
  readonly fields = new Map<string, Shape>();
  /** What `range` or `index` takes from it. */
  items: Shape | undefined;
  /** `repeat` also takes one value for a list of one. */
  walkedBy: 'range' | 'repeat' | undefined;
  /** Its key has to be in the parent. */
  required = false;
  /** A field of it is read whenever it is reached, so it cannot be null. */
  dereferenced = false;
  /** It is given arguments. */
  called = false;
  /** A template follows it to call itself, so at some depth it may be missing. */
  endsRecursion = false;
  /** Where a template calls itself: the outer value that this one is like. */
  like: Shape | undefined;

  constructor(parent?: Shape) {
    this.parent = parent;
  }

  field(name: string): Shape {
    if (!this.fields.has(name)) this.fields.set(name, new Shape(this));
    return this.fields.get(name)!;
  }

  item(): Shape {
    return (this.items ??= new Shape(this));
  }

  /** Itself, and then what holds it. */
  *lineage(): Generator<Shape> {
    yield this;
    for (let holder = this.parent; holder; holder = holder.parent) yield holder;
  }
}

/** What `dict` or a part's props make. */
export class Dict {
  readonly entries: ReadonlyMap<string, Value>;

  constructor(entries: ReadonlyMap<string, Value>) {
    this.entries = entries;
  }
}

/** A function's result. All that is known of it is what it was made from. */
export class Derived {
  readonly inputs: ReadonlySet<Shape>;

  constructor(inputs: readonly Value[]) {
    this.inputs = new Set(inputs.flatMap(shapesIn));
  }
}

/** An expression's value, in terms of the data. */
export type Value = Shape | Dict | Derived;

export const UNKNOWN = /* @__PURE__ */ new Derived([]);

export function shapesIn(value: Value): Shape[] {
  if (value instanceof Shape) return [value];
  return [...(value instanceof Dict ? new Derived([...value.entries.values()]) : value).inputs];
}
