/** Makes up types, values of them, and templates that use them. */
import type { Random } from '../conformance/generate/random.ts';

export type Shape =
  | { kind: 'string' | 'number' | 'boolean' | 'date' | 'choice' | 'promise' }
  | { kind: 'list' | 'set' | 'map' | 'nullable' | 'optional' | 'method'; of: Shape }
  | { kind: 'object'; fields: Fields }
  | { kind: 'tagged'; cases: [Fields, Fields] };

type Fields = [name: string, shape: Shape][];

/** There are few, so that a template written for one shape often half fits another. */
const NAMES = ['a', 'b', 'c'];
const TAGS = ['red', 'green'];

export class Generator {
  readonly #random: Random;
  #names = 0;
  /** The templates that the page being made calls. */
  #defined: string[] = [];
  /** How often a value is used as if it had another shape. */
  #slips = 0;

  constructor(random: Random) {
    this.#random = random;
  }

  data(): Shape {
    const fields = this.#fields(3);
    if (this.#chance(0.1)) fields[0][1] = { kind: 'promise' };
    return { kind: 'object', fields };
  }

  #pick<Item>(...items: Item[]): Item {
    return this.#random.pick(items);
  }

  #chance(share: number): boolean {
    return this.#random.below(100) < share * 100;
  }

  #fields(depth: number): Fields {
    const first = this.#pick(...NAMES);
    const names = NAMES.filter((name) => name === first || this.#chance(0.5));
    return names.map((name) => {
      const of = this.#shape(depth - 1);
      const kind = this.#pick('plain', 'plain', 'plain', 'optional', 'nullable', 'method');
      return [name, kind === 'plain' ? of : { kind, of }];
    });
  }

  #shape(depth: number): Shape {
    const simple = ['string', 'string', 'number', 'number', 'boolean', 'date', 'choice'];
    const nested = ['list', 'list', 'set', 'map', 'object', 'object', 'object', 'tagged'];
    const kind = this.#pick(...simple, ...(depth > 0 ? [...nested, ...nested] : []));
    if (kind === 'object') return { kind, fields: this.#fields(depth) };
    if (kind === 'tagged') return { kind, cases: [this.#fields(depth), this.#fields(depth)] };
    if (!nested.includes(kind)) return { kind };
    const of = this.#shape(depth - 1);
    return { kind, of: this.#chance(0.15) ? { kind: 'nullable', of } : of };
  }

  value(shape: Shape): unknown {
    const some = () => Array.from({ length: this.#pick(0, 1, 2, 2) }, () => this.value(shape.of));
    const record = (fields: Fields) =>
      Object.fromEntries(fields.map(([name, each]) => [name, this.value(each)]));
    const makers = {
      string: () => this.#pick('', 'red', 'text'),
      number: () => this.#pick(0, 1, 3),
      boolean: () => this.#pick(true, false),
      date: () => new Date(this.#pick(0, 1e12)),
      choice: () => this.#pick(...TAGS),
      promise: () => Promise.resolve(1),
      list: some,
      set: () => new Set(some()),
      map: () => new Map(some().map((item, at) => [`key${at}`, item])),
      nullable: () => (this.#chance(0.4) ? null : this.value(shape.of)),
      optional: () => (this.#chance(0.4) ? undefined : this.value(shape.of)),
      method: () => {
        const result = this.value(shape.of);
        return (count) => (demand('number', count), result);
      },
      object: () => record(shape.fields),
      tagged: () => {
        const at = this.#pick(0, 1);
        return { tag: TAGS[at], ...record(shape.cases[at]) };
      },
    };
    return makers[shape.kind]();
  }

  /** With no slips, the page is sound. */
  page(shape: Shape, slips: number): string {
    [this.#defined, this.#slips] = [[], slips];
    const body = this.#direct('.', shape);
    return `<p>${body}</p>${this.#defined.join('')}`;
  }

  /** Uses the value that `at` gives, perhaps after handing it on. */
  #use(at: string, real: Shape): string {
    const isSlip = this.#chance(this.#slips);
    const isUnguarded = isSlip && 'of' in real && this.#chance(0.6);
    const shape = isUnguarded ? real.of : isSlip ? this.#shape(1) : real;
    if (shape.kind === 'promise') return '';
    if (shape.kind === 'method') return this.#direct(at, shape);
    const name = `n${this.#names++}`;
    const define = (inner: string) =>
      this.#defined.push(`{{define "${name}"}}${this.#direct(inner, shape)}{{end}}`) && '';
    const direct = () => this.#direct(at, shape);
    return this.#pick(
      direct,
      direct,
      direct,
      direct,
      () => `{{$${name} := ${at}}}${this.#direct(`$${name}`, shape)}`,
      () => `${define('.')}{{template "${name}" ${at}}}`,
      () => `${define('.it')}{{template "${name}" dict "it" ${at}}}`,
      () => `{{with ${at}}}${this.#direct('.', shape)}{{end}}`,
    )();
  }

  #direct(at: string, shape: Shape): string {
    const action = (...forms: string[]) => `{{${this.#pick(...forms).replaceAll('X', () => at)}}}`;
    const field = (name: string) => (at === '.' ? `.${name}` : `${at}.${name}`);
    const fields = (all: Fields) => all.map(([name, of]) => this.#use(field(name), of)).join('');
    const inner = (from = at) => this.#use(from, shape.of);
    const guarded = () =>
      this.#pick(
        () => `{{if ${at}}}${inner()}{{end}}`,
        () => `{{with ${at}}}${inner('.')}{{end}}`,
        () => `{{if not ${at}}}{{else}}${inner()}{{end}}`,
        () => `{{if and true ${at}}}${inner()}{{end}}`,
        () => `{{if or (not ${at}) false}}{{else}}${inner()}{{end}}`,
        () => `{{if ne ${at} nil}}${inner()}{{end}}`,
      )();
    const each = () =>
      this.#pick(
        () => `{{range ${at}}}${inner('.')}{{end}}`,
        () =>
          `{{range $key, $item${this.#names} := ${at}}}${inner(`$item${this.#names++}`)}{{end}}`,
      )();
    const makers = {
      string: () =>
        action('X', 'upper X', 'len X', 'eq X "red"', 'lt X "b"', 'shout X', 'trunc 2 X'),
      number: () => action('X', 'add X 1', 'eq X 1', 'lt X 2', 'twice X', 'repeat X "a"'),
      boolean: () => action('X', 'not X', 'eq X true', 'ternary 1 2 X'),
      date: () =>
        action(field('Year'), `${field('Format')} "2006"`, 'date "2006" X', 'now.After X'),
      choice: () => action('eq X "red"', 'ne X "green"', 'upper X'),
      list: () =>
        this.#pick(
          each,
          each,
          () => action('len X'),
          () => `{{range reverse ${at}}}${inner('.')}{{end}}`,
          () => `{{with first ${at}}}${inner('.')}{{end}}`,
        )(),
      set: each,
      map: () => this.#pick(each, each, () => action('len X', 'keys X'))(),
      nullable: guarded,
      optional: guarded,
      method: () => {
        const argument = this.#chance(this.#slips) ? '"1"' : '1';
        return inner(this.#pick(`(${at} ${argument})`, `(call ${at} ${argument})`));
      },
      object: () => fields(shape.fields),
      tagged: () => {
        const [red, green] = shape.cases.map(fields);
        return this.#pick(
          `{{if eq ${field('tag')} "red"}}${red}{{else}}${green}{{end}}`,
          `{{if ne ${field('tag')} "green"}}${red}{{end}}{{if eq "green" ${field('tag')}}}${green}{{end}}`,
        );
      },
    };
    return makers[shape.kind]();
  }
}

export function typeOf(shape: Shape): string {
  const members = (fields: Fields) =>
    fields.map(([name, of]) => `${name}${of.kind === 'optional' ? '?' : ''}: ${typeOf(of)}`);
  const of = 'of' in shape && `(${typeOf(shape.of)})`;
  if (shape.kind === 'object') return `{ ${members(shape.fields)} }`;
  if (shape.kind === 'tagged')
    return shape.cases.map((each, at) => `{ tag: '${TAGS[at]}', ${members(each)} }`).join(' | ');
  const spelt = {
    date: 'Date',
    choice: `'${TAGS.join("' | '")}'`,
    promise: 'Promise<number>',
    list: `${of}[]`,
    set: `Set<${of}>`,
    map: `Map<string, ${of}>`,
    nullable: `${of} | null`,
    optional: of,
    method: `(count: number) => ${of}`,
  };
  return spelt[shape.kind] ?? shape.kind;
}

function demand(kind: string, value: unknown): void {
  if (typeof value !== kind) throw new Error(`${String(value)} is not a ${kind}`);
}

/** The application's functions, as it declares them and as they run. */
export const DECLARED_FUNCS = '{ shout: (text: string) => 1, twice: (count: number) => 1 }';
export const funcs = {
  shout: (text) => demand('string', text),
  twice: (count) => demand('number', count),
};
