/** Reads the file that defines a part. */
import { includesIn } from '../../syntax/calls.ts';
import type { ConstantExpression, Node } from '../../syntax/nodes.ts';
import { parse } from '../../syntax/parse.ts';
import { Tree, type ParsedFile } from '../../syntax/tree.ts';
import { isDefine } from '../attributes/directives.ts';
import { lowerItems, markupError, type File, type PartShape } from '../context.ts';
import type { Element } from '../elements.ts';
import { firstOutput, visible } from '../fills.ts';
import { refuseOddCharacters } from '../odd-characters.ts';
import { rewrite } from '../rewrite.ts';
import { finishTree } from '../scope.ts';
import { StartTag } from '../start-tag.ts';
import type { Tag } from '../tags.ts';
import { lowerParts, PartLowering, tagsInTree } from './lower.ts';
import { partTemplateName, STAND_INS } from './names.ts';
import { forwardMarkOf, misplacedMark, Targets } from './targets.ts';

export function readPart(file: File, tag: string): ParsedFile & { readonly shape: PartShape } {
  refuseOddCharacters(file, true);
  const { main, definitions } = parse(file.source, file);
  const lowering = new DefinitionLowering(file);
  const body = lowering.root(main, tag);
  const { shape } = lowering;
  if (!shape.shadow) definitions.forEach((tree) => refuseSlots(file, tree));
  const stray = shape.bare && definitions.flatMap(tagsInTree).find(forwardMarkOf);
  if (stray) throw misplacedMark(file, stray);
  const certain = body.flatMap((node) => (node.type === 'slot' ? node.name : []));
  const own = new Set(definitions.map(({ name }) => name));
  return {
    shape: { ...shape, certain },
    main: withFullNames(file, finishTree(file, partTemplateName(tag), main, body), tag, own),
    definitions: definitions.map((tree) => withFullNames(file, lowerParts(file, tree), tag, own)),
  };
}

/** A part's definitions are its own, so an `include` of one has to say whose it is. */
function withFullNames(file: File, tree: Tree, tag: string, own: ReadonlySet<string>): Tree {
  if (!includesIn(tree).some(({ name }) => own.has(name!))) return tree;
  const body = rewrite(tree.body, (fragment) => {
    const { type, value } = fragment as Partial<ConstantExpression>;
    const isOwn = type === 'constant' && typeof value === 'string' && own.has(value);
    return isOwn ? { ...fragment, fullName: `${partTemplateName(tag)}#${value}` } : fragment;
  });
  return new Tree(tree.name, tree.source, tree, body, file.delimiters);
}

function refuseSlots(file: File, definition: Tree): void {
  const slot = tagsInTree(definition).find((tag) => tag.name === 'slot');
  if (!slot) return;
  const reason = "a <slot> in a define or a block cannot see the part's children";
  throw markupError(file, slot, reason, "Move it into the part's own markup.");
}

function isBare(file: File, template: StartTag): boolean {
  const bare = template.find('bare')?.attribute;
  if (bare && bare.literal !== '') throw markupError(file, bare, 'bare takes no value');
  if (bare && template.find('shadowrootmode')) {
    const reason = 'a bare part has no element of its own to hold a shadow root';
    throw markupError(file, bare, reason, 'Remove either bare or shadowrootmode.');
  }
  return bare !== undefined;
}

/** Lowers parts as anywhere else, and also the `<template>` and its slots. */
class DefinitionLowering extends PartLowering {
  #shadow: PartShape['shadow'] = false;
  #slots: Set<string> | null = new Set();
  /** Set for a bare part. */
  #targets: Targets | undefined;
  /** The slots of an inner `<template>` are the browser's business. */
  #innerTemplates = 0;

  get shape(): PartShape {
    const slots = this.#slots && [...this.#slots];
    return { shadow: this.#shadow, slots, bare: this.#targets?.shape };
  }

  override matters(tag: Tag): boolean {
    return tag.name === 'template' || tag.name === 'slot' || super.matters(tag);
  }

  root(main: Tree, tag: string): Node[] {
    const tags = tagsInTree(main);
    const template = this.#template(main, tags, tag);
    const opening = new StartTag(this.file, template.tag, template.open);
    const mode = opening.find('shadowrootmode');
    if (isBare(this.file, opening)) this.#targets = new Targets(this.file, template, tags);
    const written = mode?.attribute.literal?.toLowerCase();
    if (written === 'open' || written === 'closed') this.#shadow = written;
    else if (mode) {
      throw markupError(this.file, mode.attribute, 'shadowrootmode must be "open" or "closed"');
    }
    const content = lowerItems(template.children, this);
    if (!mode) return [...(this.#targets?.setup ?? []), ...content];
    // A deferred part's children come as fills, so that they arrive with it.
    const { start, end } = template.tag;
    const names = ['', ...STAND_INS.filter((name) => this.#slots?.has(name))];
    const lightDom = names.map((name): Node => ({
      type: 'slot',
      name,
      fallback: [],
      start,
      end,
    }));
    return [...template.open, ...content, ...template.close, ...lightDom];
  }

  override element(element: Element): Node[] {
    const { name } = element.tag;
    if (name === 'slot' && this.#innerTemplates === 0) return this.#slot(element);
    this.#innerTemplates += Number(name === 'template');
    const targets = this.#targets?.has(element) ? this.#targets : undefined;
    const nodes = super.element(element, targets);
    this.#innerTemplates -= Number(name === 'template');
    return targets ? [...nodes, ...targets.claim(element.tag)] : nodes;
  }

  #template(main: Tree, tags: readonly Tag[], tag: string): Element {
    const define = tags.flatMap(({ attributes }) => attributes).find(isDefine);
    if (define) {
      const reason = `a part is written in Go's syntax, so it cannot have ${define.spelling}`;
      throw markupError(
        this.file,
        define,
        reason,
        'Define it elsewhere, and call it with {{template}}.',
      );
    }
    const items = this.weave(main, tags);
    const template = items.find((item) => item.type === 'element' && item.tag.name === 'template');
    const outside = new PartLowering({ ...this.file, partShape: () => undefined });
    const rest = items.filter((item) => item !== template);
    const stray = lowerItems(rest, outside).find(
      (node) => node.type !== 'text' || firstOutput([node]),
    );
    if (template?.type !== 'element' || template.tag.kind !== 'open') {
      const hint = 'Put all of its markup inside <template> … </template>.';
      const span = stray ? visible(stray) : main;
      throw markupError(this.file, span, `the part <${tag}> has no <template> element`, hint);
    }
    if (!stray) return template;
    const reason = `this stands outside the <template> of <${tag}>`;
    throw markupError(this.file, visible(stray), reason, 'A part is one <template> element.');
  }

  #slot(element: Element): Node[] {
    const { tag, open, children } = element;
    const attribute = new StartTag(this.file, tag, open).find('name')?.attribute;
    const name = attribute ? attribute.literal : '';
    if (name !== undefined) this.#slots?.add(name);
    else if (this.#shadow) this.#slots = null;
    else throw markupError(this.file, attribute!, 'only shadow DOM can name a slot from data');
    if (this.#shadow) return super.element(element);
    const { start, end } = tag;
    return [{ type: 'slot', name: name!, fallback: lowerItems(children, this), start, end }];
  }
}
