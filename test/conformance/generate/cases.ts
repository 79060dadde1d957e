/** Kinds of generated case. Each is a function of the seed alone. */
import type { Case } from '../../support/oracle.ts';
import { format, pipeline, type Scope } from './expressions.ts';
import { MARKUP, PLACES } from './places.ts';
import { words, type Random } from './random.ts';
import { data, value } from './values.ts';

interface Position extends Scope {
  readonly depth: number;
  readonly inRange: boolean;
}

/** Writes control flow and actions, with whatever text `filler` gives between them. */
class Writer {
  readonly definitions: string[] = [];
  readonly #random: Random;
  readonly #filler: () => string;

  constructor(random: Random, filler: () => string) {
    this.#random = random;
    this.#filler = filler;
  }

  body(at: Position): string {
    const random = this.#random;
    const action = () => this.#action(pipeline(random, at));
    const control = () => (at.depth < 3 ? this.#control({ ...at, depth: at.depth + 1 }) : '');
    const piece = () => random.either(this.#filler, this.#filler, action, action, control);
    return random.many(1, 3, piece).join('');
  }

  #action(content: string): string {
    const trim = (marker: string) => (this.#random.oneIn(12) ? marker : '');
    return `{{${trim('- ')}${content}${trim(' -')}}}`;
  }

  #control(at: Position): string {
    const random = this.#random;
    const test = () => (random.oneIn(2) ? '$.flag' : pipeline(random, at));
    const block = (head: string, inside: Position, next?: string) =>
      this.#action(head) +
      this.body(inside) +
      (next && random.oneIn(4) ? this.#action(`else ${next} ${test()}`) + this.body(inside) : '') +
      (random.oneIn(3) ? this.#action('else') + this.body(at) : '') +
      this.#action('end');
    const withDot = { ...at, hasDot: true };
    return random.either(
      () => block(`if ${test()}`, at, 'if'),
      () => block(`with ${random.pick(['', '', '$v := '])}${test()}`, withDot, 'with'),
      () => block(`range ${this.#loop()}`, { ...withDot, inRange: true }),
      () => this.#action(`$v ${random.pick([':=', '='])} ${pipeline(random, at)}`),
      () => this.#call(at),
      () =>
        at.inRange
          ? `{{if ${test()}}}{{${random.pick(['break', 'continue'])}}}{{end}}`
          : '{{/* note */}}',
    );
  }

  #loop(): string {
    const random = this.#random;
    if (random.oneIn(4)) return random.pick(words('$.count $.steps $v␣:=␣2 $.absent $.nothing'));
    const variables = random.pick(['', '', '$v := ', '$v = ', '$v, $e := ', '$k, $v := ']);
    return variables + random.pick(['$.list', '$.record']);
  }

  #call(at: Position): string {
    const { definitions } = this;
    if (definitions.length === 0 || this.#random.oneIn(2)) {
      const body = this.body({ depth: at.depth, hasDot: false, inRange: false });
      definitions.push(`{{define "t${definitions.length}"}}{{$v := .other}}${body}{{end}}`);
    }
    return `{{template "t${this.#random.below(definitions.length)}" $}}`;
  }
}

const TOP: Position = { depth: 0, hasDot: false, inRange: false };

function finish(random: Random, writer: Writer, body: string, mode: Case['mode']): Case {
  const source = `{{$v := .any}}${body}${writer.definitions.join('')}`;
  const missingKey = random.oneIn(10) ? random.pick(['zero', 'error'] as const) : undefined;
  return { mode, source, missingKey, data: data(random) };
}

/** Control flow, pipelines and values, in one or two places of a well-formed page. */
function page(random: Random): Case {
  let place = PLACES[0][0];
  const writer = new Writer(random, () => random.pick(place.filler));
  const parts = random.many(1, 2, () => {
    place = random.pick(random.pick(PLACES));
    return place.open + writer.body(TOP) + place.close;
  });
  return finish(random, writer, parts.join(''), 'html');
}

/** The same language, with no escaping to hide what is printed. */
function plainText(random: Random): Case {
  const writer = new Writer(random, () => random.pick(['a', ' ', '\n', '<']));
  return finish(random, writer, writer.body(TOP), 'text');
}

/** One value in one place. */
function placedValue(random: Random): Case {
  const { open, close } = random.pick(random.pick(PLACES));
  return { source: `${open}{{.v}}${close}`, data: { v: value(random) } };
}

const FLOW = words(`{{.v}} {{.v}} {{.v}} {{.v}} {{if␣.flag}}…{{end}} {{if␣.flag}}…{{else}}…{{end}}
  {{range␣.list}}…{{end}} {{block␣"b"␣.}}…{{end}} {{/**/}}`);

/** Markup in disorder, which tries every step from one context to another. */
function tagSoup(random: Random): Case {
  const markup = () => random.text(0, 3, MARKUP);
  const piece = () => (random.oneIn(2) ? markup() : random.pick(FLOW).replace(/…/g, markup));
  const { open, close } = random.pick(random.pick(PLACES));
  const source = open + random.many(1, 4, piece).join('') + close;
  return { source, data: { v: value(random, 0), flag: random.oneIn(2), list: [1, 2] } };
}

const TOKENS =
  words(`␣ ␣ ␣ ␣ ␣ ␣ ␣ ␣ ␊ . .a .a .b $ $x $x := = , | | ( ( ) ) "s" "\\" \`r\` 'c' ' 0 1
  9 - + _ e x 0x 0b p .5 nil true print print len and not if else end range with break define
  template block }}{{ }}{{ ␣-}} {{-␣ /* */ é : \\ }`);
const FRAMES = words(`{{…}} {{…}} {{print␣…}} {{$x␣:=␣1}}{{…}} {{if␣…}}a{{end}} {{…}}a{{end}}
  {{range␣…}}a{{end}} {{range␣2}}a{{…}}b{{end}} {{with␣0}}a{{else…}}b{{end}} {{if␣0}}{{…}}{{end}}`);

/** Tokens in disorder, which try the lexer and the parser. */
function tokenSoup(random: Random): Case {
  const source = random.pick(FRAMES).replace('…', () => random.text(1, 5, TOKENS));
  return { mode: 'text', source, data: { a: { a: 2, b: [3] }, b: 'b' } };
}

function formatted(random: Random): Case {
  const args = random.pick(['.a', '.a', '.a .b', '3 .a']);
  const data = { a: value(random, 1), b: value(random, 0) };
  return { mode: 'text', source: `{{printf "${format(random)}" ${args}}}`, data };
}

/** Each kind, and how many of every ten cases are of it. */
export const GENERATORS = [
  { name: 'pages', share: 4, generate: page },
  { name: 'plain text', share: 1, generate: plainText },
  { name: 'values in places', share: 1, generate: placedValue },
  { name: 'tag soup', share: 2, generate: tagSoup },
  { name: 'token soup', share: 1, generate: tokenSoup },
  { name: 'printf', share: 1, generate: formatted },
];
