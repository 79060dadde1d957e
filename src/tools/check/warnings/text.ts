/** A template's own text, where it was meant as more than text. */
import { warningAt } from '../../../core/errors.ts';
import type { Source, Span } from '../../../core/source.ts';
import { quoted } from '../../../core/suggest.ts';
import type { Tree } from '../../../core/syntax/tree.ts';
import { eachNode } from '../../../core/syntax/walk.ts';
import { forEachOnce, treesOf } from './subject.ts';

/** Tags of other engines, and actions that lack a brace, each with its spelling here. */
const FOREIGN_TAGS: readonly (readonly [RegExp, string])[] = [
  [/^(?:\{%-?\s*end|<%_?\s*\}\)?;?\s*[-_]?%>)/, '{{end}}'],
  [/^(?:\{%-?\s*|<%_?\s*\}\s*)el(?:se\s+|s?)if/, '{{else if .value}}'],
  [/^(?:\{%-?\s*|<%_?\s*\}\s*)else/, '{{else}}'],
  [/^[{<]%[-_]?\s*(?:if|unless)\b/, '{{if .value}} … {{end}}'],
  [/^[{<]%[-_]?\s*(?:for\b|[\w.]+\.forEach)/, '{{range .items}} … {{end}}'],
  [/^[{<]%[-_]?\s*(?:include|render|extends)\b/, '{{template "name" .}}'],
  [/^\{%-?\s*block\b/, '{{define "name"}} … {{end}}'],
  [/^[{<]%[-_]?\s*(?:set|assign|const|let|var)\b/, '{{$name := .value}}'],
  [/^(?:<%#|\{#)/, '{{/* … */}}'],
  [/^<%-/, '{{safeHTML .value}}'],
];

const FOREIGN_TAG =
  /\{%[-\s][^\n]{1,200}?%\}|<%[-=_#\s][^\n]{1,200}?%>|\{#\s[^\n]{0,200}?\s#\}|<\?(?:=|php\s)|\{ ?\{?\s?\$?\.[a-z][\w.]*\s?\}\}?/gi;

/** Where such tags are shown as examples, or left for a library in the browser. */
const QUOTED_MARKUP =
  /<!--[^]*?(?:-->|$)|<(pre|code|textarea|template(?=[^>]*\sid=)|script(?=[^>]*\stype=["']?text\/(?!java)))\b[^]*?(?:<\/\1|$)|\btemplate\([^\n]*/gi;

export const foreignSyntax = forEachOnce(treesOf, (tree) => {
  const { source } = tree;
  const found = matchesInText(tree, FOREIGN_TAG).filter(({ start }) => !isQuoted(source, start));
  return found.map((span) => {
    const tag = source.text.slice(span.start, span.end);
    const text = /^\{\{/.test(tag)
      ? "this is printed as it stands. Actions need the engine's delims, and in a file with data-g-define, [[ ]]."
      : `this is printed as it stands. Write ${spellingOf(tag)}.`;
    return warningAt({ source, ...span }, 'foreign-syntax', text);
  });
});

function spellingOf(tag: string): string {
  const [, path] = /^(?:<%=\s*|\{[ {]*\.)([\w.]+)\s*(?:[-_]?%>|\}+)$/.exec(tag) ?? [];
  return FOREIGN_TAGS.find(([start]) => start.test(tag))?.[1] ?? `{{.${path ?? 'value'}}}`;
}

const quotedSpans = new WeakMap<Source, Span[]>();

function isQuoted(source: Source, at: number): boolean {
  if (!quotedSpans.has(source)) quotedSpans.set(source, spansOf(source.text, QUOTED_MARKUP, 0));
  return quotedSpans.get(source)!.some(({ start, end }) => start <= at && at < end);
}

const OTHER_CHARSET =
  /<(?:meta\s[^<>]{0,200}?\bcharset|\?xml\s[^<>]{0,200}?\bencoding)\s*=\s*["']?(?!utf-?8\b)[\w:.-]+/gi;

export const wrongCharsets = forEachOnce(treesOf, (tree) => {
  const { source } = tree;
  const found = matchesInText(tree, OTHER_CHARSET).filter(({ start }) => !isQuoted(source, start));
  return found.map((span) => {
    const written = source.text.slice(span.start, span.end);
    const [label] = /[\w:.-]+$/.exec(written)!;
    const name = written.startsWith('<?') ? 'encoding' : 'charset';
    const text = `pages are sent as UTF-8, but this says ${quoted(label)}. Save the file as UTF-8, and write ${name}="utf-8".`;
    return warningAt({ source, ...span }, 'charset', text);
  });
});

/** One mistake of these kinds comes with many more, and the first few tell it. */
const MOST_MATCHES = 10;

/** It reads the source, since lowered markup changes a node's text and so its offsets. */
function matchesInText({ body, source }: Tree, pattern: RegExp): Span[] {
  const spans: Span[] = [];
  eachNode(body, (node) => {
    if (node.type !== 'text' || spans.length >= MOST_MATCHES || node.text.search(pattern) < 0)
      return;
    const found = spansOf(source.text.slice(node.start, node.end), pattern, node.start);
    spans.push(...found.slice(0, MOST_MATCHES - spans.length));
  });
  return spans;
}

function spansOf(text: string, pattern: RegExp, offset: number): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: match, index }) => ({
    start: offset + index,
    end: offset + index + match.length,
  }));
}
