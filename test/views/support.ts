import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { TestContext } from 'node:test';
import { assemble } from '../../src/api/create-engine.ts';
import { createEngine, TemplateError } from '../../src/index.ts';

export const engineOf = (templates, options = {}) =>
  createEngine({ templates, cache: true, ...options });

export const viewsOf = (options, cache = true) => assemble({ ...options, cache }).views;

export function auditOf(options) {
  const audit = assemble({ ...options, cache: true }).audit();
  return { errors: audit.errors(), warnings: audit.warnings() };
}

/** A temporary folder of these files, which is removed after the test. */
export function folderOf(t: TestContext, files = {}): string {
  const root = mkdtempSync(join(tmpdir(), 'views-'));
  t.after(() => rmSync(root, { recursive: true, force: true }));
  save(root, files);
  return root;
}

export function save(root: string, files: Record<string, string | Uint8Array>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

export function fails(work: () => unknown, code: string, ...patterns: RegExp[]): void {
  assert.throws(work, (error) => {
    assert.ok(error instanceof TemplateError, error);
    assert.equal(error.code, code, error.message);
    for (const pattern of patterns) assert.match(error.message, pattern);
    return true;
  });
}

export const located = (found) =>
  found.map(({ file, line, column, code }) => [file, line, column, code].filter(Boolean).join(' '));
