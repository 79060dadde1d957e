/** Entries form a ring, in the order of their last use. */
class Link<Value> {
  older: Link<Value> = this;
  newer: Link<Value> = this;
  readonly key: string;
  readonly value: Value | undefined;
  readonly size: number;

  constructor(key: string, value: Value | undefined, size: number) {
    this.key = key;
    this.value = value;
    this.size = size;
  }

  leave(): void {
    this.older.newer = this.newer;
    this.newer.older = this.older;
  }

  enterBefore(newer: Link<Value>): void {
    this.newer = newer;
    this.older = newer.older;
    this.older.newer = newer.older = this;
  }
}

/** A map that drops the least recently used entries, once the sizes of all add up to too much. */
export class RecentlyUsed<Value> {
  readonly room: number;
  readonly #links = new Map<string, Link<Value>>();
  /** It stands after the newest entry and before the oldest. */
  readonly #ends = new Link<Value>('', undefined, 0);
  #taken = 0;

  constructor(room: number) {
    this.room = room;
  }

  get(key: string): Value | undefined {
    const link = this.#links.get(key);
    if (link && link.newer !== this.#ends) {
      link.leave();
      link.enterBefore(this.#ends);
    }
    return link?.value;
  }

  /** An entry that is larger than the room takes all of it. */
  set(key: string, value: Value, size = 1): void {
    const replaced = this.#links.get(key);
    if (replaced) this.#drop(replaced);
    const link = new Link(key, value, Math.min(size, this.room));
    this.#taken += link.size;
    while (this.#taken > this.room) this.#drop(this.#ends.newer);
    this.#links.set(key, link);
    link.enterBefore(this.#ends);
  }

  clear(): void {
    for (const link of this.#links.values()) this.#drop(link);
  }

  #drop(link: Link<Value>): void {
    link.leave();
    this.#links.delete(link.key);
    this.#taken -= link.size;
  }
}
