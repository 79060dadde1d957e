/** The methods of HtmlTemplate and TextTemplate. test/go/sets.test.ts compares sets with Go's. */
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { HtmlTemplate, TextTemplate } from '../../src/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'gopherview-'));
after(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'a.tmpl'), 'a({{block "part" .}}from a{{end}})');
writeFileSync(join(folder, 'b.tmpl'), '{{define "part"}}from b{{end}}');
writeFileSync(join(folder, 'broken.txt'), '\n {{end}}');

const namesIn = (set) =>
  set
    .templates()
    .map(({ name }) => name)
    .sort();
const fails = (run, code) => assert.throws(run, { name: 'TemplateError', code });

test('only HtmlTemplate escapes', () => {
  assert.equal(new HtmlTemplate('a').parse('<p>{{.}}').execute('<'), '<p>&lt;');
  assert.equal(new TextTemplate('a').parse('<p>{{.}}').execute('<'), '<p><');
});

for (const Template of [HtmlTemplate, TextTemplate]) {
  describe(Template.name, () => {
    const base = () => new Template('base').parse('[{{block "main" .}}default{{end}}]');

    test('the methods that change a set give it back', () => {
      const set = new Template('a');
      assert.equal(set.funcs({}).delims('[[', ']]').option('missingkey=zero').parse('a'), set);
    });

    test('a set has no tree, and cannot run, until something is parsed', () => {
      const set = new Template('a');
      assert.equal(set.tree, undefined);
      fails(() => set.execute(), 'not-found');
    });

    test('a tree has the offsets of its nodes', () => {
      const { body } = new Template('a').parse('ab {{.c}}').tree;
      const nodes = body.map(({ type, start, end }) => [type, start, end]);
      assert.deepEqual(nodes, [
        ['text', 0, 3],
        ['action', 3, 9],
      ]);
    });

    test('no helper is implied', () => {
      fails(() => new Template('a').parse('{{upper "a"}}'), 'unknown-function');
    });

    test('a function must be there before parsing, and can be replaced after a run', () => {
      const set = new Template('a').funcs({ f: () => 1 }).parse('{{f}} {{len "ab"}}');
      assert.equal(set.execute(), '1 2');
      assert.equal(set.funcs({ f: () => 3, len: () => 4 }).execute(), '3 4');
    });

    test('what is not a function, or has no name that a template can spell, is refused', () => {
      fails(() => new Template('a').funcs({ f: 1 }), 'option');
      fails(() => new Template('a').funcs({ 'a-b': () => 1 }), 'option');
    });

    test('delimiters apply to what is parsed after them', () => {
      const set = new Template('a').parse('{{template "b" 1}}[[.]]').delims('[[', ']]');
      assert.equal(set.parse('[[.]]{{.}}', 'b').execute(), '1{{.}}[[.]]');
    });

    test('an option applies to the whole set, even after a run', () => {
      const set = new Template('a').parse('{{if .x}}{{end}}ok');
      assert.equal(set.execute({}), 'ok');
      fails(() => set.option('missingkey=error').execute({}), 'missing-key');
      fails(() => set.option('missingkey=never'), 'option');
      fails(() => set.option('strict'), 'option');
    });

    test('clones of one set do not meet', () => {
      const set = base();
      const one = set.clone().parse('{{define "main"}}one{{end}}');
      const two = set.clone().parse('{{define "main"}}two{{end}}{{define "more"}}{{end}}');
      assert.deepEqual(
        [one, two, set].map((each) => each.execute()),
        ['[one]', '[two]', '[default]'],
      );
      assert.deepEqual(namesIn(set), ['base', 'main']);
    });

    test('a clone has its own functions and options', () => {
      const set = new Template('a').funcs({ f: () => 1 }).parse('{{f}}{{if .x}}{{end}}');
      assert.equal(
        set
          .clone()
          .funcs({ f: () => 2 })
          .execute({}),
        '2',
      );
      fails(() => set.clone().option('missingkey=error').execute({}), 'missing-key');
      assert.equal(set.execute({}), '1');
    });

    test('a set can be cloned and parsed into after it has run', () => {
      const set = base();
      assert.equal(set.execute(), '[default]');
      const clone = set.clone();
      assert.equal(set.parse('new', 'main').execute(), '[new]');
      assert.equal(clone.execute(), '[default]');
    });

    test('a source that fails to parse changes nothing', () => {
      const set = base();
      fails(() => set.parse('{{define "main"}}new{{end}}{{end}}'), 'syntax');
      assert.equal(set.execute(), '[default]');
    });

    test('lookup gives a template of the same set', () => {
      const set = base();
      const main = set.lookup('main');
      assert.ok(main instanceof Template);
      assert.deepEqual([main.name, main.execute()], ['main', 'default']);
      main.parse('new');
      assert.equal(set.execute(), '[new]');
      assert.equal(set.lookup('constructor'), undefined);
    });

    test('executeTemplate runs any template of the set', () => {
      assert.equal(base().executeTemplate('main'), 'default');
      fails(() => base().executeTemplate('mian'), 'not-found');
    });

    test('a function may render with the set that is running', () => {
      const set = new Template('a').funcs({ inner: (n) => set.executeTemplate('b', n) });
      assert.equal(set.parse('1{{inner 2}}4{{define "b"}}{{.}}3{{end}}').execute(), '1234');
    });

    test('parseGlob parses its matches in order of name', () => {
      const set = new Template('a.tmpl').parseGlob(join(folder, '*.tmpl'));
      assert.deepEqual(namesIn(set), ['a.tmpl', 'b.tmpl', 'part']);
      assert.equal(set.execute(), 'a(from b)');
      fails(() => set.parseGlob(join(folder, '*.none')), 'not-found');
    });

    test('parseFiles names the file that fails', () => {
      const parse = (name) => () => new Template('a').parseFiles(join(folder, name));
      assert.throws(parse('broken.txt'), {
        code: 'syntax',
        file: 'broken.txt',
        line: 2,
        column: 2,
      });
      assert.throws(parse('absent.txt'), { name: 'TemplateError', message: /absent\.txt/ });
      fails(() => new Template('a').parseFiles(), 'option');
    });
  });
}
