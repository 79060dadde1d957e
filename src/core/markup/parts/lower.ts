/** Lowers the parts in a template that is written in Go's syntax. */
import type { Node } from '../../syntax/nodes.ts';
import type { Tree } from '../../syntax/tree.ts';
import { lowerItems, type File, type Lowering } from '../context.ts';
import { endTag, weave, type Element, type Item, type Leaf } from '../elements.ts';
import { sortChildren, type Sorter } from '../fills.ts';
import { finishTree } from '../scope.ts';
import { StartTag } from '../start-tag.ts';
import { maskOf, scanMarkup, type Tag } from '../tags.ts';
import { withForwarded } from './forward.ts';
import type { Targets } from './targets.ts';
import { usePart } from './use.ts';

export function lowerParts(file: File, tree: Tree): Tree {
  const lowering = new PartLowering(file);
  const tags = tagsInTree(tree);
  if (!tags.some((tag) => lowering.matters(tag))) return tree;
  return finishTree(file, tree.name, tree, lowerItems(lowering.weave(tree, tags), lowering));
}

export function tagsInTree({ source, body }: Tree): readonly Tag[] {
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

  /** `targets` is given where this element takes the attributes of a bare part's tag. */
  element(element: Element, targets?: Targets): Node[] {
    const { file } = this;
    const { tag, open, children, close } = element;
    const shape = file.partShape(tag.name);
    if (!shape && !targets) return [...open, ...lowerItems(children, this), ...close];
    const start = targets?.startTagOf(element) ?? new StartTag(file, tag, open);
    const merged = (nodes: Node[]) => targets?.merged(tag, nodes) ?? nodes;
    if (!shape) return [...merged(start.nodes(false)), ...lowerItems(children, this), ...close];

    const sort = (sorter: Sorter) => sortChildren(children, sorter, this);
    const content = usePart(start, shape, sort, this);
    if (shape.bare) {
      return withForwarded(file, start, shape.bare, content, { outer: targets?.given });
    }
    // A browser does not let a custom element close itself.
    const end = close.length > 0 ? close : endTag(file, element);
    return [...merged(start.nodes(true)), ...content, ...end];
  }

  leaf(leaf: Leaf): Node[] {
    return [leaf];
  }
}
