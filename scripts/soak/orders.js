/** What each request asks for. It follows from the request's number, so both ends can work it out. */

/** Each kind of page, and its rows. A huge one, of 8 MB, outgrows the sockets' buffers. */
const ROWS = { small: 3, loaded: 3, deferred: 3, large: 80, huge: 6500 };
const FAULTS = ['null field', 'function', 'loader'];

function kindOf(id) {
  // In pairs, so that the second is rendered while the first is still waiting to be sent.
  if ([1, 2].includes(id % 4987)) return 'huge';
  const turn = id % 23;
  return turn === 0 ? 'large' : turn < 5 ? 'deferred' : turn < 9 ? 'loaded' : 'small';
}

/** The divisors share no factor, so every kind meets every fate. */
export function orderOf(id) {
  const kind = kindOf(id);
  const fault = id % 10 === 0 ? FAULTS[(id / 10) % FAULTS.length] : undefined;
  const isDropped = !fault && kind !== 'small' && id % 7 < 2;
  const words = `<${id}> & "é語🦫"`;
  return {
    id,
    kind,
    fault,
    isDropped,
    /** Its deferred part fails, once the page is on its way. */
    failsLate: kind === 'deferred' && id % 11 === 0,
    rows: ROWS[kind],
    text:
      kind === 'large' || kind === 'huge' ? words + `${id} `.repeat(1200).slice(0, 1200) : words,
  };
}
