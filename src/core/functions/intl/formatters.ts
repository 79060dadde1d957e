/** Keeps `Intl`'s formatters, since making one costs as much as using it dozens of times. */
import { Fault } from '../../errors.ts';
import { remember } from '../../remember.ts';
import { messageOf } from '../../runtime/failure.ts';
import { wrongArgument } from '../../runtime/format/arguments.ts';
import type { Render } from '../../runtime/render.ts';
import { isRecord, kindOf, type Fields } from '../../runtime/values.ts';
import { didYouMean, quoted } from '../../suggest.ts';
import { DEFAULT_LOCALE, localeOf } from './locale.ts';

/** A helper's first argument: a map of options, or a word that stands for one. */
type Choice = string | Fields;

type Make<Formatter> = (locales: string[], options: Fields) => Formatter;

type OptionsFor = (choice: Choice, variant: string) => Fields;

const FORMATTERS_KEPT = 500;

/** The formatters of one helper. */
export class Formatters<Formatter> {
  readonly #name: string;
  readonly #make: Make<Formatter>;
  readonly #optionsFor: OptionsFor;
  /** By locale, variant and choice. Joining those into one key would cost more than formatting. */
  readonly #kept = new Map<string, Map<string, Map<string, Formatter>>>();
  #count = 0;

  constructor(
    name: string,
    make: Make<Formatter>,
    optionsFor: OptionsFor = (choice) => (typeof choice === 'string' ? {} : choice),
  ) {
    this.#name = name;
    this.#make = make;
    this.#optionsFor = optionsFor;
  }

  /** `variant` is whatever else the options depend on, such as a time zone. */
  get(render: Render, choice: Choice, variant = ''): Formatter {
    const locale = localeOf(render);
    const key = typeof choice === 'string' ? choice : keyOf(choice);
    const known = this.#kept.get(locale)?.get(variant)?.get(key);
    if (known) return known;

    const formatter = this.#made(locale, this.#optionsFor(choice, variant));
    if (++this.#count > FORMATTERS_KEPT) {
      this.#kept.clear();
      this.#count = 1;
    }
    const byVariant = remember(this.#kept, locale, () => new Map<string, Map<string, Formatter>>());
    remember(byVariant, variant, () => new Map<string, Formatter>()).set(key, formatter);
    return formatter;
  }

  /** The argument as a map of options. */
  options(value: unknown, wanted = 'a map of options'): Fields {
    if (isRecord(value)) return value;
    if (kindOf(value) === 'map') return Object.fromEntries(value as Map<string, unknown>);
    throw wrongArgument(this.#name, `${wanted} first`, value);
  }

  #made(locale: string, options: Fields): Formatter {
    // `Intl` ignores a misspelt option, but what it asks for shows which there are.
    const asked: string[] = [];
    const watched = new Proxy(options, {
      get(_, name: string) {
        asked.push(name);
        return Object.hasOwn(options, name) ? (options[name] ?? undefined) : undefined;
      },
    });
    let formatter: Formatter;
    try {
      formatter = this.#make([locale, DEFAULT_LOCALE], watched);
    } catch (error) {
      throw new Fault('value', `${this.#name} cannot use these options: ${messageOf(error)}`);
    }
    const stray = Object.keys(options).find((name) => !asked.includes(name));
    if (stray === undefined) return formatter;
    const reason = `${this.#name} has no option ${quoted(stray)}`;
    throw new Fault('value', reason, didYouMean(stray, asked));
  }
}

function keyOf(options: Fields): string {
  let key = '{';
  for (const name of Object.keys(options)) {
    const value = options[name];
    key += typeof value === 'string' ? `${name}:"${value}",` : `${name}:${String(value)},`;
  }
  return key;
}
