import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEngine } from '../../src/index.ts';

function warningsOf(page, cache = false) {
  const messages = [];
  const templates = {
    'base.html': '<main>{{block "main" .}}{{end}}</main>',
    'partials/fields.html': '{{define "fields"}}{{.title}}{{end}}',
    'page.html': page,
  };
  createEngine({ templates, cache, onWarning: ({ message }) => messages.push(message) }).render(
    'page.html',
  );
  return messages;
}

it('warns in development of a definition that is nearly the name of a block', () => {
  assert.deepEqual(warningsOf('{{define "mian"}}a{{end}}'), [
    'page.html:1:1: nothing calls "mian". Did you mean "main"?',
  ]);
});

it('warns in development of a call that forgets the dot', () => {
  assert.deepEqual(warningsOf('{{define "main"}}{{template "fields"}}{{end}}'), [
    'page.html:1:18: "fields" reads its dot, but this call passes none. Write {{template "fields" .}}.',
  ]);
});

it('says nothing of a fragment, nor of anything with the cache on', () => {
  assert.deepEqual(warningsOf('{{define "main"}}a{{end}}{{define "row"}}b{{end}}'), []);
  assert.deepEqual(warningsOf('{{define "mian"}}a{{end}}', true), []);
});

it('runs a file of blocks in attribute syntax in the nearest layout', () => {
  const templates = {
    'base.html': '<h1>{{template "title" .}}</h1>{{template "content" .}}',
    'page.html':
      '<p data-g-define="content" data-g-inner-text="[[ . ]]">x</p>' +
      '<i data-g-define="title">T</i>',
  };
  const page = createEngine({ templates }).render('page.html', 'a');
  assert.equal(page, '<h1><i>T</i></h1><p>a</p>');
});
