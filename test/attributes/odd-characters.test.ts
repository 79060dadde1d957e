import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEngine } from '../../src/index.ts';

const PARTS = {
  'parts/x-y.html': '<template>[{{.v}}|<slot name="s"></slot>|<slot></slot>]</template>',
};
const DATA = { admin: false, name: 'Ada', list: [1, 2] };
const engineOf = (templates) => createEngine({ templates: { ...PARTS, ...templates } });
const inTemplate = (markup) => `<div g-define="page">${markup}</div>`;

/** What each mark in a row stands for, and what the remedy puts in its place. */
const KINDS = {
  '␣': [['\u00a0', '\u202f', '\u2009', '\u3000', '\u2028'], ' '],
  '·': [['\u200b', '\ufeff', '\u00ad', '\u2060', '\u200e'], ''],
  '~': [['\u2010', '\u2011', '\u2013', '\u2014', '\u2212'], '-'],
  '§': [['“', '”', '‘', '„', '«'], '"'],
  '¦': [['：'], ':'],
};

function refuses(file, source, expected, page = {}) {
  const mark = Object.keys(KINDS).find((each) => source.includes(each));
  const [characters, plain] = KINDS[mark];
  const filled = (char) => engineOf({ ...page, [file]: source.replaceAll(mark, char) });
  test(source, () => {
    for (const char of characters) {
      const code = `U+${char.codePointAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
      const found = filled(char)
        .check()
        .filter((error) => error.file === file);
      assert.deepEqual(
        found.map(({ reason, column, hint }) => [reason.includes(code), column, Boolean(hint)]),
        [[true, source.indexOf(mark) + 1, true]],
        `${code}: ${found}`,
      );
      assert.throws(
        () => filled(char).render('page', DATA),
        ({ reason }) => reason.includes(code),
      );
    }
    assert.equal(filled(plain).render('page', DATA), expected);
  });
}

describe('a character that would hide a g- attribute', () => {
  for (const markup of [
    '<p class="a"␣data-g-if="[[ .admin ]]">x</p>',
    '<p class="a" ␣data-g-if="[[ .admin ]]">x</p>',
    '<p class=a␣g-if="[[ .admin ]]">x</p>',
    '<p hidden␣g-if="[[ .admin ]]">x</p>',
    '<p␣g-if="[[ .admin ]]">x</p>',
    '<p␣class="a" g-if="[[ .admin ]]">x</p>',
    '<p g-if␣="[[ .admin ]]">x</p>',
    '<p g-if=␣"[[ .admin ]]">x</p>',
    '<p g-if="[[ .admin ]]"␣class="a">x</p>',
    '<p g-if=[[.admin]]␣class="a">x</p>',
    '<p ·g-if="[[ .admin ]]">x</p>',
    '<p data-·g-if="[[ .admin ]]">x</p>',
    '<p g-if="·[[ .admin ]]">x</p>',
    '<p g-if="[[ .admin ]]·">x</p>',
    '<p data~g~if="[[ .admin ]]">x</p>',
    '<p g-ignore="outer~only"></p>',
    '<p data-g-if=§[[.admin]]§>x</p>',
    '<p g-if=§[[ .admin ]]">x</p>',
    '<p g-if="[[ .admin ]]§ class="a">x</p>',
    '<p g-if="[[ .admin ]]§>x</p>',
    '<p class="a§ g-if="[[ .admin ]]">x</p>',
  ]) {
    refuses('page.htm', inTemplate(markup), '<div></div>');
  }
  for (const source of [
    '<p id="a"␣g-define="page">x</p>',
    '<p id="a" data~g~define="page">x</p>',
    '<p id="a" g-de·fine="page">x</p>',
    '<p id="a" g-define=§page§>x</p>',
    '<p id="a" g-define="page§>x</p>',
    '<p id="a" g-define="page·">x</p>',
  ]) {
    refuses('page.htm', source, '<p id="a">x</p>');
  }
});

describe('a character that would hide a part, a prop or a slot', () => {
  for (const source of [
    '<x-y :v=§.name§></x-y>',
    '<x-y :v=".name§></x-y>',
    '<x-y␣:v=".name"></x-y>',
    '<x-y ␣:v=".name"></x-y>',
    '<x-y :v=".name"␣:w="1"></x-y>',
    '<x-y ¦v=".name"></x-y>',
    '<x-y :v·=".name"></x-y>',
    '<x-y :v="·.name"></x-y>',
    '<x~y :v=".name"></x-y>',
    '<x-y :v=".name"></x~y>',
    '<·x-y :v=".name"></x-y>',
    '<x-y :v=".name" ␣defer></x-y>',
  ]) {
    refuses('page.html', source, '<x-y>[Ada||]</x-y>');
  }
  for (const child of ['<b␣slot="s">', '<b slot=§s§>', '<b slot="s·">', '<b ·slot="s">']) {
    refuses('page.html', `<x-y>${child}x</b></x-y>`, '<x-y>[|<b slot="s">x</b>|]</x-y>');
  }
  for (const slot of ['<slot␣name="s">', '<slot name=§s§>']) {
    const page = { 'page.html': '<a-b><b slot="s">x</b></a-b>' };
    const part = `<template>${slot}</slot></template>`;
    refuses('parts/a-b.html', part, '<a-b><b slot="s">x</b></a-b>', page);
  }
});

describe('ordinary text and values keep such characters', () => {
  const TEXT = '“a”\u00a0g-if – b\u200bc 👩\u200d🔬 it’s';
  for (const markup of [
    `<p title="${TEXT}">${TEXT}</p>`,
    '<p title=“a” class=a\u00a0b\u00a0c>x</p>',
    '<p title="say “hi” g-if=" id="a">x</p>',
    '<!-- <p\u00a0g-if=“a”> --><script>"<x\u2011y :v=“a”>"</script>',
    '<other\u2011tag\u00a0:v=“a” defer\u00a0slot=“s”></other\u2011tag>',
  ]) {
    test(markup, () => {
      const engine = engineOf({ 'page.htm': inTemplate(markup), 'go.html': `${markup}<x-y/>` });
      assert.ok(engine.render('page').includes(markup.replace(/<!--.*-->/, '')));
      assert.ok(engine.render('go').startsWith(markup.replace(/<!--.*-->/, '')));
    });
  }

  test('and so do the props and directives that take text', () => {
    const markup = `<x-y :v="${TEXT}"></x-y><p g-inner-text="${TEXT}" g-att-title="${TEXT}"></p>`;
    const page = engineOf({ 'page.htm': inTemplate(markup) }).render('page');
    assert.equal(page, `<div><x-y>[${TEXT}||]</x-y><p title="${TEXT}">${TEXT}</p></div>`);
  });
});
