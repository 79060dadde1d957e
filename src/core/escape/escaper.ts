import type { Limits } from '../limits.ts';
import type { EscapingOptions } from '../options.ts';
import type { AttributeRule } from '../runtime/escapers/presets.ts';
import { htmlDialect } from './html-dialect.ts';
import { escapingPass } from './link.ts';
import { rulesOf } from './rules.ts';
import type { Escape } from './steps.ts';

/**
 * The escaping pass for HTML: it follows a template's text as a browser would, and gives each
 * action the escapers for the place where its value lands.
 */
export class Escaper {
  /** In lower case: the schemes allowed beside `http`, `https` and `mailto`. */
  readonly urlSchemes: readonly string[];
  readonly attributeRules: readonly AttributeRule[];
  readonly escape: Escape;

  constructor(options: EscapingOptions, limits: Limits) {
    const rules = rulesOf(options, limits);
    this.urlSchemes = rules.urlSchemes;
    this.attributeRules = rules.attributes.rules;
    this.escape = escapingPass(htmlDialect(rules), limits);
  }
}
