/** An element's own tags: `g-trans`, and what a caller may change on a template's root. */
import { CARRIER } from '../../runtime/markup/overrides.ts';
import {
  SPECIAL_ELEMENTS,
  STAND_IN_NAME,
  TAG_NAME,
  VOID_ELEMENTS,
} from '../../runtime/markup/tag-names.ts';
import { quoted } from '../../suggest.ts';
import type { Node } from '../../syntax/nodes.ts';
import { call, constant, dot, run, set, text, variable, when } from '../build.ts';
import { markupError } from '../context.ts';
import { endTag, type Element, type Item } from '../elements.ts';
import { elementsEndedBy, RAW_TEXT, TEXT_ONLY } from '../html.ts';
import { isBlock, mapBodies } from '../rewrite.ts';
import type { StartTag } from '../start-tag.ts';
import { both } from '../values.ts';
import type { Directed } from './directed.ts';
import { directivesOf, FILLERS, type DirectiveName } from './directives.ts';

export interface TagName {
  /** In lower case. For a name from data it is the written one, which is of the same kind. */
  readonly name: string;
  readonly setup: readonly Node[];
  /** Undefined where it stays as written. */
  readonly printed: readonly Node[] | undefined;
}

export interface Tags {
  readonly open: Node[];
  readonly close: Node[];
}

type TagPieces = Record<'opening' | 'attributes' | 'ending' | 'close', readonly Node[]>;

export function tagNameOf(directed: Directed): TagName {
  const { name } = directed.element.tag;
  const trans = directed.get('trans');
  if (!trans) return { name, setup: [], printed: undefined };
  const literal = trans.literal?.trim();
  if (literal !== undefined) {
    const printed = [text(literal, trans)];
    if (TAG_NAME.test(literal)) return { name: literal.toLowerCase(), setup: [], printed };
    throw markupError(directed.file, trans, `${quoted(literal)} is not a tag's name`);
  }
  if (SPECIAL_ELEMENTS.has(name)) {
    const reason = `a browser reads <${name}> in its own way, so data cannot rename it`;
    throw markupError(directed.file, trans, reason);
  }
  const { setup, value } = directed.value(trans);
  const checked = variable('tag', trans);
  const names = [name, ...unfitNames(directed)].map((each) => constant(each, trans));
  const check = set(checked, ':=', call('tagName', [value, ...names], trans));
  const printed = [text(STAND_IN_NAME, trans), run('rename', [checked], trans)];
  return { name, setup: [...setup, check], printed };
}

/** The elements that one of this element's descendants would end too soon. */
function unfitNames({ file, element }: Directed): Set<string> {
  const unfit = new Set<string>();
  const has = ({ tag }: Element, names: readonly DirectiveName[]) => {
    const directives = directivesOf(file, tag);
    return names.some((name) => directives.has(name));
  };
  function visit(items: readonly Item[], isDirect: boolean): void {
    for (const item of items) {
      if (isBlock(item)) mapBodies(item, (body) => (visit(body, isDirect), []));
      if (item.type !== 'element' || has(item, ['ignore', 'use', 'outer-text', 'trans'])) continue;
      for (const name of elementsEndedBy(item.tag.name, isDirect)) unfit.add(name);
      if (!has(item, FILLERS)) visit(item.children, false);
    }
  }
  if (!has(element, FILLERS)) visit(element.children, true);
  return unfit;
}

/** Call this once the attributes are final. `isFilled` says that lowering supplies the content. */
export function tagsOf(
  directed: Directed,
  name: TagName,
  isFilled: boolean,
  isRoot: boolean,
): Tags {
  const pieces = piecesOf(directed, name, isFilled);
  if (isRoot) return rootTags(directed.start, name.name, pieces);
  const { opening, attributes, ending, close } = pieces;
  return { open: [...opening, ...attributes, ...ending], close: [...close] };
}

/** For a bare part, whose attributes are printed only to be handed on. */
export function carrierOf({ start }: Directed, isRoot: boolean): Node[] {
  const opening = [text(CARRIER, start.tag)];
  const [attributes, ending] = [start.attributes(), start.ending(true)];
  if (!isRoot) return [...opening, ...attributes, ...ending];
  return rootTags(start, start.tag.name, { opening, attributes, ending, close: [] }).open;
}

function piecesOf(directed: Directed, { name, printed }: TagName, isFilled: boolean): TagPieces {
  const { element, start, file } = directed;
  const { tag } = element;
  const isVoid = VOID_ELEMENTS.has(name);
  const gainsEnd = printed || (isFilled && tag.kind === 'self-closing' && !element.close.length);
  const close = gainsEnd ? endTag(file, element, printed) : element.close;
  return {
    opening: printed ? [text('<', tag), ...printed] : start.opening,
    attributes: start.attributes(),
    ending: start.ending(Boolean(gainsEnd) && !isVoid),
    close: isVoid ? [] : close,
  };
}

/** A caller that passes nothing costs the root one test for each of its tags. */
function rootTags(start: StartTag, name: string, pieces: TagPieces): Tags {
  const { tag } = start;
  const { attributes, ending } = pieces;
  const opening = [text(name === 'html' ? '<!DOCTYPE html>\n' : '', tag), ...pieces.opening];
  const open = [...opening, ...attributes, ...ending];
  const close = [...pieces.close];
  const passed = dot(tag, 'passed');
  const refuse = run('refuseUse', [passed, constant(name, tag)], tag);
  if (RAW_TEXT.has(name)) return { open: [when(passed, [refuse]), ...open], close };

  const own = start.entries.map((entry) => constant(entry.name, tag));
  const merged = [
    ...opening,
    ...start.attributes((entry) => {
      const keeps = call('keepsOwn', [passed, constant(entry.name, tag)], tag);
      return { ...entry, condition: both({ setup: [], value: keeps }, entry.condition) };
    }),
    run('addOthers', [passed, ...own], tag),
    ...ending,
  ];
  const showsTags = call('showsTags', [passed], tag);
  if (TEXT_ONLY.has(name)) {
    return { open: [when(passed, [when(showsTags, [], [refuse]), ...merged], open)], close };
  }
  return { open: [when(passed, [when(showsTags, merged)], open)], close: [when(showsTags, close)] };
}
