import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine, definePart } from '../../src/index.ts';
import { precompiled } from '../cli/precompile.ts';
import { auditOf } from '../views/support.ts';

const partOf = (name) =>
  `<template bare>{{push "head" (include "styles" "styles")}}</template>{{define "styles"}}<i>${name} {{.}}</i>{{end}}`;

test("include finds a definition in its own part's file", async () => {
  const options = {
    templates: {
      'parts/a-b.html': partOf('file'),
      'page.html': '{{stack "head"}}<a-b /><c-d />page',
    },
    parts: [definePart('c-d', { source: partOf('shipped') })],
  };
  const page = '<i>file styles</i><i>shipped styles</i>page';
  assert.equal(createEngine(options).render('page'), page);
  assert.equal((await precompiled(options)).default.render('page'), page);
  assert.deepEqual(auditOf(options), { errors: [], warnings: [] });
});

test("a template that the page sees comes before the part's own", async () => {
  const templates = {
    'parts/a-b.html': partOf('file'),
    'page.html': '{{stack "head"}}<a-b />{{define "styles"}}page{{end}}',
  };
  assert.equal(createEngine({ templates }).render('page'), 'page');
  assert.equal((await precompiled({ templates })).default.render('page'), 'page');
});
