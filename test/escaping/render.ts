import { HtmlTemplate, type EscapingOptions } from '../../src/index.ts';

export function compile(source: string, escaping?: EscapingOptions) {
  return new HtmlTemplate('page', { escaping, onWarning() {} }).parse(source);
}

export function render(source: string, data?: unknown, escaping?: EscapingOptions) {
  return compile(source, escaping).execute(data);
}
