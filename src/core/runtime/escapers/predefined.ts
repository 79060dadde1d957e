/** The functions `html` and `urlquery`, where they end a pipeline and so stand in for an escaper. */
import type { EscapeEnvironment } from '../environment.ts';
import { html, urlquery } from '../format/text-escapers.ts';

export function predefinedHtml(value: unknown, env: EscapeEnvironment): string {
  return html.call(env, value);
}

export function predefinedUrlquery(value: unknown, env: EscapeEnvironment): string {
  return urlquery.call(env, value);
}
