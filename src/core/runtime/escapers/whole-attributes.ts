/**
 * What `attrs` and its kin give. Data chooses these attributes, so unlike other trusted ones they
 * must not run together with what stands beside them in the tag.
 */
import { Fault } from '../../errors.ts';
import type { EscapeEnvironment, Refusal } from '../environment.ts';
import { byteLength } from '../format/unicode.ts';
import { SafeString } from '../safe.ts';
import { textOf } from './text.ts';

export type AttributeValues = ReadonlyMap<string, unknown>;

export class WholeAttributes extends SafeString {
  readonly #values: AttributeValues;
  readonly #refusal: Refusal | undefined;

  /** `markup` is `values`, escaped. `refusal` is why one of them became `ZgotmplZ`. */
  constructor(markup: string, values: AttributeValues, refusal?: Refusal) {
    super('htmlAttr', markup);
    this.#values = values;
    this.#refusal = refusal;
  }

  static valuesIn(attributes: WholeAttributes): AttributeValues {
    return attributes.#values;
  }

  /** Its warning, if it has one, passes to the place that prints it. */
  static markupOf(attributes: WholeAttributes, env: EscapeEnvironment): string {
    env.refusal ??= attributes.#refusal;
    return attributes.toString();
  }

  /** Gives the text to print next, and notes where it will end. */
  static inTag(attributes: WholeAttributes, env: EscapeEnvironment): string {
    const markup = WholeAttributes.markupOf(attributes, env);
    const text = markup && !/[\t\n\f\r ]/.test(env.lastPrinted(1)) ? ' ' + markup : markup;
    env.attributesEnd = env.progress() + byteLength(text);
    return text;
  }
}

export function followsAttributes(env: EscapeEnvironment): boolean {
  return env.attributesEnd >= 0 && env.attributesEnd === env.progress();
}

/** For text that would go on with the last of them. */
export function refuseContinuing(): never {
  const reason = 'this runs on from the whole attributes that are printed before it';
  throw new Fault('context', reason, 'Put a space and a new attribute after them, or end the tag.');
}

/** More white space than a template would have before an `=`. */
const MOST_SPACE = 1000;

/** For an `=` whose name is not in the same piece of text. */
export function guardEquals(value: unknown, env: EscapeEnvironment): string {
  const gap = env.attributesEnd < 0 ? Infinity : env.progress() - env.attributesEnd;
  if (gap <= MOST_SPACE && env.lastPrinted(gap).trim() === '') refuseContinuing();
  return textOf(value, env);
}

/** In a `<script>` tag whose written `type` may follow. A browser would take the first. */
export function guardScriptType(value: unknown): unknown {
  const names = value instanceof WholeAttributes ? [...WholeAttributes.valuesIn(value).keys()] : [];
  if (!names.some((name) => name.toLowerCase() === 'type')) return value;
  throw new Fault(
    'context',
    'data cannot give this <script> a type here, since its content may be escaped for another',
    'Write the type first in the tag, or make this the last thing in it.',
  );
}
