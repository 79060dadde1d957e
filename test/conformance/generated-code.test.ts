/** Templates become JavaScript. Whatever they hold must stay data there. */
import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { HtmlTemplate, TemplateError, TextTemplate } from '../../src/index.ts';

const MARK = 'globalThis.ranAsCode = true';
const BREAKS = [
  '"',
  "'",
  '`',
  '\\',
  '\\"',
  '*/',
  '\n',
  '\r',
  '\u2028',
  '\u2029',
  '\0',
  ']',
  ')',
  '}',
];
const HOSTILE = [
  ...BREAKS.flatMap((end) => [`${end}+(${MARK})+${end}`, `${end});${MARK};//`, `${end}${MARK}/*`]),
  `\${${MARK}}`,
  '$& $1 $`',
  '__proto__',
  'constructor',
];

/** JSON's escapes are Go's too. */
const literal = JSON.stringify;

afterEach(() => assert.equal(globalThis.ranAsCode, undefined));

for (const Template of [TextTemplate, HtmlTemplate]) {
  const run = (source, data?) => new Template('page').parse(source).execute(data);

  test(`${Template.name}: text of any length prints as itself`, () => {
    for (const text of HOSTILE.flatMap((text) => [text, text.repeat(50)])) {
      assert.equal(run(`${text}{{1}}${text}`), `${text}1${text}`);
    }
  });

  test(`${Template.name}: a string constant is only a string`, () => {
    for (const text of HOSTILE) {
      const source = `{{if eq . ${literal(text)}}}same{{end}}`;
      assert.equal(run(source, text), 'same');
      assert.equal(run(`{{${literal(text)}}}`), run('{{.}}', text));
      assert.equal(run(`{{printf ${literal(text + '%d')} 1}}`), run('{{.}}1', text));
    }
  });

  test(`${Template.name}: a key is only a key`, () => {
    for (const key of HOSTILE) {
      assert.equal(run(`{{index . ${literal(key)}}}`, { [key]: 'found' }), 'found');
    }
  });

  test(`${Template.name}: the name of a set, a source or a definition is only a name`, () => {
    for (const name of HOSTILE) {
      const call = `{{template ${literal(name)} .}}`;
      assert.equal(run(`{{define ${literal(name)}}}{{.}}{{end}}${call}`, 1), '1');
      assert.equal(new Template('page').parse(call).parse('{{.}}', name).execute(2), '2');
      assert.throws(
        () => new Template(name).parse('{{.a}}').execute(3),
        (error) => error instanceof TemplateError && error.file === name,
      );
    }
  });

  test(`${Template.name}: names that mean something in JavaScript are ordinary names`, () => {
    const names =
      `this arguments eval await yield class new undefined globalThis __proto__ constructor
      prototype toString out dot data rt ªº ǅ ゞ ⸯ a٣`.split(/\s+/);
    for (const name of names) {
      const set = new Template('page').funcs({ [name]: (value) => value + 1 });
      set.parse(`{{$${name} := 1}}{{${name} $${name}}}`);
      assert.equal(set.execute(), '2', name);
    }
    for (const name of names.filter((name) => !['__proto__', 'constructor'].includes(name))) {
      assert.equal(run(`{{.${name}}}`, { [name]: 'found' }), 'found', name);
    }
  });
}
