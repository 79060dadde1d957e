/** What a guard prints for a character: an escape of JavaScript, CSS or HTML. */
const GUARDED = /\\u00([\da-f]{2})|\\([\da-f]{1,2}) |&#(\d+);/iy;
const OPENING = /(?:<\/?[a-z]*|<!-?|[$/]|&#?\w*)$/i;

/** Whether ours is Go's output, but for characters escaped just after the start of a delimiter. */
export function hasOnlyGuards(go: string | undefined, ours: string | undefined): boolean {
  if (go === undefined || ours === undefined) return false;
  let at = 0;
  for (let index = 0; index < go.length; index++) {
    GUARDED.lastIndex = at;
    const [escape, js, css, html] = GUARDED.exec(ours) ?? [];
    if (escape && !go.startsWith(escape, index)) {
      const code = html ? Number(html) : parseInt(js ?? css, 16);
      if (code !== go.charCodeAt(index) || !OPENING.test(go.slice(0, index))) return false;
      at += escape.length;
    } else if (ours[at++] !== go[index]) return false;
  }
  return at === ours.length;
}
