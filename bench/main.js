import { optionsFrom } from './lib/options.js';
import { paragraph, table } from './lib/report.js';
import { describeSetup } from './lib/setup.js';
import { writeTemplates } from './peers/translate.js';

// Child processes inherit this, and some peers read it as they load.
process.env.NODE_ENV = 'production';

const options = optionsFrom(process.argv.slice(2));
writeTemplates();
if (!options.quick) paragraph(describeSetup());

for (const section of options.sections) {
  paragraph(`## ${section}`);
  const { run } = await import(`./sections/${section}.js`);
  const targets = await run(options);
  if (targets.length > 0) table(targets);
}
