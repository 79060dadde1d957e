import { isMerged } from '../../core/engine/dot.ts';

type View = (this: unknown, ...args: unknown[]) => unknown;

/**
 * @fastify/view copies the data into a plain object, which ruins an array or a class instance.
 * It calls its engine before it first waits, so the original can be handed round it.
 */
export class Originals {
  readonly #methods: readonly string[];
  #current: unknown;

  constructor(name = 'view', asyncName = `${name}Async`) {
    this.#methods = [name, asyncName];
  }

  /** Notes the data that the view methods of an app or a reply are called with. */
  watch(owner: object): void {
    const methods = owner as Record<string, View | undefined>;
    for (const name of this.#methods) {
      const view = methods[name];
      if (view) methods[name] = Object.assign(this.#noting(view, owner), view);
    }
  }

  /** What to render, given the copy that @fastify/view made. */
  behind(copy: object): unknown {
    const original = this.#current;
    // A function in that place is the callback of `app.view`.
    return isMerged(original) || typeof original === 'function' ? copy : original;
  }

  #noting(view: View, owner: object): View {
    return (...args) => {
      this.#current = args[1];
      try {
        return view.apply(owner, args);
      } finally {
        this.#current = undefined;
      }
    };
  }
}
