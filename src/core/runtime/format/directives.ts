/** Reads the format of `printf`: https://pkg.go.dev/fmt#hdr-Printing */

export interface Spec {
  verb: string;
  plus: boolean;
  minus: boolean;
  space: boolean;
  zero: boolean;
  sharp: boolean;
  /** `%+v` and `%#v`, in which the flag does not mean what it does for other verbs. */
  namesFields: boolean;
  goSyntax: boolean;
  width: number;
  precision: number | undefined;
}

/** Before its verb, a directive may move to an argument (`[n]`, from 0) or use one up (`*`). */
export type FormatStep = number | 'width' | 'precision';

export interface Directive {
  /** The literal text before it. */
  readonly text: string;
  readonly steps: readonly FormatStep[];
  /** Its verb is empty if the format ends too soon. */
  readonly spec: Readonly<Spec>;
}

export interface Format {
  readonly directives: readonly Directive[];
  readonly tail: string;
  /** With an `[n]` anywhere, unused arguments are no mistake. */
  readonly hasIndex: boolean;
}

export const LARGEST_WIDTH = 1e6;
const BAD_INDEX = -1;
const FLAGS = /[-+# 0]*/y;
const DIGITS = /\d*/y;
const CHARACTER = /.?/suy;

export function parseFormat(format: string): Format {
  const lastBracket = format.lastIndexOf(']');
  const directives: Directive[] = [];
  let hasIndex = false;
  let at = 0;

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const [text] = pattern.exec(format)!;
    at += text.length;
    return text;
  }

  /** Gives whether a well-formed index was there. */
  function takeIndex(steps: FormatStep[]): boolean {
    if (format[at] !== '[') return false;
    hasIndex = true;
    const isClosed = at < lastBracket && format.length - at >= 3;
    const end = isClosed ? format.indexOf(']', at) : at;
    const digits = format.slice(at + 1, end);
    const isNumber = /^\d+$/.test(digits) && !isAbsurd(digits);
    steps.push(isNumber ? Number(digits) - 1 : BAD_INDEX);
    at = end + 1;
    return isNumber;
  }

  function takeSize(steps: FormatStep[], step: FormatStep): number | '*' | undefined {
    if (format[at] === '*') {
      at++;
      steps.push(step);
      return '*';
    }
    const digits = take(DIGITS);
    if (!isAbsurd(digits)) return digits ? Number(digits) : undefined;
    at = format.length;
    return undefined;
  }

  for (let start; (start = format.indexOf('%', at)) >= 0;) {
    const text = format.slice(at, start);
    const steps: FormatStep[] = [];
    at = start + 1;
    const flags = take(FLAGS);

    // An index belongs to the `*` or the verb right after it, and to nothing else.
    let indexPending = takeIndex(steps);
    const width = takeSize(steps, 'width');
    if (width === '*') indexPending = false;
    else if (indexPending && width !== undefined) steps.push(BAD_INDEX);

    let precision;
    if (format[at] === '.' && at + 1 < format.length) {
      at++;
      if (indexPending) steps.push(BAD_INDEX);
      indexPending = takeIndex(steps);
      precision = takeSize(steps, 'precision') ?? 0;
      if (precision === '*') indexPending = false;
    }
    if (!indexPending) takeIndex(steps);

    const spec = specFor(take(CHARACTER), flags);
    if (typeof width === 'number') spec.width = width;
    if (typeof precision === 'number') spec.precision = precision;
    directives.push({ text, steps, spec });
  }
  return { directives, tail: format.slice(at), hasIndex };
}

/** Go gives up on a number once it has passed the largest width and still goes on. */
function isAbsurd(digits: string): boolean {
  return Number(digits.slice(0, -1)) > LARGEST_WIDTH;
}

export function specFor(verb: string, flags = ''): Spec {
  const isGeneric = verb === 'v' || verb === 'w';
  const plus = flags.includes('+');
  const sharp = flags.includes('#');
  return {
    verb,
    plus: plus && !isGeneric,
    minus: flags.includes('-'),
    space: flags.includes(' '),
    zero: flags.includes('0'),
    sharp: sharp && !isGeneric,
    namesFields: isGeneric && (plus || sharp),
    goSyntax: isGeneric && sharp,
    width: 0,
    precision: undefined,
  };
}
