/**
 * Refuses the characters that a word processor or a web page slips into markup, where they would
 * hide a `g-` attribute, a part or a prop from us. Other text and markup is the author's business.
 */
import { describeCharacter, hintForCharacter, ODD } from '../syntax/habits.ts';
import { isDefine, isDirective } from './attributes/directives.ts';
import { findEmbedded } from './attributes/embedded.ts';
import { markupError, type File } from './context.ts';
import { ANY_ODD, hasOddCharacter, seemsMarkedUp, straightened } from './glance.ts';
import { scanMarkup, type Attribute, type Tag } from './tags.ts';

const [SPACE, UNSEEN, QUOTE, DASH] = [ODD.space, ODD.unseen, ODD.quote, ODD.dash].map(
  ({ source }) => source,
);
const pattern = (source: string, flags = '') => new RegExp(source, `u${flags}`);

const LEADING_GAP = pattern(`^(?:${SPACE}|${UNSEEN})`);
/** In the place of the quote that should open a value. */
const FALSE_START = pattern(`^(?:${SPACE}|${UNSEEN}|${QUOTE})`);
/** In the place of the quote that should close a value, which then runs on to the next quote. */
const FALSE_END = pattern(`${QUOTE}(?=[\\s>]|/>)`);
/** In the place of the space that should end a value with no quotes. */
const FALSE_GAP = pattern(`${SPACE}(?=[^=]{1,100}=)`);
/** In a name or a condition. Some scripts and emoji need an invisible character after a letter. */
const IN_CODE = pattern(`(?<![^\\0-\\x7f])${UNSEEN}|^\\s*${QUOTE}|${QUOTE}(?=\\s*$)`);
const IN_KEYWORD = pattern(`${IN_CODE.source}|(?<=[a-z])${DASH}(?=[a-z])`);
/** Directives trim their values, but a slot's name is matched as it stands. */
const IN_SLOT_NAME = pattern(`${IN_KEYWORD.source}|^${SPACE}|${SPACE}$`);
const BEFORE_PIPELINE = pattern(
  `^[ \\t\\r\\n]*(?:${SPACE}|${UNSEEN})(?=(?:\\s|${UNSEEN})*(?:[.$]+(?:$|[\\p{L}_])|\\())`,
);
const BEFORE_TAG_NAME = pattern(`(?<=</?)${UNSEEN}+([\\w.-]+)`, 'g');

const TAKES_TEXT = /^(?:data-)?g-(?:(?:inner|outer)-(?:text|html)|att-.*|class|href|src)$/;
const TAKES_TEMPLATE_NAME = /^(?:data-)?g-(?:define|use|inner-use|as-.*)$/;

/** Closes a quote that is still open at the end of the file, so that its tag is seen. */
const LAST_QUOTES = `=">='>`;

