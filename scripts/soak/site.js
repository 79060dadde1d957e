/** The templates, and the pages that they must give, written out with no help from the engine. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Every file prints its version, so a page that mixes two versions shows it. */
const templates = (v) => ({
  'base.html': `<html data-version="${v}"><body>{{.visitor}}{{template "content" .}}</body></html>`,
  'partials/row.html': `<li class="v${v}"><a href="/{{.id}}/{{.row}}">{{.text}}</a></li>`,
  'parts/x-note.html': `<template>v${v} {{.note}}</template>`,
  '500.html': `{{define "content"}}<h1>v${v} Error {{.status}}</h1>{{end}}`,
  'page.html': [
    `{{define "content"}}<h1>v${v}</h1>`,
    '{{if .isLoaded}}<x-note :id=".id"></x-note>{{end}}',
    '<ul>{{range .rows}}{{template "row" .}}{{end}}</ul>',
    '{{if .isDeferred}}<x-note defer :id=".id" :is-late>',
    '<i slot="fallback">{{.id}}</i><b slot="error">{{.id}}</b></x-note>{{end}}',
    '<p>{{.author.name}} {{sign .id}}</p>{{end}}',
  ].join(''),
});

/** Two faults of syntax, and one that only escaping finds. */
const BREAKAGES = [
  ['page.html', '{{define "content"}}{{if .id}}cut off'],
  ['parts/x-note.html', '<template>{{.note</template>'],
  ['partials/row.html', '<a {{if .id}}href="{{end}}{{.text}}">'],
];

/** Writes a version, and says whether it compiles. One in four does not. */
export function writeTemplates(root, version) {
  const files = templates(version);
  const isSound = version % 4 !== 0;
  if (!isSound) {
    const [name, source] = BREAKAGES[version % BREAKAGES.length];
    files[name] = source;
  }
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), source);
  }
  return isSound;
}

const ENTITIES = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&#34;' };

/** The whole response to an order. The code of the script that places a deferred part is left out. */
export function expectedPage({ id, kind, fault, failsLate, rows, text }, v) {
  const page = (content) => `<html data-version="${v}"><body>visitor ${id}${content}</body></html>`;
  if (fault) return page(`<h1>v${v} Error 500</h1>`);

  const escaped = text.replace(/[<>&"]/g, (character) => ENTITIES[character]);
  const item = (_, row) => `<li class="v${v}"><a href="/${id}/${row}">${escaped}</a></li>`;
  const list = `<ul>${Array.from({ length: rows }, item).join('')}</ul>`;
  const note = `<x-note>v${v} note ${id}</x-note>`;
  const end = `<p>author ${id} signed ${id}</p>`;
  if (kind !== 'deferred')
    return page(`<h1>v${v}</h1>${kind === 'loaded' ? note : ''}${list}${end}`);

  const gap = `<x-note><template data-deferred="1"></template><i slot="fallback">${id}</i></x-note>`;
  const late = failsLate ? `<x-note><b slot="error">${id}</b></x-note>` : note;
  const parcel = `<template data-replaces="1">${late}</template><script nonce="n${id}"></script>`;
  return page(`<h1>v${v}</h1>${list}${gap}${end}${parcel}`);
}
