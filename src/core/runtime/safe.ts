import { TemplateError } from '../errors.ts';

const VOUCHED_KINDS = ['html', 'htmlAttr', 'js', 'jsStr', 'css', 'url', 'srcset'] as const;

/** Only `include` makes the kind `xml`. */
export type SafeKind = (typeof VOUCHED_KINDS)[number] | 'xml';

/** Every copy of the package in a process shares this key, and parsed data never has a symbol. */
export const SAFE_KIND = Symbol.for('gopherview.safe');

/**
 * Text that its author vouches for in one kind of place: Go's `template.HTML` and its kin.
 * Its fields are private, so neither parsed JSON nor a template can forge or open one.
 */
export class SafeString {
  readonly #kind: SafeKind;
  readonly #text: string;

  /** @internal */
  constructor(kind: SafeKind, text: string) {
    this.#kind = kind;
    this.#text = text;
  }

  /** @internal */
  static kindOf(value: unknown): SafeKind | undefined {
    if (typeof value !== 'object' || value === null) return undefined;
    return #kind in value
      ? value.#kind
      : SAFE_KIND in value
        ? foreignKind(value[SAFE_KIND])
        : undefined;
  }

  /** @internal */
  get [SAFE_KIND](): SafeKind {
    return this.#kind;
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }
}

/** A proxy may answer for any key, so only the name of a kind counts. */
function foreignKind(claim: unknown): SafeKind | undefined {
  return VOUCHED_KINDS.find((kind) => kind === claim);
}

/* @__NO_SIDE_EFFECTS__ */
function vouchFor(kind: SafeKind): (text: string) => SafeString {
  return (text: unknown) => {
    if (typeof text === 'string' || SafeString.kindOf(text)) {
      return new SafeString(kind, String(text));
    }
    const given = text === null ? 'null' : typeof text;
    throw new TemplateError('option', `safe.${kind} takes a string, but was given ${given}`);
  };
}

/** Marks text as trusted in one kind of place. Never pass these what a visitor wrote. */
export const safe = {
  /** A fragment of markup. */
  html: vouchFor('html'),
  /** Whole attributes, such as `dir="ltr"`. */
  htmlAttr: vouchFor('htmlAttr'),
  /** A JavaScript expression. */
  js: vouchFor('js'),
  /** What stands between the quotes of a JavaScript string. */
  jsStr: vouchFor('jsStr'),
  /** A style sheet, rule, declaration or value. */
  css: vouchFor('css'),
  /** A URL with any scheme, or a piece of one. */
  url: vouchFor('url'),
  /** The value of a `srcset` attribute. */
  srcset: vouchFor('srcset'),
} as const;
