/** The values that a template can use in each way. Generated declarations are written in these. */

/** Any `Map`. Having only symbols for keys, it adds nothing to an editor's completions. */
interface Keyed<Value> extends Iterable<readonly [unknown, Value]> {
  readonly [Symbol.toStringTag]: string;
}

/** An object with these fields, and any others. The second member lets a literal have more. */
export type Fields<Shape> = (Shape & object) | (Shape & Record<string, unknown>) | Keyed<unknown>;

/** A field, or a method that gives it. */
export type Field<Value> = Value | (() => Value);

/** A field that is given arguments. */
export type Method = (...args: never[]) => unknown;

/** What `if` and `with` pass over. */
export type Empty = null | undefined | false | 0 | '';

/** Not an array. Comparing those as iterables, TypeScript gives up after three levels of nesting. */
type OtherIterable<Item> = Iterable<Item> & object & { readonly [Symbol.unscopables]?: never };

/** A list, map or other iterable of these. The first member makes an error cite the item at fault. */
export type Items<Item> =
  | Item[]
  | readonly Item[]
  | OtherIterable<Item>
  | Keyed<Item>
  | Readonly<Record<string, Item>>
  | null
  | undefined;

/** What `range` takes, where nothing is read from the items. */
export type Rangeable = object | number | bigint | null | undefined;

/** What a `data-g-*` repeat takes. */
export type Repeated<Item> = Items<Item> | Item;
