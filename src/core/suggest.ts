const NAMES_LISTED = 20;

/** The known name that `name` is most likely a misspelling of. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let least = Math.min(4, Math.max(2, Math.ceil(name.length / 3) + 1));
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = editsBetween(wanted, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** Two letters typed in the wrong order are one slip, though they take two edits. */
export function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : edits;
}

/** Levenshtein's. A library's faster way would add half a kilobyte to every browser's bundle. */
function distance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]!++;
    for (let j = 0; j < b.length; j++) {
      const replaced = diagonal + Number(a[i] !== b[j]);
      diagonal = row[j + 1]!;
      row[j + 1] = Math.min(replaced, diagonal + 1, row[j]! + 1);
    }
  }
  return row[b.length]!;
}

export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const match = nearest(name, known);
  return match === undefined ? undefined : `Did you mean ${quoted(match)}?`;
}

/** A name for a message. It may come from a request, so it is kept short and on one line. */
export function quoted(name: string): string {
  return JSON.stringify(clipped(name));
}

export function clipped(name: string): string {
  return name.length > 200 ? name.slice(0, 200) + '…' : name;
}

export function listed(names: Iterable<string>): string {
  const all = [...names].sort();
  const more = all.length > NAMES_LISTED ? ` and ${all.length - NAMES_LISTED} more` : '';
  return all.slice(0, NAMES_LISTED).map(quoted).join(', ') + more;
}
