/** What all escapers share. */
import type { Environment, EscapeEnvironment, Refusal } from '../environment.ts';
import { printValue } from '../format/print.ts';

/** A value as an HTML template prints it, before escaping: nil and missing print nothing. */
export function textOf(value: unknown, env: Environment): string {
  if (typeof value === 'string') return value;
  return value === undefined || value === null ? '' : printValue(value, env);
}

/** Gives Go's stand-in for a value that cannot be made safe, and leaves the cause to warn with. */
export function refuseValue(env: EscapeEnvironment, cause: Refusal['cause'], url?: string): string {
  env.refusal = { cause, url };
  return 'ZgotmplZ';
}

export function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16);
}
