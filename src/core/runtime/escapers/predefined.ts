/** The functions `html` and `urlquery`, where they end a pipeline and so stand in for an escaper. */
import { html, urlquery } from '../../functions/printing.ts';
import type { EscapeEnvironment } from '../environment.ts';

export function predefinedHtml(value: unknown, env: EscapeEnvironment): string {
  return html.call(env, value);
}

export function predefinedUrlquery(value: unknown, env: EscapeEnvironment): string {
  return urlquery.call(env, value);
}
