/** The formatter. It changes only spaces and tabs, and only where a browser would not show it. */
import { attempt, TemplateError } from '../../core/errors.ts';
import { defaultLimits, type Limits } from '../../core/limits.ts';
import { firstFrom } from '../../core/markup/spans.ts';
import type { ViewFormat } from '../../core/options.ts';
import { placeIn, type Source, type Span } from '../../core/source.ts';
import { defaultDelimiters, type Delimiters } from '../../core/syntax/tree.ts';
import { formatSuggestedBy } from '../../core/views/paths/formats.ts';
import { byStart, withEdits, type SpaceEdit } from './edits.ts';
import { marginEdits } from './indent.ts';
import { outlineOf, type Outline } from './outline.ts';
import { spacingEdits } from './spacing.ts';
import { Crossings, mayBeOtherText, united, verbatimIn } from './verbatim.ts';

export interface FormatOptions {
  /** One step of indentation: spaces, or a tab. */
  readonly indent: string;
  readonly delimiters?: Delimiters | undefined;
  /** Only HTML is formatted. A name such as `mail.txt.tmpl` also tells that a file is not HTML. */
  readonly format?: ViewFormat | undefined;
  readonly limits?: Limits | undefined;
  /** From `crossingsAmong`. Without it, only the calls in the file itself are known. */
  readonly crossings?: Crossings | undefined;
}

type ReadingOptions = Omit<FormatOptions, 'indent'>;

const OTHER_LANGUAGE = /\.(?:[cm]?[jt]s|css|ya?ml|toml|ini|conf|sh|sql|go)(?:\.(?:go)?tm?pl)?$/i;

/** Throws a `TemplateError` if the file has a fault, or if the result would be another template. */
export function formatTemplate(source: Source, options: FormatOptions): string {
  return withEdits(source.text, formattingEdits(source, options));
}

/** What `formatTemplate` changes, in order. */
export function formattingEdits(source: Source, options: FormatOptions): SpaceEdit[] {
  if (!isHtml(source, options)) return [];
  const before = read(source, options);
  const crossings = (options.crossings ?? new Crossings()).learn([before]);
  const verbatim = verbatimIn(before, crossings);
  const edits = editsOf(before, verbatim, options.indent);
  if (edits.length === 0) return edits;

  const after = attempt(() => read({ ...source, text: withEdits(source.text, edits) }, options));
  if (after instanceof TemplateError) throw refusal(source, edits, after.reason);
  const verbatimAfter = verbatimIn(after, crossings);
  if (essenceOf(before, verbatim) !== essenceOf(after, verbatimAfter)) {
    throw refusal(source, edits, 'more than white space would change');
  }
  if (editsOf(after, verbatimAfter, options.indent).length > 0) {
    throw refusal(source, edits, 'formatting it again would change it again');
  }
  return edits;
}

/** Finds the templates that one file defines and another calls inside a script or a `<pre>`. */
export function crossingsAmong(files: readonly (readonly [Source, ReadingOptions])[]): Crossings {
  const outlines = files.flatMap(([source, options]) => {
    const outline = isHtml(source, options) ? attempt(() => read(source, options)) : [];
    return outline instanceof TemplateError ? [] : outline;
  });
  return new Crossings().learn(outlines);
}

function isHtml({ name }: Source, { format = 'html' }: ReadingOptions): boolean {
  return format === 'html' && !formatSuggestedBy(name) && !OTHER_LANGUAGE.test(name);
}

function read({ name, text }: Source, options: ReadingOptions): Outline {
  const { delimiters = defaultDelimiters, limits = defaultLimits } = options;
  // The engine takes a lone CR for a line break. This keeps every offset.
  return outlineOf({ name, text: text.replace(/\r(?!\n)/g, '\n') }, delimiters, limits);
}

function editsOf(outline: Outline, verbatim: readonly Span[], indent: string): SpaceEdit[] {
  const { source, actions, sections } = outline;
  const strings = actions.flatMap(({ tokens }) => tokens.filter(({ text }) => text[0] === '`'));
  const otherText = sections.flatMap((section) => {
    if (!mayBeOtherText(outline, section)) return [];
    // Each text is widened, so that a margin at its very edge lies inside it.
    return section.define
      ? section
      : section.texts.map(({ start, end }) => ({ start: start - 1, end: end + 1 }));
  });
  const margins = outside(united([...strings, ...otherText]), marginEdits(outline, indent));
  const spacing = actions.flatMap((action) => spacingEdits(outline, action));
  return outside(verbatim, [...margins, ...spacing])
    .filter(({ start, end, text }) => source.text.slice(start, end) !== text)
    .sort(byStart);
}

function outside(spans: readonly Span[], edits: readonly SpaceEdit[]): SpaceEdit[] {
  return edits.filter(({ start, end }) => start >= (spans[firstFrom(spans, end) - 1]?.end ?? 0));
}

/** The parsed templates with each run of white space as one space, and all that must stay exact. */
function essenceOf({ source, parsed }: Outline, verbatim: readonly Span[]): string {
  const trees = [parsed.main, ...parsed.definitions].map(({ name, body }) => [name, body]);
  const exact = verbatim.map(({ start, end }) => source.text.slice(Math.max(0, start), end));
  return JSON.stringify([trees, exact], (key, value: unknown) => {
    if (key === 'start' || key === 'end') return undefined;
    if (key === 'text') return (value as string).replace(/[ \t\r\n]+/g, ' ');
    // Lowering names its variables after their offsets.
    if (typeof value === 'string') return value.replace(/^(\$\w+#)\d+$/, '$1');
    return typeof value === 'bigint' ? `${value}n` : value;
  });
}

function refusal(source: Source, [first]: readonly SpaceEdit[], why: string): TemplateError {
  return new TemplateError('markup', `this file cannot be formatted safely: ${why}`, {
    place: placeIn(source, first!),
    hint: 'To pass over it, begin it with the comment {{/* format off */}}.',
  });
}
