/** `check --types` as a command: what it prints, and the projects that it opens or refuses. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkApplication, faultsIn, named, TSCONFIG } from './support.ts';

const bare = {
  'views/orders/show.html': '\n\n<h1>Order</h1>\n{{if .order.rsh}}<b>Rush</b>{{end}}',
  'src/routes/orders.ts': `interface Order { rush: boolean }
export function show(res: any, order: Order) {
      res.render('orders/show.html', { order });
}`,
};

const files = { ...bare, 'tsconfig.json': TSCONFIG };

it('prints a fault in the words of the template, and names the pages that had no type', () => {
  const { stdout, status } = checkApplication(
    {
      ...files,
      'views/unrendered.html': '{{.a}}',
      'views/untyped.html': '{{.a}}',
      'views/declared.html': '{{/* @type { a: string } */}}{{.a}}',
      'views/partials/piece.html': '{{.a}}',
      'src/more.ts': `export const more = (res: any, data: any) => res.render('untyped', data);
        const wrong: number = 'a'; import 'nowhere'; if (`,
    },
    { args: [] },
  );
  assert.equal(
    stdout,
    `views/orders/show.html:4:13: Order has no field "rsh"
   3 | <h1>Order</h1>
   4 | {{if .order.rsh}}<b>Rush</b>{{end}}
     |             ^^^
  rendered from src/routes/orders.ts:3:7
  Did you mean "rush"?

Checked 5 files: 1 fault, no warnings.
2 of 4 pages had a known type. No render with typed data was found for these, so their data was not checked:
  unrendered.html
  untyped.html
`,
  );
  assert.equal(status, 1);
});

describe('a config gives its functions, data and loaders their types', () => {
  const funcs = '{ money: /** @param {number} cents */ (cents) => "" }';
  const data = '{ site: { title: "" } }';
  const load = '{ "home.html": () => ({ post: { id: 1 } }) }';
  const configs = {
    'default.js': `export default { funcs: ${funcs}, data: ${data}, load: ${load} };`,
    'common.cjs': `const funcs = ${funcs}; module.exports = { funcs, data: ${data}, load: ${load} };`,
    'named.js': `export const funcs = ${funcs}, data = ${data}, load = ${load};`,
  };
  for (const [name, text] of Object.entries(configs)) {
    it(name, () => {
      const { report } = checkApplication(
        {
          'tsconfig.json': TSCONFIG,
          'src/app.ts': `export const home = (res: any) => res.render('home');`,
          'views/home.html': '{{money "1"}}{{.site.titel}}{{.post.idd}}',
          [name]: text,
        },
        { args: ['--json', '--config', name] },
      );
      assert.match(faultsIn(report).join(), /^[^,]*, but money needs.*"titel".*"idd"[^,]*$/);
    });
  }
});

it('leaves alone the renders of another folder, and follows references between configs', () => {
  const { report, status } = checkApplication({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.server.json" }] }',
    'tsconfig.server.json': TSCONFIG,
    'views/welcome.html': '{{.name}}',
    'src/app.ts': `import { createEngine } from 'gopherview';
      import { expressViews } from 'gopherview/express';
      declare const app: any, res: any;
      app.set('views', import.meta.dirname + '/../pages');
      expressViews(app, { layout: 'main' });
      res.render('welcome.html', { user: 1 });
      res.render('home.html');
      createEngine({ root: 'views' }).render('welcome.html', { name: '' });`,
  });
  assert.deepEqual([faultsIn(report), report.types.typed, status], [[], ['welcome.html'], 0]);
});

it('takes the layout from renderOptions, and allows for options that it cannot see', () => {
  const { report } = checkApplication({
    'tsconfig.json': TSCONFIG,
    'views/layouts/admin.html': '{{.user.nmae}}{{block "body" .}}{{end}}',
    'views/layout.html': '{{.user.unused}}{{block "body" .}}{{end}}',
    'views/home.html': '{{define "body"}}{{.unseen}}{{end}}',
    'src/app.ts': `import { expressViews, type ExpressViewsOptions } from 'gopherview/express';
      declare const app: any, res: any, more: ExpressViewsOptions;
      expressViews(app, { ...more, renderOptions: () => ({ layout: 'admin' }) });
      res.render('home.html', { user: { name: '' } });`,
  });
  assert.match(faultsIn(report).join('\n'), /^views\/layouts\/admin.html: .*"nmae".*$/);
});

it('works with @typescript/typescript6 alone', () => {
  const packages = { typescript: '', ...named('@typescript/typescript6') };
  assert.match(faultsIn(checkApplication(files, { packages }).report).join(), /no field "rsh"/);
});

describe('it cannot start', () => {
  const withConfig = (text: string) => ({ ...bare, 'tsconfig.json': text });
  // prettier-ignore
  const cases = [
    ['with no tsconfig', bare, {}, /no tsconfig\.json or jsconfig\.json[^]*--project/],
    ['with a wrong --project', files, { args: ['--project', 'none.json'] }, /no tsconfig at none\.json/],
    ['with a tsconfig that is not JSON', withConfig('{\n"include": [ }'), {}, /tsconfig\.json:2 cannot be used/],
    ['with a base that is not there', withConfig('{ "extends": "./none.json" }'), {}, /cannot be used.*none\.json/],
    ['with a reference that is not there', withConfig('{ "references": [{ "path": "none" }] }'), {}, /cannot be used.*none/],
    ['with a tsconfig that holds no files', withConfig('{ "include": ["none"] }'), {}, /holds no files/],
    ['with no TypeScript', files, { packages: { typescript: '' } }, /not installed[^]*npm install --save-dev @typescript\/typescript6/],
  ] as const;
  for (const [title, all, how, message] of cases) {
    it(title, () => {
      const { status, stdout, stderr } = checkApplication(all, how);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /^\s+at /m);
      assert.deepEqual([status, stdout], [2, '']);
    });
  }
});

it('follows an include into another format, and says when any local may be there', () => {
  const { stdout } = checkApplication(
    {
      'tsconfig.json': TSCONFIG,
      'src/app.ts': `import { createEngine } from 'gopherview';
        declare const res: { locals: object }, unseen: any;
        Object.assign(res.locals, unseen);
        createEngine({ formats: { '.txt': 'text' } }).render('mail.html', { user: { name: 'Ada' } });`,
      'views/mail.html': '{{.whatever}}{{include "note.txt" .user}}',
      'views/note.txt': '{{include "_name.txt" .}}',
      'views/_name.txt': '{{.nmae}}',
    },
    { args: [] },
  );
  assert.match(stdout, /^views\/_name.txt:1:4: dot has no field "nmae"/);
  assert.match(stdout, /1 fault[^]*does not show all the locals/);
});
