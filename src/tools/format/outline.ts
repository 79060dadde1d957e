/** Reads a file for the formatter: where its actions, blocks and tags stand. */
import { attempt, TemplateError } from '../../core/errors.ts';
import { TEXT } from '../../core/escape/context.ts';
import { rulesOf } from '../../core/escape/rules.ts';
import { escapeText } from '../../core/escape/text.ts';
import { defaultLimits, type Limits } from '../../core/limits.ts';
import { findEmbedded } from '../../core/markup/attributes/embedded.ts';
import type { File } from '../../core/markup/context.ts';
import { Excerpt } from '../../core/markup/excerpt.ts';
import { TEXT_ONLY } from '../../core/markup/html.ts';
import { parseView, type ParsedView } from '../../core/markup/index.ts';
import { firstFrom } from '../../core/markup/spans.ts';
import { MASK, scanMarkup, type Attribute, type Tag } from '../../core/markup/tags.ts';
import type { Source, Span } from '../../core/source.ts';
import { Lexer, type Action, type Token } from '../../core/syntax/lexer.ts';
import { stringValue } from '../../core/syntax/literals.ts';
import { defaultDelimiters, type Delimiters } from '../../core/syntax/tree.ts';
import { byStart } from './edits.ts';

export interface Outline {
  readonly source: Source;
  readonly delimiters: Delimiters;
  readonly parsed: ParsedView;
  readonly actions: readonly Action[];
  /** Comments, `[[ ]]`, and `{{ }}` where it is only text. */
  readonly opaque: readonly Span[];
  /** The file's own text, and each `define`. A `block` belongs to the text around it. */
  readonly sections: readonly Section[];
}

export interface Section extends Span {
  /** Undefined for the file's own text. */
  readonly define: BlockOutline | undefined;
  readonly texts: readonly Span[];
  readonly actions: readonly Action[];
  /** In source order. */
  readonly landmarks: readonly (Tag | Marker)[];
  /** Values of attributes, HTML comments and the like, and blocks that cut across markup. */
  readonly sealed: readonly Span[];
  /** Where a tag begins that the section does not finish, or markup that is too tangled to read. */
  readonly lostFrom: number | undefined;
}

export interface BlockOutline {
  readonly keyword: string;
  /** The opening action, each `else`, and the `end`. */
  readonly actions: Action[];
}

/** An action that opens, divides, ends or leaves a block. */
export interface Marker extends Span {
  readonly kind: 'begin' | 'else' | 'end' | 'jump';
  readonly block: BlockOutline;
}

/** Text has no `tokens` and no `mask`. */
type Stretch = Span & { readonly tokens?: readonly Token[]; readonly mask?: string };

interface Stretches {
  readonly stretches: readonly Stretch[];
  readonly opaque: readonly Span[];
}

const OPENERS = new Set(['if', 'with', 'range', 'block', 'define']);
const SILENT = new Set([...OPENERS, 'else', 'end', 'break', 'continue']);
const PLAIN_RULES = rulesOf({}, defaultLimits);
/** Each block that cuts across markup costs another reading of its section. */
const MOST_READINGS = 30;

export function outlineOf(source: Source, given: Delimiters, limits: Limits): Outline {
  const file = {
    source,
    delimiters: given,
    limits,
    partShape: () => undefined,
    onFault: undefined,
  };
  const parsed = parseView(source, file);
  const delimiters = parsed.nested && given[0] === '[[' ? defaultDelimiters : given;
  const { stretches, opaque } = parsed.nested
    ? attributeStretches({ ...file, delimiters })
    : goStretches(source, delimiters);
  const actions = stretches.filter(isAction);
  return { source, delimiters, parsed, actions, opaque, sections: sectionsOf(source, stretches) };
}

export function spanOfBlock({ actions }: BlockOutline): Span {
  return { start: actions[0]!.start, end: actions.at(-1)!.end };
}

export function nameOfBlock({ keyword, actions }: BlockOutline): string | undefined {
  const isNamed = keyword === 'define' || keyword === 'block';
  return isNamed ? literalName(actions[0]!.tokens[1]) : undefined;
}

export function literalName(token: Token | undefined): string | undefined {
  try {
    return token?.type === 'string' ? stringValue(token.text) : undefined;
  } catch {
    // Sample content is never parsed, so it may hold anything.
    return undefined;
  }
}

export function directiveOn(tag: Tag, ...names: string[]): Attribute | undefined {
  return tag.attributes.find(({ name }) =>
    names.includes(/^(?:data-)?g-(.*)/.exec(name)?.[1] ?? ''),
  );
}

