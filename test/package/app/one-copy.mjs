import assert from 'node:assert/strict';
import * as main from 'gopherview';
import * as runtime from 'gopherview/runtime';
import required from './required.cjs';

for (const other of [runtime, ...required]) {
  assert.equal(other.TemplateError, main.TemplateError);
  assert.equal(other.safe, main.safe);
}
assert.equal(required[0].createEngine, main.createEngine);
assert.equal(main.TemplateError.name, 'TemplateError');
assert.throws(() => main.createEngine().render('none'), required[1].TemplateError);
console.log('one copy');
