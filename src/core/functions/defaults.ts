/** Sprig's helpers for choosing a value. What is empty to Sprig is what is false to Go. */
import { wrongArgument } from '../runtime/format/arguments.ts';
import { isTrue } from '../runtime/values.ts';

export function orDefault(fallback: unknown, value?: unknown): unknown {
  return isTrue(value) ? value : fallback;
}

export function coalesce(...values: unknown[]): unknown {
  return values.find(isTrue);
}

export function ternary(ifTrue: unknown, ifFalse: unknown, condition: unknown): unknown {
  if (typeof condition === 'boolean') return condition ? ifTrue : ifFalse;
  throw wrongArgument('ternary', 'a boolean', condition, 'Test the value with (not (empty …)).');
}
