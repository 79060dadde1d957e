// Writes released.txt: node --import tsx test/views/generated/record.ts RELEASE/dist/index.js
// Give it only the built release. A recording of the present code would hold it to nothing.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { folderNumber, FOLDERS } from './folders.ts';
import { FAILED, hashOf, hashOfFolder, RECORDING, rendererOf } from './recording.ts';

const { createEngine, TemplateError } = await import(pathToFileURL(process.argv[2]).href);

const lines = Array.from({ length: FOLDERS }, (_, number) => {
  const folder = folderNumber(number);
  const render = rendererOf(createEngine, folder);
  const pages = folder.requests.map((request) => {
    try {
      return hashOf(render(request));
    } catch (error) {
      if (error instanceof TemplateError) return FAILED;
      throw error;
    }
  });
  return `${[hashOfFolder(folder), ...pages].join(' ')}\n`;
});
writeFileSync(RECORDING, lines.join(''));
