/** `g-att-NAME`, `g-attif-NAME`, and the `[[ ]]` in ordinary attributes. */
import type { Node } from '../../syntax/nodes.ts';
import { text } from '../build.ts';
import { lowerItems } from '../context.ts';
import { BOOLEAN_ATTRIBUTES } from '../html.ts';
import { inQuotes, type Entry } from '../start-tag.ts';
import type { Attribute } from '../tags.ts';
import { both } from '../values.ts';
import type { Directed } from './directed.ts';

/** Gives the attributes that the tag then has, by name. */
export function setAttributes(directed: Directed): Map<string, Entry> {
  const { start, reader, directives } = directed;
  const entries = new Map<string, Entry>();
  for (const entry of start.entries) {
    const { name, spelling, value } = entry.attribute;
    if (!entries.has(name)) entries.set(name, entry);
    const written = reader.file.source.text.slice(value.start, value.end);
    const nodes = lowerItems(entry.value, reader);
    const isSwitch = BOOLEAN_ATTRIBUTES.has(name) && written.startsWith('[[') && nodes.length === 1;
    if (!isSwitch) entry.value = nodes;
    else show(entry, spelling, undefined).condition = directed.condition(entry.attribute);
  }

  const previews = new Map(start.tag.attributes.map((each) => [each.name, each]));
  /** The preview's attribute keeps its place. A new one takes that of the `g-` attribute. */
  function entryFor(name: string, directive: Attribute): Entry {
    if (!entries.has(name)) entries.set(name, start.entry(previews.get(name) ?? directive));
    return entries.get(name)!;
  }

  for (const [key, directive] of directives) {
    if (!key.startsWith('att-')) continue;
    const name = key.slice('att-'.length);
    const { literal, quote } = directive;
    const isSwitch = BOOLEAN_ATTRIBUTES.has(name) && /^(?:!?true|!?false|)$/i.test(literal ?? '');
    const nodes = isSwitch || quote === undefined ? undefined : directed.nodes(directive);
    const entry = show(entryFor(name, directive), spellingOf(name, directive), nodes, quote);
    entry.condition = isSwitch && literal !== '' ? directed.condition(directive) : undefined;
  }

  for (const [key, directive] of directives) {
    if (!key.startsWith('attif-')) continue;
    const name = key.slice('attif-'.length);
    const entry = entryFor(name, directive);
    if (entry.removed) show(entry, spellingOf(name, directive), undefined);
    entry.condition = both(directed.condition(directive), entry.condition);
  }
  return entries;
}

/** SVG has attributes such as `viewBox`. */
function spellingOf(name: string, directive: Attribute): string {
  return directive.spelling.slice(-name.length);
}

function show(entry: Entry, name: string, value: Node[] | undefined, quote?: string): Entry {
  const { attribute } = entry;
  const equals = value ? `=${quote}` : '';
  entry.name = name.toLowerCase();
  entry.head = [text(name + equals, attribute)];
  entry.value = value && !quote ? inQuotes(value, attribute) : (value ?? []);
  entry.quote = value && quote ? (quote as Entry['quote']) : undefined;
  entry.removed = false;
  return entry;
}
