/** The values that a template can use in each way. Generated declarations are written in these. */

/** Any `Map`. Having only symbols for keys, it adds nothing to an editor's completions. */
interface Keyed<Value> extends Iterable<readonly [unknown, Value]> {
  readonly [Symbol.toStringTag]: string;
}

/** An object with these fields, and any others. The second member lets a literal have more. */
export type Fields<Shape> = (Shape & object) | (Shape & Record<string, unknown>) | Keyed<unknown>;

/** A field, or a method that gives it. */
export type Field<Value> = Value | (() => Value);

/** What `range` and `index` take. Only a map is known to hold pairs, so other lists are checked. */
export type Items<Item> =
  (Iterable<Item> & object) | Keyed<Item> | Readonly<Record<string, Item>> | null | undefined;
