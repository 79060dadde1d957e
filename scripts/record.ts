// Writes what the installed Go prints into every fixture: `npm run record`.
import { writeFileSync } from 'node:fs';
import { formatFixture, readTopics } from '../test/support/fixtures.ts';
import { goEnv, renderWithGo } from '../test/support/oracle.ts';

const results = readTopics().flatMap(({ file, fixtures }) => {
  const answers = renderWithGo(fixtures.map(({ input }) => input));
  writeFileSync(file, fixtures.map((each, at) => formatFixture(each, answers[at])).join('\n'));
  return answers;
});
const failures = results.filter(({ stage }) => stage).length;
console.log(`Recorded ${results.length} fixtures from ${goEnv('GOVERSION')}; ${failures} fail.`);
