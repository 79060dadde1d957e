/** The JavaScript twins of the functions and types in tools/go-oracle/twins.go. */
import { safe } from '../../src/core/runtime/safe.ts';

type Check = (argument: unknown) => boolean;
const anything: Check = () => true;
const integer: Check = (argument) => Number.isInteger(argument) || typeof argument === 'bigint';
const string: Check = (argument) => typeof argument === 'string';

/** Go checks a call against the function's signature. Here that is the function's own job. */
function expect(args: unknown[], ...checks: Check[]) {
  if (args.length !== checks.length || !checks.every((check, at) => check(args[at]))) {
    throw new TypeError('wrong arguments');
  }
}

function typed<Args extends unknown[]>(checks: Check[], body: (...args: Args) => unknown) {
  const twin = (...args: Args) => {
    expect(args, ...checks);
    return body(...args);
  };
  return Object.defineProperty(twin, 'length', { value: checks.length });
}

export const testFuncs = {
  answer: typed([], () => 42),
  same: typed([anything], (value: unknown) => value ?? null),
  pack: (...items: unknown[]) => items.map((item) => item ?? null),
  plus: typed([integer, integer], (a: number, b: number) => {
    const sum = BigInt.asIntN(64, BigInt(a) + BigInt(b));
    return Number.isSafeInteger(Number(sum)) ? Number(sum) : sum;
  }),
  shout: typed([string], (text: string) => text + '!'),
  bold: typed([], () => safe.html('<b>bold</b>')),
  boom: typed([], () => {
    throw new Error('boom');
  }),
};

export function stubFuncs(names: readonly string[]) {
  const stub =
    (name: string) =>
    (...args: unknown[]) =>
      args.length === 0 ? `<${name}>` : (args.at(-1) ?? null);
  return Object.fromEntries(names.map((name) => [name, stub(name)]));
}

// Each class has the name that Go prints for its twin.

export class Point {
  static name = 'main.Point';
  X: number;
  Y: number;

  constructor(x: number, y: number) {
    this.X = x;
    this.Y = y;
  }

  Sum(...args: unknown[]) {
    expect(args);
    return this.X + this.Y;
  }

  Move(x: number, y: number, ...rest: unknown[]) {
    expect([x, y, ...rest], integer, integer);
    return new Point(this.X + x, this.Y + y);
  }
}

export class Money {
  static name = 'main.Money';
  Cents: number;

  constructor(cents: number) {
    this.Cents = cents;
  }

  toString() {
    return `<${this.Cents} cents>`;
  }

  toJSON() {
    return { cents: this.Cents };
  }

  equals(other: unknown) {
    if (![Money, Point, User, Date].some((type) => other instanceof type)) {
      throw new TypeError('wrong arguments');
    }
    return other instanceof Money && other.Cents === this.Cents;
  }
}

export class User {
  static name = 'main.User';
  Name: string;
  Boss: unknown;

  constructor(name: string, boss: unknown = null) {
    this.Name = name;
    this.Boss = boss;
  }

  Greet(greeting: string, ...rest: unknown[]) {
    expect([greeting, ...rest], string);
    return `${greeting}, ${this.Name}`;
  }

  Resign() {
    throw new Error('refused');
  }
}

/** The twin of `iter.Seq`: unlike a generator, it can be walked more than once. */
export class Sequence {
  readonly #items: readonly unknown[];

  constructor(items: readonly unknown[]) {
    this.#items = items;
  }

  *[Symbol.iterator]() {
    yield* this.#items;
  }
}
