import assert from 'node:assert/strict';
import { test } from 'node:test';
import { casesFor, gorootTemplates } from './agreement/goroot.ts';
import { Tally } from './agreement/tally.ts';

test("the templates in Go's own tests agree with Go", (t) => {
  const templates = gorootTemplates();
  assert.ok(templates.length > 1000, 'This installation of Go lacks the tests of its templates.');
  t.diagnostic(`${templates.length} templates`);
  const tally = new Tally();
  tally.add(templates.flatMap(casesFor));
  tally.report(t);
});
