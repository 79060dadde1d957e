/** The values of Go's literals: https://go.dev/ref/spec#Integer_literals and what follows it. */

/** Why a literal has no value. The parser adds the place. */
export class BadLiteral extends Error {}

const digits = (set: string) => `[${set}](?:_?[${set}])*`;
const DECIMAL = digits('\\d');
const HEX = digits('\\da-f');
const pattern = (source: string) => new RegExp(`^(?:${source})$`, 'i');

const INTEGER = pattern(`0|(?!0)${DECIMAL}|0x_?${HEX}|0o?_?${digits('0-7')}|0b_?${digits('01')}`);
const FLOAT = pattern(
  `(?:${DECIMAL}\\.(?:${DECIMAL})?|\\.${DECIMAL}|${DECIMAL}(?=e))(?:e[+-]?${DECIMAL})?`,
);
const HEX_FLOAT = pattern(`0x(?:_?${HEX}(?:\\.(?:${HEX})?)?|\\.${HEX})p[+-]?${DECIMAL}`);

/** No literal that fits in 64 bits needs more, and patterns are slow on what is far longer. */
const LONGEST_NUMBER = 2000;

export function numberValue(text: string): number | bigint {
  const negative = text.startsWith('-');
  const body = text.length > LONGEST_NUMBER ? '' : text.replace(/^[+-]/, '');
  const plain = body.replaceAll('_', '');
  if (INTEGER.test(body)) {
    const size = BigInt(plain.replace(/^0(?=\d)/, '0o'));
    const value = negative ? -size : size;
    const fits = BigInt.asIntN(64, value) === value || (text === body && value < 2n ** 64n);
    if (!fits) throw new BadLiteral('is too large for an integer');
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
  if (FLOAT.test(body) || HEX_FLOAT.test(body)) {
    const size = /x/i.test(plain) ? hexFloatValue(plain) : Number(plain);
    if (size === Infinity) throw new BadLiteral('is too large for a number');
    return negative ? -size : size;
  }
  throw new BadLiteral(
    /[\d.]i$/.test(body) ? 'is a complex number, which JavaScript lacks' : 'is not a number',
  );
}

function hexFloatValue(text: string): number {
  const [mantissa, exponent] = text.slice(2).split(/p/i) as [string, string];
  const [whole, fraction = ''] = mantissa.split('.') as [string, string?];
  const size = Number(BigInt(`0x${whole}${fraction}`));
  const power = Number(exponent) - 4 * fraction.length;
  // In two steps, since the power alone may be out of range where the product is not.
  return size && size * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2);
}

const ESCAPE =
  /(?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2}){1,4096}|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}|\\./gsu;
const BYTE_ESCAPE = /^\\(?:x..|\d..)/;
const CONTROLS = new Map(
  Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\' }),
);

export function stringValue(text: string): string {
  const body = text.slice(1, -1);
  if (text.startsWith('`')) return body.replaceAll('\r', '');
  if (!body.includes('\\')) return body;
  // Byte escapes spell UTF-8, so a run of them is decoded together.
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return body.replace(ESCAPE, (escape, at: number) => {
    if (!BYTE_ESCAPE.test(escape)) return escapeValue(escape, '"');
    const stream = BYTE_ESCAPE.test(body.slice(at + escape.length, at + escape.length + 4));
    return decoder.decode(Uint8Array.from(bytesOf(escape)), { stream });
  });
}

export function characterValue(text: string): number {
  const body = text.slice(1, -1);
  const [escape] = body.match(ESCAPE) ?? [];
  let codes = Array.from(body, (char) => char.codePointAt(0)!);
  if (escape === body) {
    codes = BYTE_ESCAPE.test(body) ? bytesOf(body) : [escapeValue(body, "'").codePointAt(0)!];
  }
  if (codes.length !== 1)
    throw new BadLiteral('is not one character; a string takes double quotes');
  return codes[0]!;
}

function bytesOf(escapes: string): number[] {
  const codes = escapes.split('\\').slice(1);
  return codes.map((code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`));
}

function escapeValue(escape: string, quote: string): string {
  const name = escape.slice(1);
  const code = /^[uU]./.test(name) ? parseInt(name.slice(1), 16) : NaN;
  if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
  const value = name === quote ? quote : CONTROLS.get(name);
  if (value === undefined) throw new BadLiteral(`has ${escape}, which is not an escape`);
  return value;
}
