/** A seeded source of choices: a Weyl sequence through MurmurHash3's finaliser. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = mix(seed);
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return Math.floor((mix(this.#state) / 2 ** 32) * limit);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Runs one of the ways to make something. */
  either<Made>(...ways: (() => Made)[]): Made {
    return this.pick(ways)();
  }

  many<Made>(least: number, most: number, make: () => Made): Made[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  /** Some of the pieces, joined. */
  text(least: number, most: number, pieces: readonly string[]): string {
    return this.many(least, most, () => this.pick(pieces)).join('');
  }
}

function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** Splits a list that is written with spaces between its items. `␣` is a space inside one. */
export const words = (list: string) =>
  list
    .trim()
    .split(/[ \n]+/)
    .map((word) => word.replaceAll('␣', ' ').replaceAll('␊', '\n'));
