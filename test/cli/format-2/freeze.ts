// Records the site, with some views of other formats, as this release builds it. Once a release has
// shipped the format, never run this again: views.js then stands for the modules that users have.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from '../../../src/api/create-engine.ts';
import * as runtime from '../../../src/runtime.ts';
import { moduleText } from '../../../src/tools/build/module.ts';
import { tabulate } from '../../../src/tools/build/tabulate.ts';
import config from '../site/config.js';
import { answers, requests } from '../site/requests.js';
import { site } from '../support.ts';

const formats = { '.txt': 'text', '.csv.tmpl': 'text', '.atom': 'xml' } as const;
const templates = {
  'mail/base.txt': '{{template "content" .}}\n-- {{.site}}',
  'mail/welcome.txt': '{{define "content"}}Hi, {{.name}}{{end}}',
  'mail/welcome.html': '<pre>{{include "welcome.txt" .}}</pre>',
  'report.csv.tmpl': '{{csv .name -1}}',
  '_entry.atom': '<entry title="{{.name}}"><![CDATA[{{.name}}]]><!--{{.name}}--></entry>',
  'feed.atom': `\n<?xml version="1.0"?><?note {{.name}}?>
    <feed>{{include "_entry" .}}{{include "welcome.html" .}}</feed>`,
};
const data = { name: '="<&]]>--?>' };
const asked = [
  ...requests,
  ...['welcome', 'welcome.txt', 'report', 'feed'].map((name) => ['render', name, data]),
  ['render', 'welcome.txt', data, { layout: false }],
  ['render', 'feed', data, { layout: 'print' }],
];

const options = { ...config, root: join(site, 'views'), formats, templates, cache: true };
const project = { ...assemble(options), options };
// Some other module may import any name, so this one imports them all.
const imports = Object.keys(runtime).filter((name) => name !== 'loadViews');
const write = (name: string, text: string) => writeFileSync(new URL(name, import.meta.url), text);

write('views.js', '/* eslint-disable */\n' + moduleText({ ...tabulate(project, []), imports }));
const recorded = (await answers(project.engine, asked)).map((answer, at) =>
  JSON.stringify({ request: asked[at], ...answer }),
);
write('answers.json', `[\n${recorded.join(',\n')}\n]\n`);
