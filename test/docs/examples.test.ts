import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runExamples } from './examples.ts';
import { pages, read } from './manual.ts';

/** The warnings that pages cause on purpose, to show a mistake. Every other example gets none. */
const MISTAKES_SHOWN = {
  'docs/escaping.md': ['unsafe-value'],
  'docs/functions.md': ['arithmetic', 'printf'],
};

/** The files that a page's examples need, and that it does not show. */
const FILES_NOT_SHOWN = {
  'README.md': {
    'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "strict": true } }',
    'views/order.html': '{{if .order.rsh}}<b>Rush</b>{{end}}\n',
    'src/app.ts': `import express from 'express';
import { expressViews } from 'gopherview/express';

interface Order {
  id: number;
  rush: boolean;
}

const order: Order = { id: 1, rush: true };
const app = express();
expressViews(app, { root: 'views' });
app.get('/', (req, res) => res.render('order', { order }));
`,
  },
};

async function checkPage(t, markdown, mistakes = [], files = {}) {
  const warned = new Set();
  const results = await runExamples(t, markdown, ({ code }) => warned.add(code), files);
  assert.deepEqual([...warned].sort(), mistakes);
  const byLine = (key) => Object.fromEntries(results.map((each) => [each.line, each[key]]));
  assert.deepEqual(byLine('printed'), byLine('stated'));
}

describe('every example prints what the manual says', { concurrency: 2 }, () => {
  for (const page of pages) {
    it(page, (t) => checkPage(t, read(page), MISTAKES_SHOWN[page], FILES_NOT_SHOWN[page]));
  }
});

describe('the check of examples', { concurrency: 2 }, () => {
  const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
  const examples = {
    template: block('gotemplate', '{{.}}') + block('json', '"a"'),
    program: block('js', 'console.log("a")'),
    command: block('gotemplate views/a.html', 'a') + block('sh', 'npx gopherview render a'),
  };

  for (const [kind, example] of Object.entries(examples)) {
    it(`sees one wrong space in the output of a ${kind}`, async (t) => {
      await checkPage(t, example + block('output', 'a'));
      await assert.rejects(checkPage(t, example + block('output', 'a ')), /deep-equal/);
    });
  }

  it('refuses a program that fails after printing the right output', async (t) => {
    const page = block('js', 'console.log("a"); throw Error("late")') + block('output', 'a');
    await assert.rejects(checkPage(t, page), /late/);
  });

  it('refuses an output that it would not compare', async (t) => {
    const apart = `${examples.template}It prints:\n\n${block('output', 'a')}`;
    await assert.rejects(checkPage(t, apart), /follows no example/);
    await assert.rejects(checkPage(t, '- ```output\n  a\n  ```'), /would not be run/);
  });
});
