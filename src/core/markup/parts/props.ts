/** The `:name` attributes of a part's tag. */
import type { Source } from '../../source.ts';
import { quoted } from '../../suggest.ts';
import type { Expression, Node } from '../../syntax/nodes.ts';
import { parsePipeline } from '../../syntax/parse.ts';
import { call, constant } from '../build.ts';
import { lowerItems, markupError, type File, type Lowering } from '../context.ts';
import { Excerpt } from '../excerpt.ts';
import { variablesIn } from '../scope.ts';
import type { Entry, StartTag } from '../start-tag.ts';
import type { Attribute } from '../tags.ts';
import { valueOf, type LoweredValue } from '../values.ts';

const PROP = /^:\p{L}[\p{L}\p{Nd}_-]*$/u;

/** `user-id` is read as `.userId`. */
export function propKey(name: string): string {
  return name.replace(/-+(.?)/gu, (_, next: string) => next.toUpperCase());
}

/** How to write a prop so that it is `text`, whatever that looks like. */
export function textProp(prop: string, text: string): string {
  return `${prop}='(${quoted(text).replaceAll('&', '&amp;').replaceAll("'", '&#39;')})'`;
}

/** Removes the props from the tag, and gives the object that they make. */
export function takeProps(start: StartTag, lowering: Lowering): LoweredValue {
  const props = new Map<string, Expression[]>();
  const setups: (readonly Node[])[] = [];
  for (const attribute of start.tag.attributes) {
    const { spelling } = attribute;
    if (!spelling.startsWith(':')) continue;
    if (!PROP.test(spelling)) {
      const hint = 'Begin it with a letter, and go on with letters, digits, - or _.';
      throw markupError(lowering.file, attribute, `${quoted(spelling)} cannot name a prop`, hint);
    }
    const key = propKey(spelling.slice(1));
    if (props.has(key)) throw markupError(lowering.file, attribute, `.${key} is given twice`);
    const entry = start.entry(attribute);
    const { setup, value } = propValue(entry, lowering);
    entry.removed = true;
    setups.push(setup);
    props.set(key, [constant(key, attribute), value]);
  }
  return { setup: setups.flat(), value: call('props', [...props.values()].flat(), start.tag) };
}

function propValue({ attribute, value }: Entry, lowering: Lowering): LoweredValue {
  const { file } = lowering;
  if (attribute.quote === undefined) return { setup: [], value: constant(true, attribute) };
  if (!/^[.$(]/.test(attribute.literal ?? file.source.text.charAt(attribute.value.start))) {
    return valueOf(lowerItems(value, lowering), attribute);
  }
  if (attribute.literal === undefined) {
    const reason = `${attribute.spelling} is a pipeline already, so it cannot hold an action`;
    throw markupError(file, attribute, reason, 'To build a string, write (print …).');
  }
  refuseCutShort(file, attribute);
  const code = new Excerpt(file.source).addDecoded(attribute.value);
  const options = { limits: file.limits, variables: variablesIn(code.text) };
  const span = { start: 0, end: code.text.length };
  const parse = (source: Source) => parsePipeline(source, span, options);
  const hint = `A prop that begins with . $ or ( is a pipeline. For text, write ${textProp(attribute.spelling, attribute.literal)}.`;
  return { setup: [], value: code.parse(parse, hint) };
}

/** What may follow an attribute: the tag's end, another attribute, or an action. */
const NEXT_IN_TAG = /\s*\/?>|\s+[^\s"')]|\{/y;

/** In `:a="(printf "%d" .n)"`, the quote that opens the string closes the attribute. */
function refuseCutShort(file: File, { spelling, quote, literal = '', end }: Attribute): void {
  NEXT_IN_TAG.lastIndex = end;
  if (quote !== '"' || !/[\s(]$/.test(literal) || NEXT_IN_TAG.test(file.source.text)) return;
  const hint = `Put single quotes round a pipeline that holds a string: ${spelling}='…'.`;
  throw markupError(file, { start: end - 1, end }, `this quote ends ${spelling} too soon`, hint);
}
