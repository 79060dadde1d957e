/** An element with its `g-` attributes taken out, and the ways in which their values are read. */
import type { Expression, Node } from '../../syntax/nodes.ts';
import { call, text } from '../build.ts';
import { lowerItems, markupError, type File } from '../context.ts';
import type { Element } from '../elements.ts';
import { StartTag } from '../start-tag.ts';
import type { Attribute } from '../tags.ts';
import { valueOf, type LoweredValue } from '../values.ts';
import { directivesOf, isDirective, type DirectiveName, type Directives } from './directives.ts';
import type { Reader } from './reader.ts';

export class Directed {
  readonly element: Element;
  readonly reader: Reader;
  readonly file: File;
  readonly start: StartTag;
  readonly directives: Directives;

  constructor(element: Element, reader: Reader) {
    this.element = element;
    this.reader = reader;
    this.file = reader.file;
    this.start = new StartTag(this.file, element.tag, reader.startTag(element), (rest) =>
      lowerItems(rest, reader),
    );
    this.directives = directivesOf(this.file, element.tag);
    for (const attribute of element.tag.attributes.filter(isDirective)) {
      this.start.entry(attribute).removed = true;
    }
  }

  get(name: DirectiveName): Attribute | undefined {
    return this.directives.get(name);
  }

  /** Text and actions. These actions are escaped, whatever element is round them. */
  nodes(attribute: Attribute): Node[] {
    return lowerItems(this.start.entry(attribute).written, this.reader.in('escaped'));
  }

  /** Less the white space round it. */
  value(attribute: Attribute): LoweredValue {
    return valueOf(trimmed(this.nodes(attribute)), attribute);
  }

  /** The value of an attribute that can do nothing with text. */
  data(attribute: Attribute): Expression {
    const [node, ...more] = trimmed(this.nodes(attribute));
    if (node?.type === 'action' && more.length === 0) return node.pipeline;
    throw this.#needsBrackets(attribute);
  }

  condition(attribute: Attribute): LoweredValue {
    if (/^[\s!]*[.$]/.test(attribute.literal ?? '')) throw this.#needsBrackets(attribute);
    const nodes = trimmed(this.nodes(attribute));
    const [first, ...rest] = nodes;
    const negates = first?.type === 'text' && first.text.startsWith('!');
    const operand = negates ? trimmed([text(first.text.slice(1), first), ...rest]) : nodes;
    const { setup, value } = valueOf(operand, attribute);
    return { setup, value: call(negates ? 'negate' : 'holds', [value], value) };
  }

  #needsBrackets(attribute: Attribute): Error {
    const example = /^!?[.$][\w.]*$/.exec(attribute.literal ?? '')?.[0] ?? '.Name';
    const hint = `Write ${attribute.spelling}="[[ ${example} ]]".`;
    return markupError(this.file, attribute, `${attribute.spelling} needs one [[ ]] value`, hint);
  }
}

function trimmed(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node, index) => {
    if (node.type !== 'text') return node;
    const rest = index === 0 ? node.text.trimStart() : node.text;
    const kept = index === nodes.length - 1 ? rest.trimEnd() : rest;
    return kept ? text(kept, node) : [];
  });
}
