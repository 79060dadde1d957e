import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine, safe } from '../../src/index.ts';

export const DATA = {
  Name: '<Ann>',
  Age: 30,
  Yes: true,
  No: false,
  Zero: 0,
  Nil: null,
  Word: 'false',
  Tag: 'h2',
  Markup: '<b>"a"</b>',
  Trusted: safe.html('<b>a</b>'),
  Url: 'javascript:alert(1)',
  Items: ['a', 'b'],
  Users: [
    { Name: 'Bo', On: true },
    { Name: 'Cy', On: false },
  ],
  User: { Name: 'Di', Tags: ['x'] },
  Scores: { b: 2, a: 1, 'c-d': 3 },
  Day: new Date(0),
};

const OPEN = '<main g-define="page">';

/** An engine whose template `page` holds `markup`. What `others` defines follows it in the file. */
export function engineWith(markup, others = '', options = {}) {
  const templates = { 'a.htm': `${OPEN}\n${markup}</main>${others}`, ...options.templates };
  return createEngine({ onWarning() {}, ...options, templates });
}

/** Each row is markup, and what it prints with `DATA`. */
export function table(rows, others = '', options = {}) {
  for (const [markup, expected] of rows) {
    test(markup, () => {
      const output = engineWith(markup, others, options).render('page', DATA);
      assert.equal(output, `<main>\n${expected}</main>`);
    });
  }
}
