/** A class's method is called wherever its value is used, however many parameters it declares. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import mongoose from 'mongoose';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { createEngine, safe } from '../../src/index.ts';
import { fails, html, text } from './support.ts';

class Person {
  #scope = 'blog';
  isAdmin(scope) {
    return scope === this.#scope;
  }
}

class User extends Person {
  isOwner = (post) => post !== undefined;
  constructor(format) {
    super();
    this.format = format;
    this.label = this.label.bind(this);
  }
  label(style) {
    return style ?? 'Ada';
  }
  badge(size) {
    return safe.html(`<b>${size ?? 1}</b>`);
  }
  profile(options) {
    return { name: 'P', tags: options ?? ['a', 'b'] };
  }
  async later(id) {
    return id;
  }
  get picker() {
    return (choice) => choice;
  }
}

const u = new User((value) => `<${value.length}>`);

test('every way of testing a method calls it', () => {
  const parts = { 'parts/a-b.html': '<template>{{if .ok}}A{{end}}</template>' };
  for (const source of [
    '{{if .u.isAdmin}}A{{end}}',
    '{{with .u.isAdmin}}A{{end}}',
    '{{if and true .u.isAdmin}}A{{end}}',
    '{{if or .u.isAdmin .u.isOwner}}A{{end}}',
    '{{if not (not .u.isAdmin)}}A{{end}}',
    '{{if .u.isAdmin | empty | not}}A{{end}}',
    '{{if ternary true false .u.isAdmin}}A{{end}}',
    '{{if ne .u.isAdmin false}}A{{end}}',
    '{{$may := .u.isAdmin}}{{if $may}}A{{end}}',
    '{{range list .u.isAdmin}}{{if .}}A{{end}}{{end}}',
    '{{define "t"}}{{if .ok}}A{{end}}{{end}}{{template "t" dict "ok" .u.isAdmin}}',
    '<a-b :ok=".u.isAdmin"></a-b>',
    '<p data-g-define="p"><b data-g-if="[[ .u.isAdmin ]]">A</b></p>',
  ]) {
    assert.doesNotMatch(html(source, { u }, { templates: parts }), /A/, source);
  }
});

test('so does printing it, computing with it, and reading its fields', () => {
  assert.equal(
    html(
      '{{.label}} {{.badge}} {{upper .label}} {{.label | len}} {{.profile.name}} {{range .profile.tags}}{{.}}{{end}} {{with .label}}{{.}}{{end}} {{$p := .profile}}{{$p.name}}<script>{{.label}}</script>',
      u,
    ),
    'Ada <b>1</b> ADA 3 P ab Ada P<script>"Ada"</script>',
  );
  assert.equal(text('{{.label}}', u), 'Ada');
  fails(() => html('{{if .later}}{{end}}', u), 'async', /promise/);
});

test('a method that is only handed on can still be given its arguments', () => {
  const funcs = { run: (method) => method('blog') };
  assert.equal(
    html(
      '{{call .isAdmin "blog"}} {{$m := .isAdmin}}{{call $m "blog"}} {{run .isAdmin}} {{.isAdmin "blog"}}',
      u,
      { funcs },
    ),
    'true true true true',
  );
});

test('a function that an object only holds stays a value', () => {
  const source = '{{if .format}}{{call .format "ab"}}{{end}}';
  for (const holder of [u, { format: u.format }, new Map([['format', u.format]])]) {
    assert.equal(text(source, holder), '<2>');
  }
  assert.equal(text('{{if .picker}}{{call .picker 1}}{{end}}', u), '1');
});

test('the methods of Sequelize and Mongoose rows are called, with locals beneath the rows', () => {
  class Account extends Model {
    isAdmin(scope) {
      return this.role === (scope ?? 'admin');
    }
  }
  const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: {} });
  Account.init({ role: DataTypes.STRING, owner: DataTypes.STRING }, { sequelize });
  const schema = new mongoose.Schema(
    { role: String, owner: String },
    { autoCreate: false, autoIndex: false },
  );
  schema.methods.isAdmin = Account.prototype.isAdmin;
  const Login = mongoose.model('Login', schema);

  const source = '{{if .isAdmin}}A{{end}}|{{.isAdmin "guest"}}|{{.site}}|{{.owner}}';
  const data = { site: 'S', owner: 'not this row' };
  for (const build of [(values) => Account.build(values), (values) => new Login(values)]) {
    assert.equal(html(source, build({ role: 'guest' }), { data }), '|true|S|');
    assert.equal(html(source, build({ role: 'admin' }), { data }), 'A|false|S|');
  }
});

test('the formatters of Intl can be called', () => {
  const data = {
    eur: new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' }),
    day: new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' }),
    ago: new Intl.RelativeTimeFormat('en'),
    and: new Intl.ListFormat('en'),
    rules: new Intl.PluralRules('en'),
    names: new Intl.DisplayNames('en', { type: 'region' }),
    order: new Intl.Collator('en'),
    at: new Date(0),
  };
  assert.equal(
    html(
      '{{.eur.format 3}}|{{3 | .eur.format}}|{{range .eur.formatToParts 3}}{{.value}} {{end}}|{{.day.format .at}}|{{.ago.format -2 "day"}}|{{.and.format (list "a" "b")}}|{{.rules.select 1}}|{{.names.of "FR"}}|{{.order.compare "a" "B"}}|{{.eur.resolvedOptions.currency}}|{{.eur.constructor}}',
      data,
    ),
    '€3.00|€3.00|€ 3 . 00 |Jan 1, 1970|2 days ago|a and b|one|France|-1|EUR|',
  );
});

test('trusted text from another copy of the package is trusted, and parsed data never is', async () => {
  const other = await import('../../src/core/runtime/safe.ts?copy');
  assert.notEqual(other.SafeString, safe.html('').constructor);
  const data = { a: other.safe.html('<b>'), u: other.safe.url('tel:1') };
  assert.equal(html('{{.a}}{{len .a}}<a href="{{.u}}">', data), '<b>3<a href="tel:1">');

  const answersAll = new Proxy(new User(), {
    has: (_, key) => key !== Symbol.iterator,
    get: (_, key) => (key === 'then' ? undefined : () => '<b>'),
  });
  const forged = [
    JSON.parse('{"Symbol(gopherview.safe)":"html","a":"<b>"}'),
    JSON.parse(JSON.stringify(data.a)),
    answersAll,
  ];
  for (const value of forged) assert.doesNotMatch(html('{{.}}', value, { onWarning() {} }), /<b>/);
});

test('a computed key finds a method as a field does', () => {
  for (const read of ['index', 'get']) {
    const source = `{{if ${read} . "isAdmin"}}A{{end}}{{${read} . "label" | upper}} {{call (${read} . "label") "x"}}`;
    assert.equal(html(source, u), 'ADA x');
  }
  assert.equal(html('{{index . "profile" "tags" 1}} {{hasKey . "later"}}', u), 'b true');
  assert.equal(html('{{call (index . "format") "ab"}}', u), '&lt;2&gt;');
  const templates = {
    'a.htm': '<b g-define="a">[[ .u[.name] ]]<i g-if="[[ .u[.key] ]]"></i></b>',
  };
  const data = { u, key: 'isAdmin', name: 'label' };
  assert.equal(createEngine({ templates }).render('a', data), '<b>Ada</b>');
});

test('a computed key finds the locals beneath an instance', () => {
  const engine = createEngine({
    templates: {
      'a.html': '{{index . "csrf"}} {{get . "csrf"}} {{hasKey . "csrf"}} {{index . "label"}}',
      'b.htm': '<b g-define="b" g-inner-text="[[ $[.key] ]]"></b>',
    },
  });
  const options = { locals: { csrf: 'k', key: 'csrf', label: 'hidden' } };
  assert.equal(engine.render('a', u, options), 'k k true Ada');
  assert.equal(engine.render('b', u, options), '<b>k</b>');
});
