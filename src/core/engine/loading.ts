/**
 * Runs loaders without making templates asynchronous. Where a loader has to wait, the render
 * leaves a hole and carries on, so every loader that it reaches is in flight at once.
 */
import { TemplateError } from '../errors.ts';
import type { LoadContext, Loader, RenderOptions } from '../options.ts';
import { slotKey } from '../runtime/calls.ts';
import { Located, messageOf } from '../runtime/failure.ts';
import { forgetFindings } from '../runtime/findings.ts';
import type { Hole, Piece } from '../runtime/pieces.ts';
import type { Children } from '../runtime/program.ts';
import type { PartCall, Render } from '../runtime/render.ts';
import { isThenable } from '../runtime/values.ts';
import { withLoaded } from './dot.ts';
import type { Mode } from './job.ts';
import { locatedAt, type Group, type WaitOrigin, type Waiting } from './waiting.ts';

export type Loaders = ReadonlyMap<string, Loader>;

export const defersIn = (mode: Mode) => mode === 'streaming' || mode === 'gathered';

export class Loading {
  /** Whether the output has a deferred part in it. */
  defers = false;
  readonly #render: Render;
  readonly #loaders: Loaders;
  readonly #waiting: Waiting;
  readonly #options: RenderOptions;
  readonly #mode: Mode;
  /** The deferred parts that the page waits for. */
  readonly #gathering: Promise<unknown>[] = [];
  /** The group of the pass in progress. */
  #group: Group;

  constructor(
    render: Render,
    loaders: Loaders,
    waiting: Waiting,
    options: RenderOptions,
    mode: Mode,
  ) {
    this.#render = render;
    this.#loaders = loaders;
    this.#waiting = waiting;
    this.#options = options;
    this.#mode = mode;
    this.#group = waiting.page;
  }

  /** Prints a part whose tag the render has reached. */
  run(call: PartCall): void {
    if (call.deferred && defersIn(this.#mode)) this.#defer(call);
    else this.#runInPlace(call);
  }

  /** Waits until each deferred part is in its place, those within others too. */
  async gathered(): Promise<void> {
    for (const part of this.#gathering) await part;
    await this.#waiting.page.finished();
  }

  /**
   * Calls `print` with the loader's result over `data`: now, or into a hole once it has come.
   * Gives true in the second case.
   */
  load(
    loader: Loader,
    data: unknown,
    origin: WaitOrigin,
    name: string,
    print: (dot: unknown) => void,
  ) {
    const group = this.#group;
    const failure = (cause: unknown) => {
      const reason = `the loader of ${name} failed: ${messageOf(cause)}`;
      return new TemplateError('thrown', reason, { ...locatedAt(origin), cause });
    };
    let result: unknown;
    try {
      result = loader((data ?? {}) as Record<string, unknown>, this.#contextFor(group));
      forgetFindings();
    } catch (cause) {
      throw new Located(failure(cause));
    }
    if (!isThenable(result)) {
      print(withLoaded(data, result));
      return false;
    }
    const hole: Hole = { pieces: [] };
    const promise = Promise.resolve(result).catch((cause) => Promise.reject(failure(cause)));
    this.#waiting.add(group, origin, promise, (loaded) => {
      hole.pieces = this.#pass(group, origin, () => print(withLoaded(data, loaded)));
    });
    this.#render.append(hole);
    return true;
  }

  #contextFor(group: Group): LoadContext {
    const { request, locals = {} } = this.#options;
    let signal: AbortSignal | undefined;
    return {
      request,
      locals: locals as LoadContext['locals'],
      get signal() {
        return (signal ??= group.signal());
      },
    };
  }

  #runInPlace({ tag, place, routine, props, depth, children }: PartCall): void {
    const print = (dot: unknown) => routine.run(this.#render, dot, routine, depth, children);
    const loader = this.#loaders.get(tag);
    if (!loader) return print(props);
    const waits = this.load(loader, props, place, `<${tag}>`, print);
    if (waits && children) children = this.#printedAhead(children, depth);
  }

  /** Children see nothing of their host's data, so their own loaders can start beside its. */
  #printedAhead(children: Children, depth: number): Children {
    const render = this.#render;
    const fills = { ...children.fills };
    for (const [key, fill] of Object.entries(fills)) {
      if (!fill?.certain) continue;
      const start = render.progress();
      fill.run(render, children, depth + 1);
      const pieces = render.takeBackPieces(start);
      fills[key] = { ...fill, run: () => pieces.forEach((piece) => render.append(piece)) };
    }
    return { ...children, fills };
  }

  #defer(call: PartCall): void {
    const parent = this.#group;
    const content = this.#later(parent, call, () => this.#runInPlace(call))
      .catch((error: Error) => {
        this.#report(parent, error);
        return parent.failed ? [] : this.#later(parent, call, () => this.#fill(call, 'error'));
      })
      .catch((error: Error) => {
        this.#report(parent, error);
        return [];
      });
    if (this.#mode === 'gathered') {
      const hole: Hole = { pieces: [] };
      this.#gathering.push(content.then((pieces) => (hole.pieces = pieces)));
      return this.#render.append(hole);
    }
    this.defers = true;
    const start = this.#render.progress();
    this.#fill(call, 'fallback');
    const pieces = this.#render.takeBackPieces(start);
    this.#render.append({ pieces, deferred: { tag: call.tag, content } });
  }

  /** Prints after the present pass, in a group whose failure leaves `parent` standing. */
  async #later(parent: Group, { place }: PartCall, print: () => void): Promise<Piece[]> {
    const group = parent.child();
    let pieces: Piece[] = [];
    this.#waiting.add(group, place, Promise.resolve(), () => {
      pieces = this.#pass(group, place, print);
    });
    await group.finished();
    return pieces;
  }

  #fill({ children, depth }: PartCall, slot: string): void {
    children?.fills[slotKey(slot)]?.run(this.#render, children, depth);
  }

  #report(parent: Group, error: Error): void {
    // Then the part was only called off, and the parent's own failure is the one to hear of.
    if (parent.failed) return;
    try {
      (this.#options.onLateError ?? console.error)(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }

  #pass(group: Group, origin: WaitOrigin, print: () => void): Piece[] {
    this.#group = group;
    this.#render.pass(origin, print);
    return this.#render.takePieces();
  }
}
