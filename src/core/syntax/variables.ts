/** The variables in scope, and what is known of each. An inner one hides an outer one. */
export class Variables<Value> {
  readonly #values = new Map<string, Value[]>();
  readonly #declared: string[] = [];

  get(name: string): Value | undefined {
    return this.#values.get(name)?.at(-1);
  }

  declare(name: string, value: Value): void {
    const values = this.#values.get(name);
    if (values) values.push(value);
    else this.#values.set(name, [value]);
    this.#declared.push(name);
  }

  /** Runs `inside`, then forgets what it declared. */
  within<Result>(inside: () => Result): Result {
    const count = this.#declared.length;
    const result = inside();
    while (this.#declared.length > count) this.#values.get(this.#declared.pop()!)!.pop();
    return result;
  }

  names(): readonly string[] {
    return this.#declared;
  }
}
