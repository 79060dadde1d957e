import { SaxesParser } from 'saxes';
import { createEngine } from '../../src/index.ts';
import { precompiled } from '../cli/precompile.ts';

export const formats = { '.txt': 'text', '.csv': 'text', '.xml': 'xml', '.atom': 'xml' } as const;

export const engineWith = (templates, options = {}) =>
  createEngine({ templates, formats, cache: true, ...options });

/** What a strict parser reads, as a list of events. It throws unless the XML is well-formed. */
export function parsed(xml: string): unknown[][] {
  const events = [];
  const parser = new SaxesParser();
  let depth = 0;
  const addText = (text) => {
    if (depth === 0 || text === '') return;
    if (events.at(-1)[0] === 'text') events.at(-1)[1] += text;
    else events.push(['text', text]);
  };
  parser.on('opentag', ({ name, attributes }) => {
    depth++;
    events.push(['open', name, { ...attributes }]);
  });
  parser.on('closetag', () => depth--);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (text) => events.push(['comment', text]));
  parser.on('processinginstruction', ({ target, body }) => events.push(['pi', target, body]));
  parser.write(xml).close();
  return events;
}

/** The same templates in a live engine, with the cache on and off, and precompiled. */
export async function everyEngine(templates, more = {}) {
  const options = { templates, formats, onWarning() {}, ...more };
  const built = (await precompiled(options)).createEngine({
    load: options.load,
    funcs: options.funcs,
  });
  return [...[true, false].map((cache) => createEngine({ ...options, cache })), built];
}
