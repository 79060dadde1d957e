/** Finds the stretches of a file in which white space may count, and so must stay as it is. */
import { defaultLimits } from '../../core/limits.ts';
import { TEXT_ONLY } from '../../core/markup/html.ts';
import { startingIn } from '../../core/markup/spans.ts';
import type { Tag } from '../../core/markup/tags.ts';
import { VOID_ELEMENTS } from '../../core/runtime/markup/tag-names.ts';
import type { Span } from '../../core/source.ts';
import type { Action } from '../../core/syntax/lexer.ts';
import { baseName, withoutExtension } from '../../core/views/paths/names.ts';
import { byStart } from './edits.ts';
import { directiveOn, literalName, nameOfBlock, spanAround, spanOfBlock } from './outline.ts';
import type { BlockOutline, Outline, Section } from './outline.ts';

/** What the templates of one or more files do to the white space of others. It only grows. */
export class Crossings {
  /** Called where white space counts. */
  readonly calledVerbatim = new Names();
  /** They have a slot where it counts. */
  readonly slotVerbatim = new Names();
  /** They end where it counts. */
  readonly endVerbatim = new Names();

  /** Reads the files until they have nothing more to tell. */
  learn(outlines: readonly Outline[]): this {
    const known = () => this.calledVerbatim.size + this.slotVerbatim.size + this.endVerbatim.size;
    for (let before = -1; before !== known();) {
      before = known();
      for (const outline of outlines) verbatimIn(outline, this);
    }
    return this;
  }
}

/** A file answers to many spellings, so names count as one if they end in the same stem. */
class Names extends Set<string> {
  override add(name: string): this {
    return super.add(stemOf(name));
  }

  override has(name: string | undefined): boolean {
    return name !== undefined && super.has(stemOf(name));
  }
}

