/**
 * A folder in each style that Go applications use, and for each page what a Go program would parse
 * and execute. After a change, `node --import tsx test/views/record.ts` asks Go again.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { EngineOptions, RenderOptions } from '../../src/core/options.ts';
import { renderWithGo } from '../support/oracle.ts';

interface Row {
  /** The folder, then the name that is rendered. */
  page: string;
  /** Parsed in this order. `name=path` is a file parsed under another name than its base name. */
  files: string;
  execute: string;
  options?: RenderOptions;
  roots?: string[];
  templates?: EngineOptions['templates'];
}

export const data = { title: 'Fish & <chips>', user: "O'Hara", items: ['a b', '</script>'] };
export const recording = new URL('folders.json', import.meta.url);

const row = (page: string, files: string, execute: string, more = {}): Row => ({
  page,
  files,
  execute,
  ...more,
});
const inLayout = (layout: string | false) => ({ options: { layout } });
const snippet = 'base.tmpl partials/nav.tmpl';
const account = 'layouts/base.html layouts/account.html';
const site = 'base.html _note.html partials/nav.html';
const themed = 'stock/base.html theme/partials/logo.html';
const roots = ['theme', 'stock'];

// prettier-ignore
const rows = [
  row('snippets home.tmpl', `${snippet} pages/home.tmpl`, 'base'),
  row('snippets view', `${snippet} pages/view.tmpl`, 'base'),
  row('snippets pages/blank', `${snippet} pages/blank.tmpl`, 'base'),
  row('snippets home.tmpl#main', `${snippet} pages/home.tmpl`, 'main'),
  row('snippets home.tmpl#nav', `${snippet} pages/home.tmpl`, 'nav'),
  row('snippets nav.tmpl', 'partials/nav.tmpl', 'nav'),
  row('calling index.html', 'layout.html index.html', 'index.html'),
  row('calling about.html', 'layout.html about.html', 'about.html'),
  row('calling about.html', 'layout.html about.html', 'content', inLayout(false)),
  row('calling login.html', 'login.html', 'login.html'),
  row('suffixes home.page.tmpl', 'home.page.tmpl base.layout.tmpl footer.partial.tmpl', 'home.page.tmpl'),
  row('suffixes receipt.page', 'receipt.page.tmpl print.layout.tmpl', 'receipt.page.tmpl'),
  row('suffixes home.page', 'home.page.tmpl print.layout.tmpl', 'print', inLayout('print')),
  row('includes index.html', 'header.html footer.html custom/head.html custom/foot.html index.html', 'index.html'),
  row('includes repo/list', 'chrome/top=chrome/top.html custom/head=custom/head.html custom/foot=custom/foot.html repo/list=repo/list.html', 'repo/list'),
  row('named posts/index.tmpl', 'global/header.tmpl posts/index.tmpl users/index.tmpl', 'posts/index.tmpl'),
  row('named users/index.tmpl', 'global/header.tmpl posts/index.tmpl users/index.tmpl', 'users/index.tmpl'),
  row('named login', 'login.tmpl', 'login'),
  row('layouts offer', 'layouts/main.html offer.html', 'main.html'),
  row('layouts offer', 'layouts/plain.html offer.html', 'plain.html', inLayout('layouts/plain')),
  row('layouts offer', 'layouts/mail.html offer.html', 'mail', inLayout('mail')),
  row('layouts terms', 'terms.html', 'terms.html'),
  row('layouts terms', 'layouts/main.html content=terms.html', 'main.html', inLayout('main')),
  row('layouts terms', 'layouts/mail.html content=terms.html', 'mail', inLayout('mail.html')),
  row('nested home', 'layouts/base.html home.html', 'base'),
  row('nested profile', `${account} profile.html`, 'profile.html'),
  row('nested invoices', `${account} layouts/billing.html invoices.html`, 'invoices.html'),
  row('common feeds', 'common/layout.html common/pager.html views/feeds.html', 'layout'),
  row('common offline', 'common/layout.html views/offline.html', 'layout'),
  row('sections index', `${site} index.html`, 'base'),
  row('sections shop/index', `${site} shop/partials/nav.html shop/index.html`, 'base'),
  row('sections admin/index', 'admin/base.html partials/nav.html admin/index.html', 'base'),
  row('sections list', 'admin/base.html partials/nav.html admin/users/list.html', 'list.html'),
  row('roots index', `${themed} stock/index.html`, 'base.html', { roots }),
  row('roots memo', themed, 'base.html', { roots, templates: { 'memo.html': '{{define "main"}}{{.title}}{{end}}' } }),
];

export const cases = rows.map(({ page, roots = [''], templates, options, ...go }) => {
  const [style, name] = page.split(' ');
  const folder = fileURLToPath(new URL(`folders/${style}`, import.meta.url));
  const title = options ? `${page} with layout ${options.layout}` : page;
  const engine = { root: roots.map((root) => join(folder, root)), templates };
  return { title, folder, name, engine, options, ...go };
});

export function askGo(): Record<string, string> {
  const results = renderWithGo(
    cases.map(({ folder, files, execute, engine }) => {
      const all = files.split(' ').map((each) => each.split('=').reverse());
      const renamed = all
        .filter(([, name]) => name)
        .map(([path, name]) => ({ name, text: readFileSync(join(folder, path), 'utf8') }));
      const inMemory = Object.entries(engine.templates ?? {}).map(([name, text]) => ({
        name,
        text,
      }));
      const paths = all.filter(([, name]) => !name).map(([path]) => join(folder, path));
      return { files: paths, sources: [...renamed, ...inMemory], execute, data };
    }),
  );
  return Object.fromEntries(
    results.map(({ output, error }, at) => {
      if (output === undefined) throw new Error(`${cases[at].title}: ${error}`);
      return [cases[at].title, output];
    }),
  );
}

export function recorded(): Record<string, string> {
  return JSON.parse(readFileSync(recording, 'utf8'));
}
