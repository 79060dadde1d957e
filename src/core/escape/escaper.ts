import type { Limits } from '../limits.ts';
import type { EscapingOptions } from '../options.ts';
import type { Tree } from '../syntax/tree.ts';
import { Linker, type Variants } from './link.ts';
import { rulesOf, type Rules } from './rules.ts';
import type { EscapedCall, Resolve } from './steps.ts';

/**
 * The escaping pass: it follows a template's text as a browser would, and gives each action the
 * escapers for the place where its value lands. One serves all of an engine's pages, so that a
 * file which many share is escaped once.
 */
export class Escaper {
  /** In lower case: the schemes allowed beside `http`, `https` and `mailto`. */
  readonly urlSchemes: readonly string[];
  readonly #rules: Rules;
  readonly #variants: Variants = new WeakMap();

  constructor(options: EscapingOptions, limits: Limits) {
    this.#rules = rulesOf(options, limits);
    this.urlSchemes = this.#rules.urlSchemes;
  }

  /** Escapes `entry`, which begins and must end between elements, and all that it calls. */
  escape(entry: Tree, resolve: Resolve): EscapedCall {
    return new Linker(this.#rules, this.#variants, resolve).link(entry);
  }
}