const stemOf = (name: string) => withoutExtension(baseName(name.replace(/^.*#/, ''))).toLowerCase();

const PREFORMATTED = new Set(['pre', 'listing', 'code']);
/** Inside these, a browser ignores the end tag of an element that is outside. */
const SHIELDS = new Set(
  'table template select object applet marquee foreignobject desc'.split(' '),
);
const RISKY_TAG = new RegExp(`<(?:${[...PREFORMATTED, ...SHIELDS].join('|')})\\b`, 'i');
/** In a style, or in the classes of the common style sheets. */
const KEEPS_SPACE = /white-?space[\w-]*?[\s:-]+(?:pre|break-spaces)|\bpre-(?:wrap|line)\b/i;
const SWITCH = /\/\*\s*format\s+(off|on)\s*\*\//;

/** In order, and apart. What it finds out about other templates is added to `crossings`. */
export function verbatimIn(outline: Outline, crossings: Crossings): Span[] {
  const { source, opaque, sections } = outline;
  const spans = sections.flatMap((section) => {
    const found = united(verbatimInSection(outline, section, crossings));
    noteCalls(outline, section, found, crossings);
    return found;
  });
  let off: number | undefined;
  for (const { start, end } of opaque) {
    const state = SWITCH.exec(source.text.slice(start, end))?.[1];
    if (state === 'off') off ??= start;
    if (state !== 'on' || off === undefined) continue;
    spans.push({ start: off, end });
    off = undefined;
  }
  if (off !== undefined) spans.push({ start: off, end: Infinity });
  return united([...spans, ...opaque]);
}

/** A `define` or a file of text without a tag could be a script, a style sheet or a letter. */
export function mayBeOtherText(
  { source }: Outline,
  { define, landmarks, texts }: Section,
): boolean {
  if (!define && /(?:html?|\.gopherview)$/i.test(source.name)) return false;
  if (landmarks.some((each) => 'name' in each)) return false;
  return texts.some(({ start, end }) => /\S/.test(source.text.slice(start, end)));
}

function verbatimInSection({ source }: Outline, section: Section, crossings: Crossings): Span[] {
  const { define, landmarks, actions, sealed, lostFrom } = section;
  const name = (define && nameOfBlock(define)) ?? source.name;
  const end = define ? section.end : Infinity;
  const spans = [...sealed];
  let openFrom = lostFrom ?? Infinity;

  const isCalledVerbatim = crossings.calledVerbatim.has(name);
  // One that it leaves open hides the end tag of the <pre> around its call.
  const isShield = ({ name, kind }: Tag) =>
    isCalledVerbatim && kind !== 'close' && SHIELDS.has(name);

  if (isCalledVerbatim) spans.push({ start: define ? section.start : -1, end });
  for (const action of actions) {
    if (calleesOf(action).some((each) => crossings.endVerbatim.has(each.name))) {
      openFrom = Math.min(openFrom, outermostLoopAt(section, action) ?? action.start);
    }
  }
  // The branches that were not read may open such an element too.
  for (const span of sealed) {
    const isBlock = startingIn(actions, { start: span.start, end: span.start + 1 }).length > 0;
    const written = isBlock ? source.text.slice(span.start, span.end) : '';
    if (RISKY_TAG.test(written) || KEEPS_SPACE.test(written)) {
      openFrom = Math.min(openFrom, outermostLoopAt(section, span) ?? span.start);
    }
  }
  for (const [at, landmark] of landmarks.entries()) {
    if (landmark.start >= openFrom) break;
    if ('block' in landmark) {
      const isCalled = crossings.calledVerbatim.has(nameOfBlock(landmark.block));
      if (landmark.kind === 'begin' && isCalled) spans.push(spanOfBlock(landmark.block));
    } else if (
      keepsSpace(landmark, crossings) ||
      isShield(landmark) ||
      isOddTitle(source.text, section, at)
    ) {
      const content = contentAt(section, at);
      if (content.end < Infinity) spans.push(content);
      else openFrom = content.start;
    }
  }
  if (openFrom === Infinity) return spans;
  crossings.endVerbatim.add(name);
  return [...spans, { start: openFrom, end }];
}

function keepsSpace(tag: Tag, crossings: Crossings): boolean {
  const { name, kind, attributes } = tag;
  if (kind === 'close' || VOID_ELEMENTS.has(name)) return false;
  if (PREFORMATTED.has(name) || (TEXT_ONLY.has(name) && name !== 'title')) return true;
  if (kind === 'self-closing') return false;
  const used =
    directiveOn(tag, 'use', 'inner-use')?.literal ?? (name.includes('-') ? name : undefined);
  return (
    crossings.slotVerbatim.has(used) ||
    crossings.calledVerbatim.has(definedBy(tag)) ||
    directiveOn(tag, 'trans') !== undefined ||
    attributes.some(
      ({ name, masked }) =>
        name === 'xml:space' || (/class$|style$/.test(name) && KEEPS_SPACE.test(masked)),
    )
  );
}

/** The tokenizer finds no tags in a title, but in SVG a browser does. */
function isOddTitle(text: string, { landmarks, end }: Section, at: number): boolean {
  const tag = landmarks[at] as Tag;
  if (tag.name !== 'title' || tag.kind === 'close') return false;
  const next = text.indexOf('<', tag.end);
  return next < 0 || next >= end || text.slice(next, next + 7).toLowerCase() !== '</title';
}

function definedBy(tag: Tag): string | undefined {
  const define = directiveOn(tag, 'define', 'as-template', 'as-unsafe-template');
  const id = tag.attributes.find(({ name }) => name === 'id');
  return define && (define.literal?.trim() || id?.literal);
}

/**
 * From the `>` of a start tag to the `<` of the end tag after which the element is closed,
 * whichever branches run. Its end is infinite if there is none.
 */
function contentAt(section: Section, at: number, nesting = 0): Span {
  const { landmarks } = section;
  const tag = landmarks[at] as Tag;
  const start = tag.end - 1;
  const entered: { block: BlockOutline; before: number; most: number }[] = [];
  const neverClosed = () => ({ start: outermostLoopAt(section, tag) ?? start, end: Infinity });
  let depth = 1;
  let skipTo = 0;
  let shieldedTo = 0;
  while (++at < landmarks.length) {
    const next = landmarks[at]!;
    if (next.start < skipTo) continue;
    const inner = entered.at(-1);
    if ('name' in next) {
      if (next.start < shieldedTo) continue;
      if (nesting + depth > defaultLimits.nesting) return neverClosed();
      if (next.name === tag.name) depth += next.kind === 'close' ? -1 : 1;
      else if (next.kind !== 'close' && SHIELDS.has(next.name)) {
        shieldedTo = contentAt(section, at, nesting + 1).end;
      }
    } else if (next.kind === 'begin') {
      entered.push({
        block: next.block,
        before: depth,
        most: runsOneBranch(next.block) ? 0 : depth,
      });
    } else if (next.kind === 'jump') {
      const loop = entered.find(({ block }) => block === next.block);
      if (!loop || depth > loop.before) return neverClosed();
    } else if (!inner) {
      if (next.block.keyword === 'range') return neverClosed();
      skipTo = spanOfBlock(next.block).end;
    } else {
      if (next.block.keyword === 'range' && depth > inner.before) return neverClosed();
      inner.most = Math.max(inner.most, depth);
      depth = next.kind === 'else' ? inner.before : entered.pop()!.most;
    }
    if (depth <= 0 && entered.length === 0) return { start, end: next.start + 1 };
  }
  return neverClosed();
}

/** False if it may run none. */
export function runsOneBranch({ keyword, actions }: BlockOutline): boolean {
  const [first, second] = actions.at(-2)!.tokens;
  return keyword === 'block' || (first!.text === 'else' && second!.type === 'end');
}

/** What a loop leaves open is open at its start too, from the second round on. */
function outermostLoopAt({ landmarks }: Section, { start }: Span): number | undefined {
  return landmarks.find(
    (each) =>
      'block' in each &&
      each.block.keyword === 'range' &&
      spanAround([spanOfBlock(each.block)], start),
  )?.start;
}

/** `isPrinted` is false where a function is given the output, and so could measure or compare it. */
function calleesOf({ tokens }: Action): { name: string; isPrinted: boolean }[] {
  return tokens.flatMap(({ type, text }, at) => {
    const isCall = type === 'word' && /^(?:template|block|include|G(?:Text)?Template)$/.test(text);
    const name = isCall ? literalName(tokens[at + 1]) : undefined;
    if (name === undefined) return [];
    const isWhole =
      (at === 0 || tokens[0]!.text === 'push') && !tokens.some((each) => each.text === '|');
    return { name, isPrinted: isWhole || text === 'template' || text === 'block' };
  });
}

function noteCalls(outline: Outline, section: Section, spans: Span[], crossings: Crossings): void {
  const { source, opaque } = outline;
  const tags = section.landmarks.filter((each) => 'name' in each);
  const counts = ({ start }: Span) => spanAround(spans, start) ?? spanAround(tags, start);
  for (const action of section.actions) {
    for (const { name, isPrinted } of calleesOf(action)) {
      if (!isPrinted || counts(action)) crossings.calledVerbatim.add(name);
    }
  }
  for (const span of outline.parsed.nested ? startingIn(opaque, section).filter(counts) : []) {
    for (const [name] of source.text.slice(span.start, span.end).matchAll(/(?<=[[\s]:)[^\s\]]+/g)) {
      crossings.calledVerbatim.add(name);
    }
  }
  for (const tag of tags) {
    if (tag.kind === 'close' || !spanAround(spans, tag.end - 1)) continue;
    const used = directiveOn(tag, 'use', 'inner-use')?.literal;
    if (used) crossings.calledVerbatim.add(used);
    if (tag.name.includes('-')) crossings.calledVerbatim.add(tag.name);
    if (tag.name === 'slot') crossings.slotVerbatim.add(source.name);
    if (!directiveOn(tag, 'define-slot')) continue;
    // Any template that begins before the slot may be the one that holds it.
    const holders = startingIn(tags, { start: 0, end: tag.end }).flatMap(
      (each) => definedBy(each) ?? [],
    );
    for (const name of holders) crossings.slotVerbatim.add(name);
  }
}

export function united(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.toSorted(byStart)) {
    const last = result.at(-1);
    if (!last || start >= last.end) result.push({ start, end });
    else result[result.length - 1] = { start: last.start, end: Math.max(end, last.end) };
  }
  return result;
}
