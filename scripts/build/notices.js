import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package that has code among these bundled files. */
export function notices(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const sections = [...new Set(folders)].map(noticeOf).sort();
  return ['This package holds code from the packages below.\n', ...sections].join('\n');
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|third.?party)/i.test(file));
  const texts = files.sort().map((file) => read(file).trim());
  // A few packages state their licence in the manifest alone.
  if (texts.length === 0 && license && author) {
    texts.push(`Copyright (c) ${author.name ?? author}. Licensed under the ${license} licence.`);
  }
  if (texts.length === 0) throw new Error(`${name} cannot be bundled, since it has no licence.`);
  return `===== ${name} ${version} =====\n\n${texts.join('\n\n')}\n`;
}
