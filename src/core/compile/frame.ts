import type { Span } from '../source.ts';
import type { Expression } from '../syntax/nodes.ts';
import { Variables } from '../syntax/variables.ts';
import type { Probe, Probes } from './probes.ts';
import type { SupportName, Unit } from './unit.ts';

/** Marks a variable whose declaration was skipped. No template can get hold of this value. */
export const UNDECLARED = 'sites';

/** Where `break` and `continue` go. */
export interface Loop {
  readonly break: string;
  readonly continue: string | undefined;
}

/** The function in which a fill was written, and the locals of it that its fills read. */
export interface Caller {
  readonly frame: Frame;
  readonly captures: string[];
}

/**
 * One generated function: a template, or a fill of a slot. It is a flat list of statements over a
 * few reused locals, so that the optimiser takes it whole and its stack frame stays small.
 *
 * Its fixed names: `r` the render, `self` the routine, `depth`, `children`, `s` the current site,
 * `p` an offset in the draft, `d0…` dots, `v0…` variables and `t0…` temporaries.
 */
export class Frame {
  readonly unit: Unit;
  loop: Loop | undefined;
  /** The one call in the current step that may leave a mark in the output. */
  marking: Expression | undefined;
  /** While output is being joined as a string, the local that holds it. */
  capture: string | undefined;
  /** How many more stores of static text may be written out in line. */
  storesLeft = 600;
  readonly #caller: Caller | undefined;
  readonly #lines: string[] = [];
  readonly #variables = new Variables<string>();
  /** For a fill: the caller's locals that it reads, and its own copy of each. */
  readonly #captured = new Map<string, string>();
  readonly #temporaries = new Registers('t');
  readonly #locals = new Registers('v');
  readonly #dots = new Registers('d');
  readonly #doubtful = new Set<string>();
  /** Inside code that may be skipped: the line that comes before it. */
  #beforeSkippable: number | undefined;
  #labels = 0;

  constructor(unit: Unit, caller?: Caller) {
    this.unit = unit;
    this.#caller = caller;
    this.#dots.take();
    if (caller) this.#captured.set(caller.frame.dot, this.dot);
    else this.emit(`${this.declare('$')} = d0;`);
  }

  get dot(): string {
    return `d${this.#dots.used - 1}`;
  }

  emit(line: string): void {
    this.#lines.push(line);
  }

  call(name: SupportName, ...args: (string | number)[]): string {
    return `${this.unit.use(name)}(${args.join(', ')})`;
  }

  /** Prints the value, or joins it to the capture, which is always of a quoted attribute. */
  print(printer: SupportName, value: string): void {
    if (this.capture) this.emit(`${this.capture} += ${this.call('asAttribute', 'r', value)};`);
    else this.emit(`${this.call(printer, 'r', value)};`);
  }

  /** Notes that a failure from here on belongs to `span`. Gives the site's number. */
  at(span: Span): number {
    const site = this.unit.site(span, this.#dots.used - 1);
    this.emit(`s = ${site};`);
    return site;
  }

  /** With the cache off, shows values to the probe that `choose` gives. Otherwise it emits nothing. */
  probe(
    choose: (probes: Probes) => Probe | undefined,
    ...values: (string | (() => string))[]
  ): void {
    const { vocabulary, probes } = this.unit;
    const probe = vocabulary.probes && choose(vocabulary.probes);
    if (!probe) return;
    const args = values.map((value) => (typeof value === 'string' ? value : value()));
    this.emit(`probes[${probes.push(probe) - 1}](${['r', ...args].join(', ')});`);
  }

  label(): string {
    return `block${this.#labels++}`;
  }

  /** Evaluates `code` now, into a local that lasts until the current step ends. */
  hold(code = 'undefined'): string {
    const name = this.#temporaries.take();
    this.emit(`${name} = ${code};`);
    return name;
  }

  step(inside: () => void): void {
    this.#temporaries.within(inside);
  }

  scope(inside: () => void): void {
    this.#locals.within(() => this.#variables.within(inside));
  }

  withDot(code: string, inside: () => void): void {
    this.#dots.within(() => {
      this.emit(`${this.#dots.take()} = ${code};`);
      inside();
    });
  }

  declare(variable: string): string {
    const name = this.#locals.take();
    if (this.#beforeSkippable !== undefined) {
      this.#lines[this.#beforeSkippable] += `${name} = ${this.read(variable) ?? UNDECLARED};`;
      this.#doubtful.add(name);
    }
    this.#variables.declare(variable, name);
    return name;
  }

  /** Opens a block of arguments that may not be evaluated, though they may declare variables. */
  skippable<Result>(opening: string, inside: () => Result): Result {
    const outer = this.#beforeSkippable;
    this.#beforeSkippable ??= this.#lines.push('') - 1;
    this.emit(opening);
    const result = inside();
    this.#beforeSkippable = outer;
    return result;
  }

  mayBeUndeclared(local: string): boolean {
    return this.#doubtful.has(local);
  }

  /** The local that holds a variable, which a fill may have to take from its caller. */
  read(variable: string): string | undefined {
    const own = this.#variables.get(variable);
    const outer = own ? undefined : this.#caller?.frame.read(variable);
    if (!outer) return own;
    if (!this.#captured.has(outer)) this.#captured.set(outer, `c${this.#captured.size}`);
    return this.#captured.get(outer);
  }

  owns(variable: string): boolean {
    return this.#variables.get(variable) !== undefined;
  }

  finish(): string {
    const copies = [...this.#captured].map(([outer, own]) => {
      const { captures } = this.#caller!;
      if (!captures.includes(outer)) captures.push(outer);
      return `${own} = given.captured[${captures.indexOf(outer)}]`;
    });
    const head = this.#caller
      ? `(r, given, depth) {\nconst { self, outer: children } = given, ${copies.join(', ')};`
      : `(r, d0, self, depth, children) {\n` +
        `if (depth > r.limits.depth) ${this.call('refuseDepth', 'r')};`;
    const dots = this.#dots.names();
    const locals = [...dots.slice(1), ...this.#locals.names(), ...this.#temporaries.names()];
    return [
      `function ${head}`,
      `let ${['s = 0', 'p = 0', ...locals].join(', ')};`,
      'try {',
      this.#lines.join('\n'),
      `} catch (thrown) { throw ${this.call('unwind', 'thrown, sites, s', `[${dots.join()}]`)}; }`,
      '}',
    ].join('\n');
  }
}

/** Numbered locals, handed out and taken back like a stack. */
class Registers {
  used = 0;
  #most = 0;
  readonly #prefix: string;

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  take(): string {
    this.#most = Math.max(this.#most, ++this.used);
    return `${this.#prefix}${this.used - 1}`;
  }

  within(inside: () => void): void {
    const { used } = this;
    inside();
    this.used = used;
  }

  names(): string[] {
    return Array.from({ length: this.#most }, (_, index) => `${this.#prefix}${index}`);
  }
}
