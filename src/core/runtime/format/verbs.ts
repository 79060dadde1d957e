/** Which verbs suit which values, and what is printed when one does not. */
import { checkStringLength } from '../../limits.ts';
import type { Environment } from '../environment.ts';
import { kindOf, NamedInteger, numberOf, ownText, type Kind } from '../values.ts';
import { parseDigits } from './digits.ts';
import type { Spec } from './directives.ts';
import { formatDigits, formatFloat } from './floats.ts';
import { dateSource, typeName } from './go-syntax.ts';
import { formatInteger } from './integers.ts';
import { plainText, printStyled, type Style } from './print.ts';
import { formatBytes, formatString, pad } from './strings.ts';
import { Walk } from './walk.ts';

const TEXT_VERBS = 'vsqxX';

export function formatValue(value: unknown, spec: Spec, env: Environment): string {
  const common =
    typeof value === 'string'
      ? formatString(value, spec, env.limits)
      : typeof value === 'number'
        ? formatNumber(value, spec)
        : undefined;
  if (common !== undefined) return common;

  const isNil = value === undefined || value === null;
  if (spec.verb === 'T') {
    return isNil ? pad('<nil>', spec) : formatName(typeName(value), spec, env);
  }
  if (isNil && spec.verb === 'v') return pad('<nil>', spec);
  // JavaScript has no addresses for %p to show, and %w is only for making errors.
  const wraps = spec.verb === 'w' && kindOf(value) !== 'bytes';
  if (isNil || wraps || spec.verb === 'p') return badVerb(value, spec, env);
  return printStyled(value, styleFor(spec, true), new Walk(env));
}

/** Such as `int=3`. */
export function withType(value: unknown, spec: Spec, env: Environment, useMethods = true): string {
  if (value === undefined || value === null) return '<nil>';
  const style = styleFor({ ...spec, verb: 'v' }, useMethods);
  return `${typeName(value)}=${printStyled(value, style, new Walk(env))}`;
}

function badVerb(value: unknown, spec: Spec, env: Environment): string {
  return `%!${spec.verb}(${withType(value, spec, env, false)})`;
}

function styleFor(spec: Spec, useMethods: boolean): Style {
  return {
    whole: (value, kind, walk) =>
      (useMethods ? formatByMethod(value, kind, spec, walk) : undefined) ??
      formatWhole(value, kind, spec, walk),
    namesFields: spec.namesFields,
    typeName: spec.goSyntax ? typeName : undefined,
  };
}

/** Formats the text that a value gives for itself: a month's name, an id, a decimal's digits. */
function formatByMethod(value: unknown, kind: Kind, spec: Spec, walk: Walk): string | undefined {
  const isObject = kind === 'struct' || kind === 'record' || kind === 'sequence';
  if (spec.goSyntax || !(isObject || value instanceof NamedInteger)) return undefined;
  const wantsText = TEXT_VERBS.includes(spec.verb);
  if (!wantsText && !(isObject && 'eEfFgG'.includes(spec.verb))) return undefined;
  const text = ownText(value);
  if (text === undefined) return undefined;
  if (wantsText) return formatString(text, spec, walk.env.limits);
  const digits = parseDigits(text);
  return digits && formatDigits(digits, spec);
}

function formatWhole(value: unknown, kind: Kind, spec: Spec, walk: Walk): string | undefined {
  let text: string | undefined;
  switch (kind) {
    case 'missing':
    case 'nil':
      return spec.goSyntax ? 'interface {}(nil)' : '<nil>';
    case 'bytes':
      return (
        formatBytes(value as Uint8Array, spec, walk.env.limits) ??
        formatEachByte(value as Uint8Array, spec, walk)
      );
    case 'bool':
      if (spec.verb === 't' || spec.verb === 'v') text = pad(String(value), spec);
      break;
    case 'number':
      text = formatNumber(numberOf(value), spec);
      break;
    case 'string':
      text = formatString(String(value), spec, walk.env.limits);
      break;
    case 'time':
    case 'function':
      text =
        kind === 'time' && spec.goSyntax
          ? formatName(dateSource(value as Date, walk.env), spec, walk.env)
          : formatString(plainText(value, kind, walk)!, spec, walk.env.limits);
      break;
    default:
      return undefined;
  }
  return text ?? badVerb(value, spec, walk.env);
}

/** Go source, to which only the width and the precision apply. */
function formatName(source: string, spec: Spec, env: Environment): string {
  return formatString(source, { ...spec, verb: 's' }, env.limits)!;
}

function formatNumber(value: number | bigint, spec: Spec): string | undefined {
  // From 1e21 on, a number prints with an exponent.
  const isInteger =
    typeof value === 'bigint' ||
    (Number.isInteger(value) && (spec.verb !== 'v' || Math.abs(value) < 1e21));
  return (isInteger ? formatInteger(value, spec) : undefined) ?? formatFloat(value, spec);
}

function formatEachByte(bytes: Uint8Array, spec: Spec, walk: Walk): string {
  const plain = { ...spec, verb: 'v' };
  const inHex = { ...spec, verb: 'x', sharp: true };
  const isSource = spec.goSyntax && spec.verb === 'v';
  let size = 0;
  const parts = Array.from(bytes, (byte) => {
    const part =
      formatInteger(byte, isSource ? inHex : spec) ??
      `%!${spec.verb}(uint8=${formatInteger(byte, spec.goSyntax ? inHex : plain)})`;
    checkStringLength((size += part.length), walk.env.limits);
    return part;
  });
  if (!spec.goSyntax) return `[${parts.join(' ')}]`;
  return `${isSource && !walk.isNested ? '[]byte' : '[]uint8'}{${parts.join(', ')}}`;
}
