/** An element's own tags: `g-trans`, and what a caller may change on a template's root. */
import { SPECIAL_ELEMENTS, TAG_NAME, VOID_ELEMENTS } from '../../runtime/markup/tag-names.ts';
import { quoted } from '../../suggest.ts';
import type { Node } from '../../syntax/nodes.ts';
import { call, constant, dot, print, set, text, variable, when } from '../build.ts';
import { markupError } from '../context.ts';
import { RAW_TEXT, TEXT_ONLY } from '../html.ts';
import type { Directed } from './directed.ts';

export interface TagName {
  /** In lower case. A name from data is of the same kind as this, the written one. */
  readonly name: string;
  readonly setup: readonly Node[];
  /** Undefined where it stays as written. */
  readonly printed: Node | undefined;
}

export interface Tags {
  readonly open: Node[];
  readonly close: Node[];
}

export function tagNameOf(directed: Directed): TagName {
  const { name } = directed.element.tag;
  const trans = directed.get('trans');
  if (!trans) return { name, setup: [], printed: undefined };
  const literal = trans.literal?.trim();
  if (literal !== undefined) {
    const printed = text(literal, trans);
    if (TAG_NAME.test(literal)) return { name: literal.toLowerCase(), setup: [], printed };
    throw markupError(directed.file, trans, `${quoted(literal)} is not a tag's name`);
  }
  if (SPECIAL_ELEMENTS.has(name)) {
    const reason = `a <${name}> cannot take its name from data, as a browser reads it in its own way`;
    throw markupError(directed.file, trans, reason);
  }
  const { setup, value } = directed.value(trans);
  const checked = variable('tag', trans);
  const check = set(checked, ':=', call('tagName', [value, constant(name, trans)], trans));
  return { name, setup: [...setup, check], printed: print(checked) };
}

/** Call this once the attributes are final. */
export function tagsOf(
  directed: Directed,
  name: TagName,
  isFilled: boolean,
  isRoot: boolean,
): Tags {
  const { element, start } = directed;
  const { tag } = element;
  const isVoid = VOID_ELEMENTS.has(name.name);
  const gainsEnd = !isVoid && (name.printed !== undefined || (isFilled && tag.kind !== 'open'));
  const spelling =
    name.printed ?? text(directed.file.source.text.slice(tag.start + 1, tag.nameEnd), tag);
  const end = { start: element.content.end, end: element.content.end };
  const written = isVoid ? [] : [...element.close];
  const close =
    gainsEnd && (name.printed || written.length === 0)
      ? [text('</', end), spelling, text('>', end)]
      : written;

  const doctype = isRoot && name.name === 'html' ? '<!DOCTYPE html>\n' : '';
  const opening = name.printed
    ? [text(`${doctype}<`, tag), name.printed]
    : [text(doctype, tag), ...start.opening];
  const attributes = start.attributes();
  const ending = start.ending(gainsEnd);
  const open = [...opening, ...attributes, ...ending];
  if (!isRoot) return { open, close };

  const passed = dot(tag, 'passed');
  const refuse = set(
    variable('refused', tag),
    ':=',
    call('refuseUse', [passed, constant(name.name, tag)], tag),
  );
  if (RAW_TEXT.has(name.name)) return { open: [when(passed, [refuse]), ...open], close };

  const mark = variable('mark', tag);
  const merged = [
    ...opening,
    set(mark, ':=', call('markOutput', [], tag)),
    ...attributes,
    text(' ', tag),
    print(call('overridden', [mark, passed], tag)),
    text(tag.kind === 'self-closing' && !gainsEnd ? ' />' : '>', tag),
  ];
  const showsTags = call('showsTags', [passed], tag);
  if (TEXT_ONLY.has(name.name)) {
    return { open: [when(passed, [when(showsTags, [], [refuse]), ...merged], open)], close };
  }
  return { open: [when(passed, [when(showsTags, merged)], open)], close: [when(showsTags, close)] };
}
