/** Where an XML parser stands at some point of the output. */
import type { Span } from '../../source.ts';
import type { RefuseSpan } from '../dialect.ts';

/** Each state, with the words for it. */
const PLACES = {
  text: 'between elements',
  cdata: 'in a CDATA section',
  comment: 'in a comment',
  instruction: 'in a processing instruction',
  /** One whose data is read as attributes. */
  stylesheet: 'in a processing instruction',
  /** Right after an element's name or an attribute. */
  tag: 'in a tag',
  /** In a tag, where an attribute may begin. */
  spaced: 'in a tag',
  afterName: 'after the name of an attribute',
  beforeValue: 'after the "=" of an attribute',
  value: 'in the value of an attribute',
  // An action has cut these short. Nothing can follow them.
  name: 'in the name of a tag',
  reference: 'after an "&"',
  declaration: 'in the XML declaration',
  doctype: 'in the DOCTYPE',
};

export type XmlState = keyof typeof PLACES;

export interface XmlContext {
  readonly state: XmlState;
  readonly quote: string;
  /** In a start tag: its name, and those of the attributes that it may have so far. */
  readonly element: string;
  readonly attributes: readonly string[];
  /** The elements that this template has begun and not ended, outermost first. */
  readonly open: readonly OpenElement[];
  /** The caller's elements that it has ended, innermost first. Undefined if it has no caller. */
  readonly ended: readonly string[] | undefined;
}

interface OpenElement {
  readonly name: string;
  readonly at: Span;
}

export const XML_START: XmlContext = {
  state: 'text',
  quote: '',
  element: '',
  attributes: [],
  open: [],
  ended: undefined,
};

const namesOpenIn = ({ open }: XmlContext) => open.map(({ name }) => name);

export function xmlKeyOf(context: XmlContext): string {
  return JSON.stringify({ ...context, open: namesOpenIn(context) });
}

export function describeXml({ state, open, ended = [] }: XmlContext): string {
  if (state !== 'text') return PLACES[state];
  if (open.length > 0) return `inside <${open.at(-1)!.name}>`;
  return ended.length > 0 ? `after </${ended.at(-1)}>` : PLACES.text;
}

export function afterEndTag(
  context: XmlContext,
  name: string,
  at: Span,
  refuse: RefuseSpan,
): XmlContext {
  const { open, ended } = context;
  const innermost = open.at(-1)?.name;
  if (innermost === name) return { ...context, open: open.slice(0, -1) };
  if (innermost === undefined && ended) return { ...context, ended: [...ended, name] };
  return innermost === undefined
    ? refuse(at, `this ends <${name}>, which has not begun`, `Remove </${name}>.`)
    : refuse(
        at,
        `this ends <${name}>, but <${innermost}> is still open`,
        `End it first, with </${innermost}>, or write it as <${innermost}/>.`,
      );
}

/** Paths must leave the same elements open, or some data would give a broken document. */
export function joinXml(a: XmlContext, b: XmlContext): XmlContext | undefined {
  if ((a.ended?.length ?? 0) < (b.ended?.length ?? 0)) return joinXml(b, a);
  // To end a caller's element and begin its like again is to leave it as it was.
  const again = a.ended?.slice(b.ended?.length).reverse() ?? [];
  const inTag = [a, b].every(({ state }) => state === 'tag' || state === 'spaced');
  const isAlike =
    (inTag || a.state === b.state) &&
    a.quote === b.quote &&
    a.element === b.element &&
    (b.ended ?? []).every((name, at) => name === a.ended![at]) &&
    namesOpenIn(a).join() === [...again, ...namesOpenIn(b)].join();
  if (!isAlike) return undefined;
  const attributes = [...new Set([...a.attributes, ...b.attributes])].sort();
  return { ...a, state: a.state === b.state ? a.state : 'tag', attributes };
}
