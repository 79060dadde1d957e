/** What lowering knows about the file, and the walk that both syntaxes share. */
import { TemplateError } from '../errors.ts';
import { pastLimit, type Limits } from '../limits.ts';
import { placeIn, type Source, type Span } from '../source.ts';
import type { Node } from '../syntax/nodes.ts';
import type { ParseOptions } from '../syntax/parse.ts';
import type { Delimiters } from '../syntax/tree.ts';
import type { Element, Item, Leaf } from './elements.ts';
import { isBlock, mapBodies } from './rewrite.ts';

/** What a page has to know about a part in order to use it. */
export interface PartShape {
  readonly shadow: 'open' | 'closed' | false;
  /** The default slot's name is empty. Null where data chooses names, as a shadow part's may. */
  readonly slots: readonly string[] | null;
  /** The slots that it shows whatever its data. */
  readonly certain?: readonly string[];
  /** Set for a part that prints no element of its own. */
  readonly bare?: BareShape | undefined;
}

/** About the element to which a bare part hands the attributes of its tag. */
export interface BareShape {
  readonly takesAttributes: boolean;
  /** Those of its own attributes. */
  readonly names: readonly string[];
  /** One for each element that may be it. Undefined unless a caller can merge with all of them. */
  readonly targets: readonly TargetShape[] | undefined;
}

/** A start tag, as parts/premerge.ts has cut it up. */
export interface TargetShape {
  readonly element: string;
  readonly stretches: readonly Stretch[];
  /** In lower case, the attributes that it has only under a condition. */
  readonly optional: readonly string[];
  /** Whether its class holds an action. Such a class is in no stretch. */
  readonly computesClass: boolean;
}

/** Attributes that are written out, or else one whose value is not. */
export interface Stretch {
  readonly slot: string;
  readonly attributes: readonly { readonly name: string; readonly value: string | undefined }[];
}

export interface File {
  readonly source: Source;
  readonly limits: Limits;
  readonly delimiters: Delimiters;
  readonly partShape: (tag: string) => PartShape | undefined;
  readonly onFault: ParseOptions['onFault'];
}

/** One syntax's way of turning items into nodes. */
export interface Lowering {
  readonly file: File;
  element(element: Element): Node[];
  leaf(leaf: Leaf): Node[];
}

export function lowerItems(items: readonly Item[], lowering: Lowering): Node[] {
  return items.flatMap((item) => {
    if (item.type === 'element') return lowering.element(item);
    return isBlock(item)
      ? mapBodies(item, (body) => lowerItems(body, lowering))
      : lowering.leaf(item);
  });
}

export function markupError(file: File, span: Span, reason: string, hint?: string): TemplateError {
  return new TemplateError('markup', reason, { place: placeIn(file.source, span), hint });
}

export function checkNesting(file: File, span: Span, depth: number, what: string): void {
  if (depth <= file.limits.nesting) return;
  const reason = pastLimit(`${what} are nested too deeply`, 'nesting', file.limits);
  throw new TemplateError('limit', reason, { place: placeIn(file.source, span) });
}
