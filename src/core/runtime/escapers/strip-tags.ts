import { TextBuilder } from '../format/long-text.ts';

// The name is matched lazily, since a repeated group would take stack for each hyphen in it.
const OPENING = /<!--|<(\/?)([a-z][a-z\d:-]*?)(?![:-]?[a-z\d])/gi;
const ATTRIBUTE_OR_END =
  /[\t\n\f\r ]*(?:(>)|[^\t\n\f\r "'<=>]+(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"[^"]*"|'[^']*'|(?!["'])[^\t\n\f\r >]*))?)/y;

/**
 * The text of trusted markup, for an attribute: no tags, comments, scripts or styles.
 * As in Go, it ends at the first tag that is broken. It is no sanitizer: escape what it gives.
 */
export function stripTags(html: string): string {
  const text = new TextBuilder();
  let at = 0;
  while (at >= 0) {
    OPENING.lastIndex = at;
    const opening = OPENING.exec(html);
    // Go takes `a<b` for text, provided that nothing follows and no tag came before.
    if (!opening || (at === 0 && OPENING.lastIndex === html.length))
      return text.text() + html.slice(at);
    text.add(html.slice(at, opening.index));

    const [, slash, name] = opening;
    if (name === undefined) {
      const end = html.indexOf('-->', OPENING.lastIndex);
      at = end < 0 ? end : end + 3;
      continue;
    }
    at = endOfTag(html, OPENING.lastIndex);
    if (at < 0 || slash || !/^(?:script|style|textarea|title)$/i.test(name)) continue;

    const rest = html.slice(at);
    const length = rest.search(new RegExp(`</${name}[\\t\\n\\f />]`, 'i'));
    if (/^t/i.test(name)) text.add(length < 0 ? rest : beforeLastBracket(rest.slice(0, length)));
    at = length < 0 ? length : at + length;
  }
  return text.text();
}

/** Where the tag ends, or -1 if it is broken. */
function endOfTag(html: string, from: number): number {
  ATTRIBUTE_OR_END.lastIndex = from;
  for (let found; (found = ATTRIBUTE_OR_END.exec(html));) {
    if (found[1]) return ATTRIBUTE_OR_END.lastIndex;
  }
  return -1;
}

/** Go drops the text of a `<title>` or `<textarea>` from its last `<` on. */
function beforeLastBracket(text: string): string {
  const bracket = text.lastIndexOf('<');
  return bracket < 0 ? text : text.slice(0, bracket);
}