/** The one of `spans`, which are in order and apart, that holds the character at `offset`. */
export function spanAround<Each extends Span>(spans: readonly Each[], offset: number) {
  const span = spans[firstFrom(spans, offset + 1) - 1];
  return span && offset < span.end ? span : undefined;
}

const isAction = (stretch: Stretch): stretch is Action => stretch.tokens !== undefined;

function goStretches(source: Source, delimiters: Delimiters): Stretches {
  const lexer = new Lexer(source, delimiters, { start: 0, end: source.text.length });
  const stretches: Stretch[] = [];
  for (let piece; (piece = lexer.next());) stretches.push(piece);
  return { stretches, opaque: lexer.comments };
}

/** In a file of `data-g-*` templates, an action works only in a start tag or under `g-as-template`. */
function attributeStretches(file: File): Stretches {
  const { source, delimiters } = file;
  const { actions, expressions, mask } = findEmbedded(file);
  const live = placesForActions(scanMarkup(source, mask).tags);
  const lexed = actions
    .filter(({ code }) => code)
    .map((span): Stretch => {
      if (!spanAround(live, span.start)) return { ...span, mask: MASK };
      const piece = attempt(() => new Lexer(source, delimiters, span).next());
      if (piece instanceof TemplateError) return { ...span, mask: MASK };
      return piece?.end === span.end ? piece : { ...span, mask: '' };
    });
  // An action that is written with entities cannot be lexed here, and may be one that opens a block.
  const known = isBalanced(lexed.filter(isAction))
    ? lexed
    : lexed.map(({ start, end }) => ({ start, end, mask: MASK }));
  const closed = expressions.filter(({ code }) => code).map((span) => ({ ...span, mask: MASK }));
  const embedded: Stretch[] = [...known, ...closed].sort(byStart);
  const textBefore = (at: number) => ({
    start: embedded[at - 1]?.end ?? 0,
    end: embedded[at]?.start ?? source.text.length,
  });
  const stretches = embedded.flatMap((each, at) => [textBefore(at), each]);
  stretches.push(textBefore(embedded.length));
  return { stretches, opaque: embedded.filter((each) => !isAction(each)) };
}

function placesForActions(tags: readonly Tag[]): Span[] {
  const places: Span[] = [];
  let outer: Tag | undefined;
  let depth = 0;
  for (const tag of tags) {
    if (!outer && tag.kind === 'open' && directiveOn(tag, 'as-template', 'as-unsafe-template')) {
      outer = tag;
    }
    if (!outer && tag.kind !== 'close') places.push(tag);
    if (tag.name !== outer?.name || tag.kind === 'self-closing') continue;
    depth += tag.kind === 'open' ? 1 : -1;
    if (depth > 0) continue;
    places.push({ start: outer.start, end: tag.start });
    outer = undefined;
  }
  return places;
}

function isBalanced(actions: readonly Action[]): boolean {
  let depth = 0;
  for (const { tokens } of actions) {
    const { text } = tokens[0]!;
    if (depth === 0 && (text === 'else' || text === 'end')) return false;
    if (text === 'define' && depth > 0) return false;
    depth += OPENERS.has(text) ? 1 : text === 'end' ? -1 : 0;
  }
  return depth === 0;
}

interface Draft {
  readonly define: BlockOutline | undefined;
  readonly stretches: Stretch[];
  readonly markers: Marker[];
}

function sectionsOf(source: Source, stretches: readonly Stretch[]): Section[] {
  const drafts: Draft[] = [{ define: undefined, stretches: [], markers: [] }];
  const open: BlockOutline[] = [];
  for (const stretch of stretches) {
    const word = stretch.tokens?.[0]!.text ?? '';
    if (OPENERS.has(word)) open.push({ keyword: word, actions: [] });
    if (word === 'define') drafts.push({ define: open[0], stretches: [], markers: [] });
    const draft = open[0]?.keyword === 'define' ? drafts.at(-1)! : drafts[0]!;
    draft.stretches.push(stretch);
    if (!isAction(stretch) || !SILENT.has(word)) continue;

    const kind = OPENERS.has(word) ? 'begin' : word === 'else' || word === 'end' ? word : 'jump';
    const block =
      kind === 'jump' ? open.findLast(({ keyword }) => keyword === 'range') : open.at(-1);
    if (!block) continue;
    if (kind !== 'jump') block.actions.push(stretch);
    if (kind === 'end') open.pop();
    draft.markers.push({ kind, block, start: stretch.start, end: stretch.end });
  }
  return drafts.map((draft) => readSection(source, draft));
}

