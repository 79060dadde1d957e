import assert from 'node:assert/strict';
import { createEngine, TemplateError } from '../../src/index.ts';

/** An engine whose parts are given by tag, as what stands inside their `<template>`. */
export function engineWith(page, parts = {}, options = {}) {
  const files = Object.entries(parts).map(([tag, markup]) => [
    `parts/${tag}.html`,
    /^<template/.test(markup) ? markup : `<template>${markup}</template>`,
  ]);
  const templates = { 'page.html': page, ...Object.fromEntries(files), ...options.templates };
  return createEngine({ ...options, templates });
}

/** A check for `assert.throws`. `where` is `file:line:column`. */
export function located(code, where, message) {
  return (error) => {
    assert.ok(error instanceof TemplateError, error);
    assert.match(error.message, message);
    assert.equal(`${error.code} ${error.file}:${error.line}:${error.column}`, `${code} ${where}`);
    return true;
  };
}

/** A loader that waits until the test lets each call go. */
export function gate() {
  const calls = [];
  const load = (data, context) =>
    new Promise((resolve, reject) => calls.push({ data, context, resolve, reject }));
  return { calls, load };
}

/** Lets all that is ready to run, run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
