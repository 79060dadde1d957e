import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { globSync } from 'tinyglobby';
import { anchorsIn, linksIn, project, read, topics } from './manual.ts';

function brokenLinks(page, markdown) {
  return linksIn(markdown).filter((link) => {
    if (URL.canParse(link)) return false;
    const [file, anchor] = link.split('#').map(decodeURIComponent);
    const path = file ? join(dirname(page), file) : page;
    if (!existsSync(join(project, path))) return true;
    return anchor !== undefined && !anchorsIn(read(path)).includes(anchor);
  });
}

describe('every relative link leads somewhere', () => {
  const ignore = ['**/node_modules', 'examples/*/*/**'];
  for (const page of globSync('**/*.md', { cwd: project, ignore }).sort()) {
    it(page, () => assert.deepEqual(brokenLinks(page, read(page)), []));
  }
});

it('a missing file, image or heading is a broken link', () => {
  const markdown = '[a](README.md#gopherview) [b](none.md) ![c](none.png) [d](#none)';
  assert.deepEqual(brokenLinks('README.md', markdown), ['none.md', 'none.png', '#none']);
});

it('the README links to every page', () => {
  const links = linksIn(read('README.md'));
  const unlisted = topics.filter((page) => !links.includes(page));
  assert.deepEqual(unlisted, []);
});