/**
 * The tokenizer sees one branch after another, which is right as long as each ends in the kind of
 * place where it began. Where one does not, as in `{{if .a}}<a{{else}}<b{{end}}>`, the section is
 * read again with only the first branch. The escaper holds all branches to end alike.
 */
function readSection(source: Source, { define, stretches, markers }: Draft): Section {
  const span = define ? spanOfBlock(define) : { start: 0, end: source.text.length };
  const texts = stretches.filter((each) => !each.tokens && each.mask === undefined);
  const crossing: Span[] = [];
  let [shown, placed] = [stretches, markers];
  for (let readings = 1; ; readings++) {
    const { tags, declarations } = scanMarkup(source, maskFor(source, shown));
    const values = tags.flatMap(valuesIn);
    const raw = tags.flatMap(({ name, kind, end }, at) =>
      kind !== 'close' && TEXT_ONLY.has(name)
        ? { start: end, end: tags[at + 1]?.start ?? span.end }
        : [],
    );
    // Content that is empty sorts before its end tag.
    const markup = [...raw, ...tags, ...declarations].sort(byStart);
    const placeOf = ({ start }: Span) => spanAround(values, start) ?? spanAround(markup, start);
    const stray = placed.find(
      (marker) => marker.block !== define && placeOf(marker) !== placeOf(marker.block.actions[0]!),
    );
    if (!stray || readings === MOST_READINGS) {
      const rest = shown.filter((each) => each.end > (markup.at(-1)?.end ?? 0));
      return {
        ...span,
        define,
        texts,
        actions: stretches.filter(isAction),
        landmarks: [...tags, ...placed].sort(byStart),
        sealed: [...values, ...declarations, ...crossing],
        lostFrom: stray
          ? spanOfBlock(stray.block).start
          : (overrunningScript(source, tags, shown) ??
            unfinishedTag(source, rest, markup.at(-1)?.end ?? 0)),
      };
    }
    const whole = spanOfBlock(stray.block);
    const others = { start: stray.block.actions[1]!.start, end: whole.end };
    const isAmongOthers = ({ start }: Span) => spanAround([others], start) !== undefined;
    crossing.push(whole);
    shown = shown.filter((each) => !isAmongOthers(each));
    placed = placed.filter((marker) => marker.block !== stray.block && !isAmongOthers(marker));
  }
}

function maskFor(source: Source, stretches: readonly Stretch[]): Excerpt {
  const mask = new Excerpt(source);
  for (const stretch of stretches) {
    const { tokens, start, end } = stretch;
    mask.add(stretch, tokens ? (printsNothing(tokens) ? '' : MASK) : stretch.mask);
    // The name in `<pre{{.attributes}}>` ends with its text.
    const endsInName =
      !tokens && /<[^\s<>]*$/.test(source.text.slice(Math.max(start, end - 80), end));
    if (endsInName) mask.add({ start: end, end }, ' ');
  }
  return mask;
}

function printsNothing([first, second]: readonly Token[]): boolean {
  return SILENT.has(first!.text) || (first!.type === 'variable' && /^:?=$/.test(second!.text));
}

function valuesIn({ attributes }: Tag): Span[] {
  return attributes.filter(({ quote }) => quote !== undefined);
}

/** The start of the first script that may go on past what the tokenizer takes for its end tag. */
function overrunningScript(source: Source, tags: readonly Tag[], stretches: readonly Stretch[]) {
  return tags.find(({ name, kind, start }, at) => {
    const end = tags[at + 1]?.end;
    if (name !== 'script' || kind === 'close' || end === undefined) return false;
    const inside = stretches
      .slice(firstFrom(stretches, start + 1) - 1, firstFrom(stretches, end))
      .map((each) => ({
        ...each,
        start: Math.max(each.start, start),
        end: Math.min(each.end, end),
      }));
    const { text } = maskFor(source, inside);
    // After `<!--` and `<script`, a browser reads on.
    if (/<script[\s/>]/i.test(text.split('<!--').slice(1).join())) return true;
    // In a string of the script, the escaper disarms the tag.
    const escaped = attempt(() => escapeText(text, TEXT, PLAIN_RULES, refuse));
    return escaped instanceof TemplateError || escaped.end.state !== 'text';
  })?.start;
}

function refuse(_: number, reason: string): never {
  throw new TemplateError('context', reason);
}

function unfinishedTag({ text }: Source, rest: readonly Stretch[], from: number) {
  for (const { tokens, mask, start, end } of rest) {
    if (tokens || mask !== undefined) continue;
    const first = Math.max(start, from);
    const found = text.slice(first, end).search(/<(?:\/?[a-z]|[!?])/i);
    if (found >= 0) return first + found;
  }
  return undefined;
}
