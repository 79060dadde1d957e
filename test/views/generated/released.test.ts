import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createEngine } from '../../../src/index.ts';
import { folderNumber, FOLDERS } from './folders.ts';
import { FAILED, hashOf, hashOfFolder, RECORDING, rendererOf } from './recording.ts';

const MISMATCHES_SHOWN = 3;

test('generated folders render as in the release, wherever that rendered', (t) => {
  const lines = readFileSync(RECORDING, 'utf8').trim().split(/\r?\n/);
  assert.equal(lines.length, FOLDERS);
  const mismatches: string[] = [];
  let compared = 0;

  lines.forEach((line, number) => {
    const [recordedFolder, ...pages] = line.split(' ');
    const folder = folderNumber(number);
    assert.equal(
      hashOfFolder(folder),
      recordedFolder,
      'The generator differs from the recorded one.',
    );
    const render = rendererOf(createEngine, folder);

    folder.requests.forEach((request, at) => {
      if (pages[at] === FAILED) return;
      compared++;
      let result: string;
      try {
        result = render(request);
        if (hashOf(result) === pages[at]) return;
      } catch (error) {
        result = String(error);
      }
      const options = JSON.stringify(folder.options, null, 2);
      mismatches.push(`Folder ${number}: ${options}\n${JSON.stringify(request)} gives:\n${result}`);
    });
  });

  const shortest = mismatches.sort((a, b) => a.length - b.length).slice(0, MISMATCHES_SHOWN);
  assert.ok(mismatches.length === 0, `${mismatches.length} differ:\n\n${shortest.join('\n\n')}`);
  t.diagnostic(`${compared} renders of ${FOLDERS} folders`);
});
