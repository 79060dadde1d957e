/** What the templates ask of one value in the data. It grows as they are read. */
export class Shape {
  readonly parent: Shape | undefined;
  fields = new Map<string, Shape>();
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
  /** Several shapes hold it, so each copies it before a change. */
  #isShared = false;

  constructor(parent?: Shape) {
    this.parent = parent;
  }

  field(name: string): Shape {
    const field = this.#own(this.fields.get(name));
    this.fields.set(name, field);
    return field;
  }

  item(): Shape {
    return (this.items = this.#own(this.items));
  }

  /** Nothing has been asked of it yet. */
  get isBlank(): boolean {
    const { fields, items, walkedBy, required, dereferenced, called, endsRecursion, like } = this;
    return !(
      fields.size ||
      items ||
      walkedBy ||
      required ||
      dereferenced ||
      called ||
      endsRecursion ||
      like
    );
  }

  /** Takes on all that is asked of `other`, and shares what lies within it. */
  copy(other: Shape): this {
    for (const inner of [...other.fields.values(), other.items]) if (inner) inner.#isShared = true;
    return Object.assign(this, other, { parent: this.parent, fields: new Map(other.fields) });
  }

  #own(inner: Shape | undefined): Shape {
    if (!inner) return new Shape(this);
    return inner.#isShared ? new Shape(this).copy(inner) : inner;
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
