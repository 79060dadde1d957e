/** What the templates of one set share. */
import { Compiler } from '../core/compile/compiler.ts';
import { builtinNames } from '../core/compile/library.ts';
import { TemplateError } from '../core/errors.ts';
import type { Escaper } from '../core/escape/escaper.ts';
import type { Funcs, MissingKey } from '../core/options.ts';
import { noFunctions, unknownFunction, withFunctions } from '../core/runtime/funcs.ts';
import type { Program } from '../core/runtime/program.ts';
import { Render, type Settings } from '../core/runtime/render.ts';
import { placeIn, type Source } from '../core/source.ts';
import { didYouMean, listed, quoted } from '../core/suggest.ts';
import { parse } from '../core/syntax/parse.ts';
import { isEmpty, type Delimiters, type Tree } from '../core/syntax/tree.ts';
import { eachExpression } from '../core/syntax/walk.ts';

export class Namespace {
  readonly #escaper: Escaper | undefined;
  #settings: Settings;
  #trees = new Map<string, Tree>();
  #funcs = noFunctions;
  #compiler: Compiler;
  #programs = new Map<string, Program>();

  constructor(escaper: Escaper | undefined, settings: Settings) {
    this.#escaper = escaper;
    this.#settings = settings;
    this.#compiler = this.#newCompiler();
  }

  get settings(): Settings {
    return this.#settings;
  }

  get trees(): ReadonlyMap<string, Tree> {
    return this.#trees;
  }

  /** Trees never change, so a clone shares them, and their compiled code too. */
  clone(): Namespace {
    const copy = new Namespace(this.#escaper, this.#settings);
    copy.#trees = new Map(this.#trees);
    copy.#funcs = this.#funcs;
    copy.#compiler = this.#compiler;
    return copy;
  }

  addFunctions(funcs: Funcs): void {
    this.#funcs = withFunctions(this.#funcs, funcs);
    if (!builtinNames.some((name) => Object.hasOwn(funcs, name))) return;
    this.#compiler = this.#newCompiler();
    this.#programs.clear();
  }

  setMissingKey(missingKey: MissingKey): void {
    this.#settings = { ...this.#settings, missingKey };
  }

  /** Adds all of the sources, or none if one of them fails. */
  add(sources: readonly Source[], delimiters: Delimiters): void {
    const { limits } = this.#settings;
    const hasFunction = (name: string) => name in this.#funcs || builtinNames.includes(name);
    const trees = sources.flatMap((source) => {
      const { main, definitions } = parse(source, { delimiters, limits, hasFunction });
      return [...definitions, main];
    });
    for (const { body, source } of trees) {
      eachExpression(body, (found) => {
        if (found.type !== 'function' || hasFunction(found.name)) return;
        const known = [...Object.keys(this.#funcs), ...builtinNames];
        throw unknownFunction(found.name, placeIn(source, found), known);
      });
    }
    for (const tree of trees) {
      const earlier = this.#trees.get(tree.name);
      const isKept =
        earlier && isEmpty(tree) && !(isEmpty(earlier) && earlier.source === tree.source);
      if (!isKept) this.#trees.set(tree.name, tree);
    }
    this.#programs.clear();
  }

  execute(name: string, data: unknown): string {
    const program = this.#programs.get(name) ?? this.#compile(name);
    const render = new Render(this.#settings, this.#funcs);
    render.pass(name, () => render.run(program, data, 0));
    return render.takeText();
  }

  #compile(name: string): Program {
    const tree = this.#trees.get(name);
    if (!tree) {
      const names = [...this.#trees.keys()];
      const known = names.length > 0 ? `The set has ${listed(names)}.` : 'Nothing has been parsed.';
      const hint = didYouMean(name, names) ?? known;
      throw new TemplateError('not-found', `there is no template named ${quoted(name)}`, { hint });
    }
    const program = this.#compiler.compile(tree, (callee, place) => {
      const found = this.#trees.get(callee);
      // A text template fails only when the call is run.
      if (found || !this.#escaper) return found;
      const hint = didYouMean(callee, this.#trees.keys());
      const reason = `there is no template named ${quoted(callee)}`;
      throw new TemplateError('unknown-template', reason, { place, hint });
    });
    this.#programs.set(name, program);
    return program;
  }

  #newCompiler(): Compiler {
    const replaced = new Set(Object.keys(this.#funcs));
    return new Compiler(this.#escaper?.escape, { helpers: false, replaced });
  }
}
