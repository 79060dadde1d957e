import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestContext } from 'node:test';
import type { Page } from 'playwright-core';

const root = join(import.meta.dirname, '../..');

export function installExample(name: string): void {
  const command = ['scripts/install.js', `examples/${name}`];
  execFileSync(process.execPath, command, { cwd: root, stdio: 'inherit' });
}

export function newFolder(t: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), 'example-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of an installed example, less its data and the folders in `without`. */
export function copyExample(t: TestContext, name: string, ...without: string[]): string {
  const [example, copy] = [join(root, 'examples', name), newFolder(t)];
  const left = ['node_modules', 'data', ...without].map((each) => join(example, each));
  cpSync(example, copy, { recursive: true, filter: (path) => !left.includes(path) });
  symlinkSync(join(example, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}

/** Makes each typo in a copy's views, and expects its `npm run typecheck` to report just those. */
export function assertTyposAreFound(
  t: TestContext,
  name: string,
  typos: [view: string, right: string, wrong: string][],
): void {
  const cwd = copyExample(t, name);
  for (const [view, right, wrong] of typos) {
    const file = join(cwd, 'views', view);
    writeFileSync(file, readFileSync(file, 'utf8').replace(right, wrong));
  }
  const { status, stdout, stderr } = spawnSync('npm run typecheck', { cwd, shell: true });
  const output = `${stdout}${stderr}`;
  const faulty = output.match(/(?<=^views\/)\S+(?=:\d+:\d+: )/gm) ?? [];
  assert.deepEqual(faulty.sort(), typos.map(([view]) => view).sort(), output);
  assert.equal(status, 1);
}

/** Runs the example's axe-core on the page as it stands: light and wide, then dark and narrow. */
export async function assertAccessible(page: Page, name: string): Promise<void> {
  const axe = join(root, 'examples', name, 'node_modules/axe-core/axe.min.js');
  // A script tag would be stopped by the page's Content Security Policy.
  await page.evaluate(readFileSync(axe, 'utf8'));
  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 320],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    // Preloading fetches the style sheets again, which the policy forbids too.
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    const place = `${page.url()}, ${colorScheme}`;
    assert.deepEqual({ place, found }, { place, found: [] });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, place);
  }
}

/** Parses XML in the browser, and gives the href, or else the text, of what each selector finds. */
export function selectInXml(page: Page, xml: string, ...selectors: string[]): Promise<string[][]> {
  return page.evaluate(
    ([xml, selectors]) => {
      const parsed = new DOMParser().parseFromString(xml, 'application/xml');
      const fault = parsed.querySelector('parsererror');
      if (fault) throw new Error(fault.textContent);
      return selectors.map((selector) =>
        Array.from(
          parsed.querySelectorAll(selector),
          (each) => each.getAttribute('href') ?? each.textContent,
        ),
      );
    },
    [xml, selectors] as const,
  );
}

/** Starts an example on a free loopback port, and waits until it says where. The caller stops it. */
export async function startExample(name: string, env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [`examples/${name}/server.js`], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'development', PORT: '0', ...env },
  });
  const closed = once(child, 'close');
  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        log += text;
        const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(log) ?? [];
        if (address) resolve(address);
      });
    }
    closed.then(() => reject(new Error(`The example did not start:\n${log}`)), reject);
  });
  return {
    /** With no slash at its end. */
    url,
    log: () => log,
    /** The engine's warnings so far. */
    warnings: () => log.match(/^gopherview: .*/gm) ?? [],
    /** Gives the exit code, or null if the signal killed it. */
    async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
      child.kill(signal);
      const [code] = await closed;
      return code;
    },
  };
}
