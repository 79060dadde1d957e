/** Helpers whose subject comes after arguments that may be left out or repeated. */
import { checkPages } from './support.ts';

const PRELUDE = `
import { createEngine } from 'gopherview';
declare const row: { at: Date; price: string; tags: string[]; url: string; on: boolean };
const engine = createEngine({ locale: 'fr' });`;

checkPages(PRELUDE, {
  'a subject that comes last': [
    ['row', '{{formatDate .at}} {{.at | formatDate "long"}} {{formatRelative .at}}'],
    ['row', '{{formatNumber .price}} {{formatMoney "EUR" .price}} {{formatList .tags}}'],
    ['row', '{{.url | withQuery "page" 2 "tag" .tags "q" nil}} {{dig "a" "b" 0 .}}'],
    ['row', '{{formatDate .on}}', /formatDate needs a date/],
    ['row', '{{withQuery "page" 2 .on}}', /withQuery needs a string/],
  ],
});
