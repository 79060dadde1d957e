import assert from 'node:assert/strict';
import { createEngine, TemplateError, TextTemplate } from '../../src/index.ts';

type Options = Parameters<typeof createEngine>[0];

/** Renders with an engine, so with escaping and with the helpers. */
export function html(source: string, data?: unknown, options?: Options): string {
  return createEngine({ templates: {}, ...options }).renderSource(source, data);
}

/** Renders with no escaping and no helpers. */
export function text(source: string, data?: unknown, timeZone?: string): string {
  return new TextTemplate('main', { timeZone }).parse(source).execute(data);
}

/** Asserts that a render fails with this code and these words, and says where. */
export function fails(render: () => unknown, code: string, words: RegExp): void {
  assert.throws(render, (error) => {
    assert.ok(error instanceof TemplateError, error as Error);
    assert.match(error.message, words);
    assert.equal(error.code, code);
    assert.ok(error.line && error.column, 'The error has no location.');
    return true;
  });
}
