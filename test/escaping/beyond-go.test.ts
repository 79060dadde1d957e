import assert from 'node:assert/strict';
import { test } from 'node:test';
import { safe } from '../../src/index.ts';
import { UNSAFE_IN_GO } from './beyond-go.cases.ts';
import { render } from './render.ts';
import { BROKEN_SCRIPT, structureOf } from './structure.ts';

for (const [title, { source, x, refused }] of Object.entries(UNSAFE_IN_GO)) {
  test(`${refused ? 'refuses' : 'keeps the structure with'} ${title}`, () => {
    if (refused) {
      assert.throws(() => render(source, { x }), { code: 'context', reason: new RegExp(refused) });
      return;
    }
    const expected = structureOf(render(source, { x: 'a' }));
    assert.ok(!expected.join().includes(BROKEN_SCRIPT));
    assert.deepEqual(structureOf(render(source, { x })), expected);
  });
}

test('a guard changes only the character that would complete a delimiter', () => {
  const source = '<script>f("</{{.}}>")</script>';
  assert.equal(render(source, 'script'), '<script>f("</\\u0073cript>")</script>');
  assert.equal(render(source, 'scripts'), '<script>f("</scripts>")</script>');
  assert.equal(render(source, 's'), '<script>f("</s>")</script>');
});

test('a guard leaves alone what is no delimiter in its place', () => {
  assert.equal(
    render('<style>a { b: url(/{{.}}) }</style>', '*'),
    '<style>a { b: url(/*) }</style>',
  );
  assert.equal(render('<script>"<{{.}}{"</script>', '$'), '<script>"<${"</script>');
});

test('data still completes a name that does nothing special', () => {
  assert.equal(render('<h{{.}}>a</h{{.}}>', 2), '<h2>a</h2>');
  assert.equal(render('<a data-{{.}}-id="{{.}}">', 'user'), '<a data-user-id="user">');
  assert.equal(render('<a on{{.}}="f({{.}})">', 'load'), '<a onload="f(&#34;load&#34;)">');
  assert.equal(render('<s{{.}}>', 'cript'), '<sZgotmplZ>');
  assert.equal(render('<a {{.}}nclick="a">', 'o'), '<a oZgotmplZ="a">');
});

test('a handler after trusted attributes is escaped as a script', () => {
  const data = { attributes: safe.htmlAttr('dir="ltr" '), x: "'" };
  assert.equal(
    render(`<a {{.attributes}}onclick="f('{{.x}}')">`, data),
    `<a dir="ltr" onclick="f('\\u0027')">`,
  );
});

test('an unquoted value gets quotes only when it is empty and an attribute follows', () => {
  const source = '<a id={{if .}}a{{end}} title={{if .}}b{{end}} >';
  assert.equal(render(source, true), '<a id=a title=b >');
  assert.equal(render(source, false), '<a id="" title= >');
  assert.equal(render('<a id={{.}} hidden>', safe.html('<b></b>')), '<a id=ZgotmplZ hidden>');
});

test('any number of conditional attributes may come before one that takes data', () => {
  const flags = Array.from({ length: 40 }, (_, n) => `{{if false}}flag${n} {{end}}`).join('');
  assert.equal(render(`<a ${flags}href="{{.}}">`, 'tel:1'), '<a href="#ZgotmplZ">');
});

test('a stray # does not change what a slash is', () => {
  assert.equal(render('<script>f(# /{{.}}/)</script>', '.'), '<script>f(# /\\./)</script>');
});

test('a variable named yield can be divided', () => {
  assert.equal(
    render('<script>a = yield / 2\nb = {{.}}</script>', 'c'),
    '<script>a = yield / 2\nb = "c"</script>',
  );
});

test('a javascript: URL takes numbers and plain strings as Go prints them', () => {
  assert.equal(
    render(`<a href="javascript:f({{.n}}, '{{.s}}')">`, { n: 7, s: '/a b' }),
    `<a href="javascript:f(7, '/a%20b')">`,
  );
});
