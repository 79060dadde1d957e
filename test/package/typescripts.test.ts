/** `check --types` in a NestJS application, on each release of TypeScript. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { faultsIn, TSCONFIG } from '../typecheck/support.ts';
import { folderOf, save } from '../views/support.ts';
import { asTested, install, pack, run } from './install.ts';

const CONTROLLER = `
import { Controller, Get, Render, Res } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Response } from 'express';
import { expressViews } from 'gopherview/express';
import { of } from 'rxjs';

interface Order { id: number; rush: boolean }
declare const order: Order, flag: boolean, app: NestExpressApplication;
expressViews(app.getHttpAdapter().getInstance(), { root: 'views' });
app.setLocal('site', { title: 'Shop' });

@Controller()
export class Orders {
  @Get() @Render('plain') plain() { return { order }; }
  @Get() @Render('awaited') async awaited(): Promise<{ order: Order }> { return { order }; }
  @Get() @Render('observed') observed() { return of({ order }); }
  @Get() @Render('either') either() { if (flag) return { found: false }; return { found: true, order }; }
  @Get() @Render('empty') empty() {}
  @Get() direct(@Res() res: Response) { res.render('direct', { order }); }
  @Get() @Render('gone') gone() {}
}`;

const PAGE = '{{.site.title}}{{.order.id}}{{.order.rsh}}';
const SLIPPING = ['awaited', 'direct', 'either', 'observed', 'plain'];

test('check --types', async (t) => {
  const app = folderOf(t);
  save(app, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': TSCONFIG,
    'src/orders.ts': CONTROLLER,
    ...Object.fromEntries(SLIPPING.map((name) => [`views/${name}.html`, PAGE])),
    'views/either.html': `{{if .found}}${PAGE}{{end}}`,
    'views/empty.html': '{{.site.title}}',
  });
  const nest = ['common', 'core', 'platform-express'].map((name) => `@nestjs/${name}@12`);
  install(app, pack(folderOf(t)), ...nest, 'rxjs@7', ...asTested('@types/express'));
  const command = join(app, 'node_modules/gopherview/dist/cli/main.js');
  const check = () =>
    spawnSync(process.execPath, [command, 'check', '--types', '--json'], {
      cwd: app,
      encoding: 'utf8',
    });
  function findsTheFaults() {
    const [gone, ...slips] = faultsIn(JSON.parse(check().stdout)).sort();
    assert.match(gone, /^src\/orders\.ts: .*"gone"/);
    assert.deepEqual(
      slips,
      SLIPPING.map((name) => `views/${name}.html: Order has no field "rsh". Did you mean "rush"?`),
    );
  }

  for (const release of ['5.9', '6']) {
    await t.test(`works on TypeScript ${release}`, () => {
      install(app, `typescript@${release}`);
      findsTheFaults();
    });
  }

  await t.test('on TypeScript 7, gives a command that makes it work', () => {
    install(app, 'typescript@7');
    const { status, stderr } = check();
    assert.equal(status, 2);
    assert.match(stderr, /which TypeScript 7\.\S+ lacks/);
    run(app, ...(/Run: (.*)/.exec(stderr)![1].split(' ') as [string]));
    findsTheFaults();
  });
});
