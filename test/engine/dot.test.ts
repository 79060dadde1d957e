import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEngine } from '../../src/index.ts';

const engine = createEngine({
  templates: {
    'page.html': '{{.a}} {{.b}} {{.c}}',
    'dot.html': '{{.}}',
    'options.html': '{{.layout}} {{.fragment}} {{.cache}} {{.funcs}}',
  },
  data: { a: 'engine', b: 'engine', c: 'engine' },
});
const locals = { b: 'locals', c: 'locals' };

it("merges the engine's data, then locals, then the render's data", () => {
  assert.equal(engine.render('page.html', { c: 'data' }, { locals }), 'engine locals data');
  assert.equal(engine.render('page.html', undefined, { locals }), 'engine locals locals');
});

it('copies no list, instance or primitive', () => {
  class Row {
    get c() {
      return 'row';
    }
  }
  assert.equal(engine.render('page.html', new Row(), { locals }), 'engine locals row');
  assert.equal(engine.render('dot.html', [1, 2], { locals }), '[1 2]');
  assert.equal(engine.render('dot.html', 0, { locals }), '0');
});

it('finds beneath an instance the fields that it lacks, in a layout and a loader too', async () => {
  class Post {
    #words = 3;
    author = undefined;
    length() {
      return this.#words;
    }
  }
  const post = new Post();
  const templates = {
    'base.html': '{{.site}} {{.user.name}} {{.greet "x"}} {{len .user}}|{{template "content" .}}',
    'post.html':
      '{{define "content"}}{{.length}} {{isPost .}} [{{.author}}]{{range .tags}} {{$.site}}{{end}}{{end}}',
  };
  const options = { templates, data: { site: 'S' }, funcs: { isPost: (value) => value === post } };
  const locals = { user: { name: 'Ada' }, author: 'visitor', tags: [1], greet: (name) => name };
  assert.equal(createEngine(options).render('post', post, { locals }), 'S Ada x 1|3 true [] S');
  const loading = createEngine({
    ...options,
    missingKey: 'default',
    load: { post: () => ({ site: 'T' }) },
  });
  assert.equal(await loading.renderAsync('post', post, { locals }), 'T Ada x 1|3 false [] T');
  assert.equal(
    engine.renderSource('{{.b}} {{.c}}', new Map([['c', 'map']]), { locals: { b: 1 } }),
    '1 map',
  );
});

it('changes none of the objects that it is given', () => {
  const frozen = Object.freeze({ c: 'data' });
  const options = Object.freeze({ locals: Object.freeze({ ...locals }) });
  assert.equal(engine.render('page.html', frozen, options), 'engine locals data');
});

it('reads no key of the data as an option', () => {
  const data = { layout: 'x', fragment: 'y', cache: false, funcs: 1 };
  assert.equal(engine.render('options.html', data), 'x y false 1');
});

it('merges a key named __proto__ as data', () => {
  const data = JSON.parse('{"__proto__": {"lent": "no"}}');
  assert.equal(engine.renderSource('{{.lent}}|{{.__proto__.lent}}', data), '|no');
});

it('takes nothing from a polluted Object.prototype', (test) => {
  Object.assign(Object.prototype, { isAdmin: true });
  test.after(() => Reflect.deleteProperty(Object.prototype, 'isAdmin'));
  const source = '{{.guest.isAdmin}}|{{.admin.isAdmin}}';
  assert.equal(engine.renderSource(source, { guest: {}, admin: { isAdmin: true } }), '|true');
});
