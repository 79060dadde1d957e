/** Prints a huge value in each place, and reports how that ended. Give it a size in megabytes. */
import { HtmlTemplate, safe, TemplateError } from '../../src/index.ts';
import { FILTERED_PLACES, PLACES } from '../escaping/places.ts';

const size = Number(process.argv[2]) * 2 ** 20;
const output = Number(process.argv[3]) * 2 ** 20;
const many = (unit: string) => unit.repeat(size / unit.length);

type Case = readonly [source: string, value: () => unknown];

const CASES: Case[] = [
  ...Object.values(PLACES).map((source): Case => [source, () => many('<')]),
  [FILTERED_PLACES.url, () => many('<')],
  [FILTERED_PLACES.srcset, () => many('a,')],
  [FILTERED_PLACES.srcset, () => safe.url(many(','))],
  [FILTERED_PLACES.cssValue, () => many('\\61')],
  [FILTERED_PLACES.cssValue, () => many('e ')],
  [FILTERED_PLACES.name, () => many('\u0130')],
  [PLACES.attribute, () => safe.html(many('a<b>'))],
  [PLACES.attribute, () => safe.html(`<${many('a-')}a>`)],
  [PLACES.unquoted, () => safe.html(many(' '))],
  [PLACES.title, () => safe.html(many('<'))],
  [PLACES.scriptString, () => safe.jsStr(many('<'))],
  [PLACES.scriptValue, () => new Array(size / 4).fill('a')],
  ['<a href="javascript:f({{.}})">', () => many('%')],
  [`<a href="javascript:f('{{.}}')">`, () => many("'")],
  ['<!--[if mso]>{{.}}<![endif]-->', () => safe.html(many('-->'))],
  ['<p hx-confirm="{{.}}">', () => `${many('j{}')}:`],
  ['<p hx-config="{{.}}">', () => many('a{')],
  ['<p hx-trigger="{{.}}">', () => many('a ')],
  ['<p hx-trigger="click[{{.}}]">', () => many(',')],
  [`<p hx-trigger="click['{{.}}']">`, () => many(',')],
  ['<p x-data="{{.}}">', () => ({ init: many('<') })],
  [`<p x-for="(a = '{{.}}') in b">`, () => many('i ')],
  ['<p x-for="(a = {{.}}) in b">', () => many('i ')],
];

const options = {
  limits: { output },
  escaping: { presets: ['htmx', 'alpine'], keepComments: true },
};

for (const [source, value] of CASES) {
  const template = new HtmlTemplate('page', { ...options, onWarning() {} }).parse(source);
  try {
    template.execute(value());
    console.log('page', source);
  } catch (error) {
    console.log(error instanceof TemplateError ? error.code : error, source);
  }
}
