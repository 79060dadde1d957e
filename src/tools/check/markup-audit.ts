/** Finds the markup that a render would print as it stands, though it was meant for us. */
import { TemplateError, warningAt, type TemplateWarning } from '../../core/errors.ts';
import { surveyView, type ReadOptions, type Tag } from '../../core/markup/index.ts';
import { placeIn, type Source } from '../../core/source.ts';
import { didYouMean, editsBetween, nearest, quoted } from '../../core/suggest.ts';
import type { Snapshot } from '../../core/views/files/snapshot.ts';
import type { View } from '../../core/views/files/view.ts';
import { tagOf } from '../../core/views/paths/roles.ts';

export type Finding = TemplateError | TemplateWarning;

/** Alpine and Vue bind with a colon too, but none of their scripts can begin so. */
const PIPELINE = /^\$?\.(?:$|[\s\p{L}_])/u;

const BEGINS_AS_PART = /^(?:\s|<!--[^]*?-->)*<template[\s>]/i;

export function auditMarkup(views: readonly View[], snapshot: Snapshot, options: ReadOptions) {
  const parts = new Set(snapshot.tags);
  const files = new Map(
    snapshot.site('html').catalog.named.map((file) => [tagOf(file.path), file]),
  );

  function judge(tag: Tag, source: Source): Finding[] {
    const { name, attributes } = tag;
    if (parts.has(name)) return [];
    const place = placeIn(source, { start: tag.start, end: tag.nameEnd });
    const reason = `there is no part <${name}>`;
    const isMeant = attributes.some(
      (each) => each.name.startsWith(':') && PIPELINE.test(each.literal ?? ''),
    );
    const file = files.get(name);
    const remedy =
      file &&
      `To make ${file.path} a part, put it directly in a folder named parts, or add parts: [${quoted(file.path)}] to the options.`;
    if (isMeant) {
      const hint =
        remedy ??
        didYouMean(name, parts) ??
        `Add parts/${name}.html, or give it in the parts option.`;
      return [new TemplateError('unknown-part', reason, { place, hint })];
    }
    if (file && BEGINS_AS_PART.test(snapshot.text(file).text)) {
      return [warningAt(place, 'unknown-part', `${reason}. ${remedy}`)];
    }
    // It may be another library's element, so only a single slip is worth a word.
    const near = nearest(name, parts);
    if (near === undefined || editsBetween(name, near) > 1) return [];
    return [warningAt(place, 'unknown-part', `${reason}. Did you mean <${near}>?`)];
  }

  return views.flatMap(({ main, file }): Finding[] => {
    const { source } = main.tree;
    const { customElements, faults, idle } = surveyView(source, options);
    const found = [...faults, ...customElements.flatMap((tag) => judge(tag, source))];
    if (!idle) return found;
    const why =
      file.role === 'part' ? "a part is written in Go's syntax" : 'this file has no data-g-define';
    const text = `${idle.spelling} is printed as it stands, since ${why}.`;
    return [...found, warningAt(placeIn(source, idle), 'idle-attribute', text)];
  });
}
