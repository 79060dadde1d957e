import { safe } from 'gopherview';
import { fromHtml } from 'hast-util-from-html';
import { sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { toText } from 'hast-util-to-text';

const MAX_DEPTH = 50;

/** What the editor can write. Other elements give way to their text. */
const allowed = {
  tagNames: 'p div br h2 blockquote pre code ul ol li a strong em del'.split(' '),
  attributes: { a: ['href'] },
  protocols: { href: ['http', 'https', 'mailto'] },
  strip: ['script', 'style'],
};

const parse = (html) => fromHtml(html, { fragment: true });
const clean = (html) => sanitize(parse(html), allowed);

/**
 * The only place where the blog trusts markup. Articles are stored as they were typed and cleaned
 * on the way out, so a stricter list or a mended sanitizer covers the old ones too.
 */
export function richText(html) {
  return safe.html(toHtml(clean(html)));
}

export function plainText(html) {
  return toText(clean(html)).replace(/\s+/g, ' ').trim();
}

/** The sanitizer recurses, so an article that is deep enough would break every page it is on. */
export function isTooDeep(html) {
  const exceeds = (node, depth) =>
    depth > MAX_DEPTH || (node.content ?? node).children?.some((each) => exceeds(each, depth + 1));
  try {
    return exceeds(parse(html), 0);
  } catch (error) {
    if (error instanceof RangeError) return true;
    throw error;
  }
}
