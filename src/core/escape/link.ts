/** Escapes the templates that one entry reaches, each for the contexts that it is called in. */
import { TemplateError, type TemplateErrorCode } from '../errors.ts';
import { pastLimit, type Limits } from '../limits.ts';
import { placeIn, type Place, type Span } from '../source.ts';
import { quoted } from '../suggest.ts';
import type { Tree } from '../syntax/tree.ts';
import { isSameIn, type BaseContext, type Dialect } from './dialect.ts';
import type { Escape, EscapedCall, Resolve } from './steps.ts';
import { EscapeWalk, type Call, type Walked } from './walk.ts';

/** One walk's result. It holds for any set in which its calls end as they did then. */
interface Variant<Context> extends Walked<Context> {
  readonly calls: readonly (Call<Context> & { readonly end: Context })[];
}

/** By tree, and then by the key of the context that it starts in. */
type Variants<Context> = WeakMap<Tree, Map<string, Variant<Context>[]>>;

/** A template in this set, in one context. */
interface Instance<Context> {
  readonly call: { -readonly [Key in keyof EscapedCall]: EscapedCall[Key] };
  /** While it is being escaped, this is an assumption. */
  end: Context;
  opened: Span | undefined;
  status: 'stale' | 'open' | 'reentered' | 'done';
}

/** Pauses at each call, to be given the callee. */
type Linking<Context, Result> = Generator<Call<Context>, Result, Instance<Context>>;

/** How often one template or loop may be escaped for a page. It keeps the whole pass linear. */
const MOST_REPEATS = 256;
/** How often the end of a recursive template is guessed. */
const MOST_GUESSES = 5;

/** One pass serves all of an engine's pages, so that a file which many share is escaped once. */
export function escapingPass<Context extends BaseContext>(
  dialect: Dialect<Context>,
  limits: Limits,
): Escape {
  const variants: Variants<Context> = new WeakMap();
  return (entry, resolve) => new Linker(dialect, limits, variants, resolve).link(entry);
}

class Linker<Context extends BaseContext> {
  readonly #dialect: Dialect<Context>;
  readonly #limits: Limits;
  readonly #variants: Variants<Context>;
  readonly #resolve: Resolve;
  readonly #instances = new Map<
    Tree,
    { repeats: number; byStart: Map<string, Instance<Context>> }
  >();
  /** In the order finished, so that those which rest on a wrong guess can be done again. */
  readonly #finished: Instance<Context>[] = [];
  /** Outermost first. */
  readonly #callers: Place[] = [];

  constructor(
    dialect: Dialect<Context>,
    limits: Limits,
    variants: Variants<Context>,
    resolve: Resolve,
  ) {
    this.#dialect = dialect;
    this.#limits = limits;
    this.#variants = variants;
    this.#resolve = resolve;
  }

  link(entry: Tree): EscapedCall {
    const { call, end, opened = entry } = this.#escapeAll(entry);
    if (this.#dialect.isClosed(end)) return call;
    throw this.#error(
      'context',
      placeIn(entry.source, opened),
      `what begins here is never closed: the template ends ${this.#dialect.describe(end)}`,
      'Look for a missing quote, ">" or end tag.',
    );
  }

