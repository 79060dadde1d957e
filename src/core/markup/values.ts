/** Turns an attribute's value, which is text and actions, into one expression. */
import { decodeHTMLAttribute } from 'entities/decode';
import { CARRIER } from '../runtime/markup/overrides.ts';
import type { Span } from '../source.ts';
import type { Expression, Node } from '../syntax/nodes.ts';
import { call, constant, set, text, variable } from './build.ts';
import { isBlock, mapBodies } from './rewrite.ts';
import { literalText } from './start-tag.ts';

export interface LoweredValue {
  /** Actions that must run first. */
  readonly setup: readonly Node[];
  readonly value: Expression;
}

/** An action that stands alone keeps its type. Anything else is a string. */
export function valueOf(nodes: readonly Node[], span: Span): LoweredValue {
  const pieces = nodes.map(expressionOf);
  if (pieces.length <= 1 && !pieces.includes(undefined)) {
    return { setup: [], value: pieces[0] ?? constant('', span) };
  }
  if (pieces.every((piece) => piece !== undefined)) {
    return { setup: [], value: call('joinAsText', pieces, span) };
  }
  const result = variable('text', span);
  const collect = (body: readonly Node[]): Node[] =>
    body.map((node) => {
      const piece = expressionOf(node);
      if (piece) return set(result, '=', call('joinAsText', [result, piece], node));
      return isBlock(node) ? mapBodies(node, collect) : node;
    });
  return { setup: [set(result, ':=', constant('', span)), ...collect(nodes)], value: result };
}

/** The escaped markup of the attributes that `carrier` prints, in a tag that is taken back. */
export function carriedBy(carrier: readonly Node[], span: Span): LoweredValue {
  return takenBack(carrier, CARRIER, '>', span);
}

/** The markup that `nodes` would print between `opening` and `closing`, escaped for that place. */
export function captured(
  opening: string,
  nodes: readonly Node[],
  closing: string,
  span: Span,
): LoweredValue {
  return takenBack([text(opening, span), ...nodes, text(closing, span)], opening, closing, span);
}

function takenBack(
  nodes: readonly Node[],
  opening: string,
  closing: string,
  span: Span,
): LoweredValue {
  const written = literalText(nodes);
  if (written !== undefined) {
    return { setup: [], value: constant(written.slice(opening.length, -closing.length), span) };
  }
  const markup = variable('attribute', span);
  const ends = [constant(opening, span), constant(closing, span)];
  const setup = [
    set(markup, ':=', call('markOutput', [], span)),
    ...nodes,
    set(markup, '=', call('takeBetween', [markup, ...ends], span)),
  ];
  return { setup, value: markup };
}

/** True where both are. The second is evaluated only if the first is true. */
export function both(first: LoweredValue, second: LoweredValue | undefined): LoweredValue {
  if (!second) return first;
  const value = call('and', [first.value, second.value], first.value);
  return { setup: [...first.setup, ...second.setup], value };
}

function expressionOf(node: Node): Expression | undefined {
  if (node.type === 'text') return constant(decodeHTMLAttribute(node.text), node);
  if (node.type === 'action' && node.pipeline.variables.length === 0) return node.pipeline;
  if (node.type === 'component') {
    const name = typeof node.target === 'string' ? constant(node.target, node) : node.target;
    return call('include', [name, node.data], node);
  }
  if (node.type !== 'template') return undefined;
  const { name, pipeline } = node;
  return call('include', [constant(name, node), ...(pipeline ? [pipeline] : [])], node);
}
