/** Lowers the text of attribute templates, and knows where in them `{{ }}` works. */
import type { Span } from '../../source.ts';
import type { Node } from '../../syntax/nodes.ts';
import { parse } from '../../syntax/parse.ts';
import { printRaw } from '../build.ts';
import { lowerItems, type File, type Lowering } from '../context.ts';
import { weave, type Element, type Item, type Leaf, type Pattern } from '../elements.ts';
import { Excerpt } from '../excerpt.ts';
import { variablesIn } from '../scope.ts';
import { firstFrom, startingIn } from '../spans.ts';
import type { Embedded } from './embedded.ts';
import { expand } from './expressions.ts';
import { templateCall } from './template-functions.ts';

/** What `{{ }}` is in text: only text, an escaped action, or an unescaped one. */
export type ActionMode = 'literal' | 'escaped' | 'unsafe';

/** A `define` or `block` in an element's content, or content that has a name. */
export interface Definition extends Span {
  readonly name: string;
  readonly nodes: readonly Node[];
}

export interface Document extends Pattern {
  readonly expressions: readonly Embedded[];
  readonly actions: readonly Embedded[];
  /** By offset, since a template inside another is lowered for both. */
  readonly definitions: Map<number, Definition>;
  readonly lowerElement: (element: Element, reader: Reader) => Node[];
}

export class Reader implements Lowering {
  readonly file: File;
  readonly mode: ActionMode;
  readonly #document: Document;

  constructor(document: Document, mode: ActionMode) {
    this.file = document.file;
    this.mode = mode;
    this.#document = document;
  }

  in(mode: ActionMode): Reader {
    return mode === this.mode ? this : new Reader(this.#document, mode);
  }

  element(element: Element): Node[] {
    return this.#document.lowerElement(element, this);
  }

  leaf(leaf: Leaf): Node[] {
    if (leaf.type === 'text') return expand(this.file, leaf, this.#document.expressions);
    if (leaf.type !== 'action' || leaf.pipeline.variables.length > 0) return [leaf];
    return [templateCall(leaf) ?? (this.mode === 'unsafe' ? printRaw(leaf.pipeline) : leaf)];
  }

  /** The start tag, in which actions always work. */
  startTag({ tag, open }: Element): readonly Node[] {
    const isParsed =
      this.mode !== 'literal' || startingIn(this.#document.actions, tag).length === 0;
    return isParsed ? open : this.#parse(tag, 0);
  }

  /** The content of an element in which actions work. */
  actionsIn({ children, content, depth }: Element): readonly Item[] {
    if (this.mode !== 'literal') return children;
    return weave(this.#parse(content, depth), this.#document, depth);
  }

  /** An element that is inside one in which actions work. */
  reparsed({ tag, content, close, depth }: Element): Element {
    const nodes = this.#parse({ start: tag.start, end: close.at(-1)?.end ?? content.end }, depth);
    return weave(nodes, this.#document, depth - 1)[0] as Element;
  }

  define(definition: Definition): void {
    this.#document.definitions.set(definition.start, definition);
  }

  #parse(span: Span, depth: number): readonly Node[] {
    const code = this.#decoded(span);
    const { limits, delimiters } = this.file;
    const options = { limits, delimiters, variables: variablesIn(code.text) };
    const { body, definitions } = code.parse((source) => {
      const { main, definitions } = parse(source, options);
      return { body: main.body, definitions };
    });
    for (const { name, start, end, body } of definitions) {
      const nodes = lowerItems(weave(body, this.#document, depth), this.in('escaped'));
      this.define({ name, start, end, nodes });
    }
    return body;
  }

  /** Valid HTML writes a quote in an attribute as an entity, even in an action. */
  #decoded(span: Span): Excerpt {
    const { actions, tags } = this.#document;
    const code = new Excerpt(this.file.source);
    let done = span.start;
    for (const action of startingIn(actions, span)) {
      const tag = tags[firstFrom(tags, action.start) - 1];
      if (!tag || tag.end < action.end) continue;
      code.add({ start: done, end: action.start }).addDecoded(action);
      done = action.end;
    }
    return code.add({ start: done, end: span.end });
  }
}
