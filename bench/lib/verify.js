/** Nothing is timed until its output is known to be right. */

const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** Left as entities, so that an engine which failed to escape them does not pass. */
const MUST_ESCAPE = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };

/** Evens out how entities are spelt, and the line breaks and indentation between tags. */
function normalize(html) {
  // Tempura writes `&lt` with no semicolon.
  const entity = /&(?:#(\d+|x[\da-f]+);|(amp|lt|gt|quot);?)/gi;
  return html
    .replace(entity, (_, code, name) => {
      const character = code ? String.fromCodePoint(Number(`0${code}`)) : NAMED[name];
      return MUST_ESCAPE[character] ?? character;
    })
    .replace(/(?<=>) *\n\s*(?=<|$)|(?<=>) {2,}(?=<)/g, '');
}

export function assertSameBytes(what, actual, expected) {
  const [got, wanted] = [Buffer.from(actual), Buffer.from(expected)];
  if (got.equals(wanted)) return;
  const differs = wanted.findIndex((byte, at) => byte !== got[at]);
  const at = differs < 0 ? wanted.length : differs;
  const near = (bytes) => JSON.stringify(bytes.toString('utf8', Math.max(0, at - 50), at + 50));
  throw new Error(
    `${what} differs at byte ${at}\n  got      ${near(got)}\n  expected ${near(wanted)}`,
  );
}

export function assertSamePage(what, actual, expected) {
  const [got, wanted] = [actual, expected].map((page) => normalize(Buffer.from(page).toString()));
  assertSameBytes(what, got, wanted);
}
