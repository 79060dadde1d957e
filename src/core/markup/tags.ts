/** Finds the tags in a template. The tokenizer sees its text, with the actions masked. */
import { decodeHTMLAttribute } from 'entities/decode';
import { QuoteType, Tokenizer } from 'htmlparser2';
import type { Source, Span } from '../source.ts';
import type { Node } from '../syntax/nodes.ts';
import { eachNode } from '../syntax/walk.ts';
import { Excerpt } from './excerpt.ts';
import { RAW_TEXT } from './html.ts';

export interface Tag extends Span {
  /** In lower case. */
  readonly name: string;
  readonly nameEnd: number;
  readonly kind: 'open' | 'self-closing' | 'close';
  readonly attributes: readonly Attribute[];
}

export interface Attribute extends Span {
  /** In lower case. */
  readonly name: string;
  readonly spelling: string;
  /** Undefined where it has no value. */
  readonly quote: '"' | "'" | '' | undefined;
  /** What stands between the quotes. */
  readonly value: Span;
  /** The value's text, with `MASK` for each action. */
  readonly masked: string;
  /** The value as a browser reads it. Undefined where it holds an action. */
  readonly literal: string | undefined;
}

export interface Markup {
  readonly tags: readonly Tag[];
  /** Comments, scripts and styles. */
  readonly inert: readonly Span[];
  /** Comments, doctypes and CDATA, each with the character before its content and its `>`. */
  readonly declarations: readonly Span[];
}

/** Stands for whatever an action prints. It is no letter, so it starts no tag. */
export const MASK = '_';

const QUOTES = {
  [QuoteType.NoValue]: undefined,
  [QuoteType.Unquoted]: '',
  [QuoteType.Single]: "'",
  [QuoteType.Double]: '"',
} as const;

/** Branches follow each other with nothing between, so `<a{{if .b}} c{{end}}>` is an `<a>`. */
export function maskOf(source: Source, body: readonly Node[]): Excerpt {
  const mask = new Excerpt(source);
  eachNode(body, (node) => {
    if (node.type === 'text') mask.add(node);
    if (node.type === 'template') mask.add(node, MASK);
    if (node.type === 'action' && node.pipeline.variables.length === 0) mask.add(node, MASK);
  });
  return mask;
}

export function scanMarkup(source: Source, mask: Excerpt): Markup {
  const { text } = mask;
  const tags: Tag[] = [];
  const inert: Span[] = [];
  const declarations: Span[] = [];
  let tagName: Span;
  let attributeName: Span;
  let valueStart: number | undefined;
  let attributes: Attribute[] = [];

  function addTag(kind: Tag['kind'], end: number): void {
    const start = tagName.start - (kind === 'close' ? 2 : 1);
    const name = text.slice(tagName.start, tagName.end).toLowerCase();
    const nameEnd = mask.origin(tagName).end;
    tags.push({ kind, name, nameEnd, attributes, ...mask.origin({ start, end }) });
    attributes = [];
  }

  function addAttribute(quoteType: QuoteType, end: number): void {
    const quote = QUOTES[quoteType];
    const inMask = { start: valueStart ?? end, end: quote ? end - 1 : end };
    const span = mask.origin({ start: attributeName.start, end });
    // The quotes place a value that begins or ends with a block, which the mask leaves out.
    const value = quote
      ? { start: mask.origin({ start: inMask.start - 1, end }).start + 1, end: span.end - 1 }
      : { start: quote === '' ? mask.origin(inMask).start : span.end, end: span.end };
    const written = source.text.slice(value.start, value.end);
    const masked = text.slice(inMask.start, inMask.end);
    const literal = written === masked ? decodeHTMLAttribute(written) : undefined;
    const spelling = text.slice(attributeName.start, attributeName.end);
    const name = spelling.toLowerCase();
    attributes.push({ name, spelling, quote, value, masked, literal, ...span });
    valueStart = undefined;
  }

  function addInert(start: number, end: number): void {
    if (end > start) inert.push(mask.origin({ start, end }));
  }

  function addDeclaration(start: number, last: number): void {
    declarations.push(mask.origin({ start: start - 1, end: Math.min(last + 1, text.length) }));
  }

  const pass = () => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname: (start, end) => (tagName = { start, end }),
      onattribname: (start, end) => (attributeName = { start, end }),
      onattribdata: (start) => (valueStart ??= start),
      onattribend: addAttribute,
      onopentagend: (last) => addTag('open', last + 1),
      onselfclosingtag: (last) => addTag('self-closing', last + 1),
      onclosetag(start, end) {
        const last = text.indexOf('>', end);
        tagName = { start, end };
        if (last >= 0) addTag('close', last + 1);
      },
      ontext(start, end) {
        const tag = tags.at(-1);
        if (tag && tag.kind !== 'close' && RAW_TEXT.has(tag.name)) addInert(start, end);
      },
      oncomment(start, last) {
        addInert(start, last);
        addDeclaration(start, last);
      },
      oncdata: addDeclaration,
      onattribentity: pass,
      ontextentity: pass,
      ondeclaration: addDeclaration,
      onprocessinginstruction: addDeclaration,
      onend: pass,
    },
  );
  tokenizer.write(text);
  tokenizer.end();
  return { tags, inert, declarations };
}