  /** Runs each template up to its next call, and then the callee, with a stack of its own. */
  #escapeAll(entry: Tree): Instance<Context> {
    const stack = [{ tree: entry, linking: this.#instance(entry, this.#dialect.start) }];
    let result: Instance<Context> | undefined;
    for (let top; (top = stack.at(-1));) {
      const next: IteratorResult<Call<Context>, Instance<Context>> = top.linking.next(result!);
      if (next.done) {
        result = next.value;
        stack.pop();
        this.#callers.pop();
      } else {
        const { name, span, start } = next.value;
        const tree = this.#enter(name, placeIn(top.tree.source, span));
        stack.push({ tree, linking: this.#instance(tree, start) });
      }
    }
    return result!;
  }

  #enter(name: string, place: Place): Tree {
    const tree = this.#resolve(name, place);
    if (!tree) throw this.#error('unknown-template', place, `no template is named ${quoted(name)}`);
    const limits = this.#limits;
    if (this.#callers.length >= limits.depth) {
      const reason = pastLimit('templates call each other too deeply', 'depth', limits);
      throw this.#error('limit', place, reason);
    }
    this.#callers.push(place);
    return tree;
  }

  *#instance(tree: Tree, start: Context): Linking<Context, Instance<Context>> {
    const ofTree = this.#instances.get(tree) ?? {
      repeats: 0,
      byStart: new Map<string, Instance<Context>>(),
    };
    this.#instances.set(tree, ofTree);
    const key = this.#dialect.keyOf(start);
    const instance = ofTree.byStart.get(key) ?? this.#newInstance(tree, start);
    ofTree.byStart.set(key, instance);
    if (instance.status === 'open') instance.status = 'reentered';
    if (instance.status !== 'stale') return instance;

    // A template that calls itself is assumed to end where it began, then where that led, and so on.
    const finishedBefore = this.#finished.length;
    for (let guesses = 1; ; guesses++) {
      this.#checkRepeats(ofTree.repeats++, tree, tree);
      instance.status = 'open';
      const callees: EscapedCall[] = [];
      const { template, end, opened } = yield* this.#variant(tree, start, key, callees);
      const reentered = instance.status !== 'open';
      const next = reentered && guesses > 1 ? this.#dialect.join(instance.end, end) : end;
      if (!reentered || (next && isSameIn(this.#dialect, next, instance.end))) {
        Object.assign(instance.call, { template, callees });
        this.#finished.push(Object.assign(instance, { end, opened, status: 'done' }));
        return instance;
      }
      if (!next || guesses === MOST_GUESSES) throw this.#unsettled(tree, start, end);
      instance.end = next;
      for (const each of this.#finished.splice(finishedBefore)) each.status = 'stale';
    }
  }

  /** Finds or makes the variant for this set, and fills `callees` with what it calls. */
  *#variant(
    tree: Tree,
    start: Context,
    key: string,
    callees: EscapedCall[],
  ): Linking<Context, Variant<Context>> {
    const byStart = this.#variants.get(tree) ?? new Map<string, Variant<Context>[]>();
    this.#variants.set(tree, byStart);
    const variants = byStart.get(key) ?? [];
    byStart.set(key, variants);

    // Up to the first call that ends otherwise, a new walk would make these same calls.
    for (const variant of variants) {
      for (const call of variant.calls) {
        const callee = yield call;
        if (!isSameIn(this.#dialect, callee.end, call.end)) break;
        callees.push(callee.call);
      }
      if (callees.length === variant.calls.length) return variant;
      callees.length = 0;
    }
    const variant = yield* this.#walk(tree, start, callees);
    variants.push(variant);
    return variant;
  }

  *#walk(tree: Tree, start: Context, callees: EscapedCall[]): Linking<Context, Variant<Context>> {
    const walking = new EscapeWalk(tree, {
      dialect: this.#dialect,
      refuse: (span, reason, hint) => {
        throw this.#error('context', placeIn(tree.source, span), reason, hint);
      },
      checkRepeats: (count, span) => this.#checkRepeats(count, tree, span),
    }).run(start);

    const calls: Variant<Context>['calls'][number][] = [];
    const indexes = new Map<string, number>();
    let next = walking.next();
    while (!next.done) {
      const id = `${this.#dialect.keyOf(next.value.start)}\n${next.value.name}`;
      if (!indexes.has(id)) {
        const { call, end } = yield next.value;
        indexes.set(id, calls.length);
        calls.push({ ...next.value, end });
        callees.push(call);
      }
      const callee = indexes.get(id)!;
      next = walking.next({ callee, end: calls[callee]!.end });
    }
    return { ...next.value, calls };
  }

  #checkRepeats(count: number, { source }: Tree, span: Span): void {
    if (count < MOST_REPEATS) return;
    throw this.#error(
      'limit',
      placeIn(source, span),
      `this would have to be escaped in more than ${MOST_REPEATS} ways`,
      'Close in each template and loop the tags, quotes and braces that it opens. ' +
        'Move a template that calls itself out of "${…}".',
    );
  }

  #unsettled(tree: Tree, start: Context, end: Context): TemplateError {
    return this.#error(
      'context',
      placeIn(tree.source, tree),
      `${quoted(tree.name)} calls itself, and where it ends depends on how often: ` +
        `it begins ${this.#dialect.describe(start)}, and may end ${this.#dialect.describe(end)}`,
      'Close in the template the tags, quotes and strings that it opens.',
    );
  }

  #error(code: TemplateErrorCode, place: Place, reason: string, hint?: string): TemplateError {
    return new TemplateError(code, reason, { place, hint, callers: this.#callers.toReversed() });
  }

  /** Recursive calls need the object before there is anything to put in it. */
  #newInstance(tree: Tree, start: Context): Instance<Context> {
    const template = { tree, steps: [], warnings: [] };
    const call = { template, startsInText: this.#dialect.isContent(start), callees: [] };
    return { call, end: start, opened: undefined, status: 'stale' };
  }
}
