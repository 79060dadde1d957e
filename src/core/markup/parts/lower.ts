/** Lowers the parts in a template that is written in Go's syntax. */
import type { Node } from '../../syntax/nodes.ts';
import type { Tree } from '../../syntax/tree.ts';
import { lower, type File, type Lowering } from '../context.ts';
import { endTag, weave, type Element, type Item, type Leaf } from '../elements.ts';
import { sortChildren, type Sorter } from '../fills.ts';
import { finishTree } from '../scope.ts';
import { StartTag } from '../start-tag.ts';
import { maskOf, scanMarkup, type Tag } from '../tags.ts';
import { usePart } from './use.ts';

/** A quick look, which spares most files the tokenizer. */
export function mentionsPart({ source, partShape }: File): boolean {
  for (const [, name] of source.text.matchAll(/<([a-z][a-z\d._]*-[\w.-]*)/gi)) {
    if (partShape(name!.toLowerCase())) return true;
  }
  return false;
}

export function lowerParts(file: File, tree: Tree): Tree {
  const lowering = new PartLowering(file);
  const tags = tagsOf(tree);
  if (!tags.some((tag) => lowering.matters(tag))) return tree;
  return finishTree(file, tree.name, tree, lower(lowering.weave(tree, tags), lowering));
}

export function tagsOf({ source, body }: Tree): readonly Tag[] {
  return scanMarkup(source, maskOf(source, body)).tags;
}

export class PartLowering implements Lowering {
  readonly file: File;

  constructor(file: File) {
    this.file = file;
  }

  matters(tag: Tag): boolean {
    return this.file.partShape(tag.name) !== undefined;
  }

  weave(tree: Tree, tags: readonly Tag[]): Item[] {
    return weave(tree.body, { file: this.file, tags, matters: (tag) => this.matters(tag) });
  }

  element(element: Element): Node[] {
    const { tag, open, children, close } = element;
    const shape = this.file.partShape(tag.name);
    if (!shape) return [...open, ...lower(children, this), ...close];
    const start = new StartTag(this.file, tag, open);
    const sort = (sorter: Sorter) => sortChildren(children, sorter, this);
    const content = usePart(start, shape, sort, this);
    // A browser does not let a custom element close itself.
    const end = close.length > 0 ? close : endTag(this.file, element);
    return [...start.opening, ...start.attributes(), ...start.ending(true), ...content, ...end];
  }

  leaf(leaf: Leaf): Node[] {
    return [leaf];
  }
}
