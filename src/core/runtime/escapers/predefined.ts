/** The functions `html` and `urlquery`, where they end a pipeline and so stand in for an escaper. */
import type { EscapeEnvironment } from '../environment.ts';
import { escapeAsHtml, escapeAsQuery } from '../format/text-escapers.ts';
import { textOf } from './text.ts';

export function predefinedHtml(value: unknown, env: EscapeEnvironment): string {
  return byUser('html', value, env) ?? escapeAsHtml([value], env);
}

export function predefinedUrlquery(value: unknown, env: EscapeEnvironment): string {
  return byUser('urlquery', value, env) ?? escapeAsQuery([value], env);
}

/** As in Go, a user's function of the name stands in as well. Many mark markup with an `html`. */
function byUser(name: string, value: unknown, env: EscapeEnvironment): string | undefined {
  const own = env.funcs?.[name];
  return own && textOf(own(value as never), env);
}
