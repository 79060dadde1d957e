/** Go's own model: a named template in a set, with no files, layouts or helpers implied. */
import { basename } from 'node:path';
import { filesMatching } from '../adapters/files/glob.ts';
import { readTemplateFile } from '../adapters/files/index.ts';
import { builtinNames } from '../core/compile/library.ts';
import { TemplateError } from '../core/errors.ts';
import { Escaper } from '../core/escape/escaper.ts';
import type { Funcs, TemplateOptions } from '../core/options.ts';
import { warningOfRefusals } from '../core/runtime/escapers/refusals.ts';
import { suggestingFrom } from '../core/runtime/funcs.ts';
import { timeMethods } from '../core/runtime/time/methods.ts';
import {
  checkKeys,
  delimitersFrom,
  limitsFrom,
  localeFrom,
  missingKeyFrom,
  oncePerPlace,
  optionError,
  timeZoneFrom,
} from '../core/settings.ts';
import { compareStrings } from '../core/runtime/values.ts';
import { quoted } from '../core/suggest.ts';
import { defaultDelimiters, type Tree } from '../core/syntax/tree.ts';
import { Namespace } from './namespace.ts';

abstract class Template {
  #name: string;
  #set: Namespace;
  #delimiters = defaultDelimiters;

  /** @internal */
  constructor(name: string, options: TemplateOptions, escapes: boolean) {
    checkKeys("a template's options", options, [
      'timeZone',
      'locale',
      'limits',
      'escaping',
      'onWarning',
    ]);
    const limits = limitsFrom(options.limits);
    const escaper = escapes ? new Escaper(options.escaping ?? {}, limits) : undefined;
    this.#name = checkText(name, "a template's name");
    this.#set = new Namespace(escaper, {
      timeZone: timeZoneFrom(options.timeZone),
      locale: localeFrom(options.locale),
      limits,
      urlSchemes: escaper?.urlSchemes ?? [],
      attributeRules: escaper?.attributeRules,
      missingKey: 'default',
      missingFunction: suggestingFrom(builtinNames),
      fixedNames: [],
      timeMethods,
      onRefusal: options.onWarning && warningOfRefusals(oncePerPlace(options.onWarning)),
    });
  }

  get name(): string {
    return this.#name;
  }

  /** Undefined until something is parsed under this template's name. */
  get tree(): Tree | undefined {
    return this.#set.trees.get(this.#name);
  }

  /** Adds functions to the set. A template can be parsed only once its functions are there. */
  funcs(funcs: Funcs): this {
    this.#set.addFunctions(funcs ?? null);
    return this;
  }

  /** Sets the delimiters of what is parsed from here on. */
  delims(left: string, right: string): this {
    this.#delimiters = delimitersFrom([left, right]);
    return this;
  }

  /** Takes `missingkey=default`, `invalid`, `zero` or `error`. */
  option(...options: string[]): this {
    for (const option of options) {
      const [, value] = /^missingkey=(.+)$/.exec(option) ?? [];
      if (!value)
        throw optionError(`${quoted(option)} is not an option`, 'Try "missingkey=error".');
      this.#set.setMissingKey(missingKeyFrom(value));
    }
    return this;
  }

  /** Parses a source into the set, under `name`. Its definitions replace those of the same name. */
  parse(source: string, name = this.#name): this {
    const text = checkText(source, 'the source');
    this.#set.add([{ name: checkText(name, "a template's name"), text }], this.#delimiters);
    return this;
  }

  /** Parses each file under its base name. A template with no name takes the first file's. */
  parseFiles(...paths: string[]): this {
    if (paths.length === 0) throw optionError('parseFiles needs at least one path');
    const sources = paths.map((path) => ({
      name: basename(checkText(path, 'a path')),
      text: readTemplateFile(path, { limits: this.#set.settings.limits }),
    }));
    this.#set.add(sources, this.#delimiters);
    if (this.#name === '' && !this.tree) this.#name = sources[0]!.name;
    return this;
  }

  parseGlob(pattern: string): this {
    const paths = filesMatching(checkText(pattern, 'the pattern'));
    if (paths.length > 0) return this.parseFiles(...paths.sort(compareStrings));
    throw new TemplateError('not-found', `no file matches ${quoted(pattern)}`);
  }

  /** This template in a copy of the set. Parsing into either leaves the other as it is. */
  clone(): this {
    return this.#in(this.#set.clone(), this.#name);
  }

  /** Another template of the same set. */
  lookup(name: string): this | undefined {
    return this.#set.trees.has(name) ? this.#in(this.#set, name) : undefined;
  }

  /** Every template of the set. */
  templates(): this[] {
    return [...this.#set.trees.keys()].map((name) => this.#in(this.#set, name));
  }

  execute(data?: unknown): string {
    return this.#set.execute(this.#name, data);
  }

  executeTemplate(name: string, data?: unknown): string {
    return this.#set.execute(checkText(name, "a template's name"), data);
  }

  #in(set: Namespace, name: string): this {
    if (set === this.#set && name === this.#name) return this;
    const template = new (this.constructor as new (name: string) => this)(name);
    template.#set = set;
    template.#delimiters = this.#delimiters;
    return template;
  }
}

function checkText(value: unknown, what: string): string {
  if (typeof value !== 'string') throw optionError(`${what} must be a string`);
  return value;
}

/** Go's `html/template`: every value is escaped for the place where it lands. */
export class HtmlTemplate extends Template {
  constructor(name = '', options: TemplateOptions = {}) {
    super(name, options, true);
  }
}

/** Go's `text/template`: nothing is escaped. */
export class TextTemplate extends Template {
  constructor(name = '', options: Pick<TemplateOptions, 'timeZone' | 'locale' | 'limits'> = {}) {
    super(name, options, false);
  }
}
