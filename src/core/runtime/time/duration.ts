/** Go's `time.Duration`: nanoseconds in 64 bits. */
import { NamedInteger, narrow } from '../values.ts';

export const MICROSECOND = 1000n;
export const MILLISECOND = 1_000_000n;
export const SECOND = 1_000_000_000n;
export const MINUTE = 60_000_000_000n;
export const HOUR = 3_600_000_000_000n;
const LONGEST = 9_223_372_036_854_775_807n;

/** A span that is too long, about 292 years, becomes the longest one. */
export function duration(nanoseconds: bigint): NamedInteger {
  const fits = BigInt.asIntN(64, nanoseconds) === nanoseconds;
  const span = fits ? nanoseconds : nanoseconds > 0n ? LONGEST : -LONGEST - 1n;
  return new NamedInteger(narrow(span), spell(span), 'time.Duration');
}

/** The multiple of `unit` at or below `value`. */
export function floorTo(value: bigint, unit: bigint): bigint {
  return value - (((value % unit) + unit) % unit);
}

function spell(span: bigint): string {
  if (span < 0n) return `-${spell(-span)}`;
  if (span === 0n) return '0s';
  if (span < MICROSECOND) return `${span}ns`;
  if (span < MILLISECOND) return `${inUnits(span, MICROSECOND)}µs`;
  if (span < SECOND) return `${inUnits(span, MILLISECOND)}ms`;
  const hours = span >= HOUR ? `${span / HOUR}h` : '';
  const minutes = span >= MINUTE ? `${(span % HOUR) / MINUTE}m` : '';
  return `${hours}${minutes}${inUnits(span % MINUTE, SECOND)}s`;
}

function inUnits(span: bigint, unit: bigint): string {
  const fraction = `${unit + (span % unit)}`.slice(1).replace(/0+$/, '');
  return `${span / unit}${fraction && `.${fraction}`}`;
}
