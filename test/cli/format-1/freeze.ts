// Records the site as this release builds it. Once a release has shipped the format, never run
// this again: views.js then stands for the modules that users have deployed.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from '../../../src/api/create-engine.ts';
import { moduleText } from '../../../src/tools/build/module.ts';
import { tabulate } from '../../../src/tools/build/tabulate.ts';
import * as runtime from '../../../src/runtime.ts';
import config from '../site/config.js';
import { answers, requests } from '../site/requests.js';
import { site } from '../support.ts';

const options = { ...config, root: join(site, 'views'), cache: true };
const project = { ...assemble(options), options };
// Some other module may import any name, so this one imports them all.
const imports = Object.keys(runtime).filter((name) => name !== 'loadViews');
const write = (name: string, text: string) => writeFileSync(new URL(name, import.meta.url), text);

write('views.js', '/* eslint-disable */\n' + moduleText({ ...tabulate(project, []), imports }));
const recorded = (await answers(project.engine)).map((answer, at) =>
  JSON.stringify({ request: requests[at], ...answer }),
);
write('answers.json', `[\n${recorded.join(',\n')}\n]\n`);