/** The names that the author saw in what HTML reads as one. */
function namesIn(text: string): string[] {
  const pieces = straightened(text)
    .toLowerCase()
    .replace(/=(?:"[^"]*"|'[^']*')?/g, ' ');
  return pieces.split(/[\s"']+/).filter(Boolean);
}

/** `isPart` says that the file defines a part, so that its `<slot>` and `<template>` are ours. */
export function refuseOddCharacters(file: File, isPart = false): void {
  const { source } = file;
  if (!hasOddCharacter(source.text)) return;
  if (!isPart && !seemsMarkedUp(file)) return;

  const end = { start: source.text.length, end: source.text.length };
  const { tags, inert } = scanMarkup(source, findEmbedded(file).mask.add(end, LAST_QUOTES));
  const hasDirectives = tags.some((tag) => attributeNames(tag).some((name) => isDefine({ name })));
  const isOurTag = (name: string) =>
    file.partShape(name) !== undefined || (isPart && (name === 'slot' || name === 'template'));

  function refuse(text: string, odd: RegExp, from: number, where: string): void {
    const found = odd.exec(text)?.[0];
    const [char] = found === undefined ? [] : ANY_ODD.exec(found)!;
    if (char === undefined) return;
    const start = source.text.indexOf(char, from);
    const reason = `${describeCharacter(char)} cannot stand ${where}`;
    const isInner = ODD.quote.test(char) && ![FALSE_START, FALSE_END, ANY_ODD].includes(odd);
    const hint = isInner ? 'Delete the curly quotes.' : hintForCharacter(char);
    throw markupError(file, { start, end: start + char.length }, reason, hint);
  }

  function checkAttribute(attribute: Attribute, isOurs: (name: string) => boolean): void {
    const { name, masked, quote, value } = attribute;
    const meant = namesIn(name).find(isOurs);
    if (meant) refuse(name, ANY_ODD, attribute.start, `in or beside ${meant}`);
    const swallowed = swallowedBy(attribute).find(isOurs);
    const isRunOn = masked.endsWith('=') && !/[\s/>]/.test(source.text.charAt(attribute.end));
    if (!meant && !swallowed) return;
    const where = `in or beside ${meant ?? swallowed}`;
    if (!quote && meant) refuse(masked, FALSE_START, value.start, where);
    if (!quote || isRunOn) refuse(masked, quote ? FALSE_END : FALSE_GAP, value.start, where);
    const odd = meant && oddInValueOf(meant);
    if (odd) refuse(masked, odd, value.start, `in the value of ${meant}`);
  }

  let openParts = 0;
  for (const tag of tags) {
    const [name = ''] = namesIn(tag.name);
    const isHost = file.partShape(name) !== undefined;
    const isOurs = (attribute: string) =>
      (hasDirectives && isDirective({ name: attribute })) ||
      (isHost && (attribute.startsWith(':') || attribute === 'defer')) ||
      (openParts > 0 && attribute === 'slot') ||
      (isPart && attribute === (name === 'slot' ? 'name' : 'shadowrootmode'));
    if (isOurTag(name) || attributeNames(tag).some(isOurs)) {
      refuse(tag.name, ANY_ODD, tag.start, `in or beside the name of <${name}>`);
    }
    let previous: string | undefined;
    for (const attribute of tag.attributes) {
      checkAttribute(attribute, isOurs);
      if (previous) refuse(attribute.name, LEADING_GAP, attribute.start, `after ${previous}`);
      previous = isOurs(attribute.name) ? attribute.name : undefined;
    }
    if (isHost && tag.kind !== 'self-closing') openParts += tag.kind === 'open' ? 1 : -1;
  }

  for (const { 0: text, 1: name = '', index } of source.text.matchAll(BEFORE_TAG_NAME)) {
    const isInert = inert.some(({ start, end }) => start <= index && index < end);
    if (!isInert && isOurTag(name)) refuse(text, ANY_ODD, index, `before the name of <${name}>`);
  }
}

/** Those that the author saw, of which HTML may have read some as part of something else. */
function attributeNames(tag: Tag): string[] {
  const inside = tag.attributes.flatMap((each) => [...namesIn(each.name), ...swallowedBy(each)]);
  return [...namesIn(tag.name).slice(1), ...inside];
}

/** The name of the next attribute, where a value has run on into it. */
function swallowedBy({ masked, quote }: Attribute): string[] {
  const end = quote ? FALSE_END.exec(masked) : FALSE_GAP.exec(masked);
  if (!end || (quote && !masked.endsWith('='))) return [];
  const names = namesIn(masked.slice(end.index));
  return quote ? names.slice(-1) : names.slice(0, 1);
}

function oddInValueOf(name: string): RegExp | undefined {
  if (name.startsWith(':')) return BEFORE_PIPELINE;
  if (!isDirective({ name })) return IN_SLOT_NAME;
  if (TAKES_TEXT.test(name)) return undefined;
  return TAKES_TEMPLATE_NAME.test(name) ? IN_CODE : IN_KEYWORD;
}
