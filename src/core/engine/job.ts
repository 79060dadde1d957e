import type { RenderOptions } from '../options.ts';
import { Located } from '../runtime/failure.ts';
import { decode, joinPieces, type Piece } from '../runtime/pieces.ts';
import type { Page, Program } from '../runtime/program.ts';
import type { PartCall, Render } from '../runtime/render.ts';
import { mustAwait, type LoaderTable } from './loaders.ts';
import { defersIn, Loading } from './loading.ts';
import { nonceOf, streamOf } from './stream.ts';
import { abortError, Waiting } from './waiting.ts';

/** A whole page, or the stream of one that has deferred parts. */
export type Body = Uint8Array | ReadableStream<Uint8Array>;

/**
 * How a job treats loaders and deferred parts. With `gathered` a deferred part may fail alone, as
 * in a stream, but the page waits for it and has it in its place.
 */
export type Mode = 'synchronous' | 'in place' | 'gathered' | 'streaming';

/** One render of a page, from its first byte to the form in which it is handed out. */
export class Job {
  readonly #render: Render;
  readonly #page: Page;
  readonly #loaders: LoaderTable;
  readonly #options: RenderOptions;
  readonly #mode: Mode;
  readonly #signalOf: (() => AbortSignal) | undefined;
  // Most pages wait for nothing, so these are made only when needed.
  #waiting: Waiting | undefined;
  #loading: Loading | undefined;

  constructor(
    render: Render,
    loaders: LoaderTable,
    options: RenderOptions,
    mode: Mode,
    signalOf?: () => AbortSignal,
  ) {
    this.#render = render;
    this.#page = render.page!;
    this.#loaders = loaders;
    this.#options = options;
    this.#mode = mode;
    this.#signalOf = signalOf;
    render.parts = this;
  }

  /** Prints all that needs no waiting. */
  start(programs: readonly Program[], fragment?: RenderOptions['fragment']): this {
    const render = this.#render;
    const { name } = this.#page;
    const { signal, layout } = this.#options;
    render.isExcerpt = fragment !== undefined || layout === false;
    if (signal?.aborted) throw abortError(signal.reason, name);
    const loader = this.#loaders.ofPage(this.#page, fragment);
    const print = (dot: unknown) => {
      render.data = dot;
      if (loader) render.documentStart = render.progress();
      for (const program of programs) render.run(program, dot, 0);
    };
    if (loader && this.#mode === 'synchronous') throw mustAwait('this page', { file: name });
    try {
      render.pass(name, () =>
        loader ? this.#load().load(loader, render.data, name, name, print) : print(render.data),
      );
    } catch (error) {
      this.#waiting?.fail(this.#waiting.page, error as Error);
      throw error;
    }
    return this;
  }

  intercepts(tag: string, deferred: boolean): boolean {
    const { byName } = this.#loaders;
    return (deferred && defersIn(this.#mode)) || (byName.size > 0 && byName.has(tag));
  }

  run(call: PartCall): void {
    if (this.#mode !== 'synchronous') return this.#load().run(call);
    throw new Located(mustAwait(`<${call.tag}>`, { place: call.place }));
  }

  text(): string {
    return this.#render.takeText();
  }

  bytes(): Uint8Array {
    return this.#render.takeBytes();
  }

  async loadedText(): Promise<string> {
    return this.#waiting ? decode(joinPieces(await this.#pieces())) : this.text();
  }

  async stream(): Promise<ReadableStream<Uint8Array>> {
    return this.#streamOf(await this.#pieces());
  }

  /** Bytes at once where it can, and a stream only where a part is deferred. */
  body(): Uint8Array | Promise<Body> {
    if (!this.#waiting) return this.bytes();
    return this.#pieces().then((pieces) =>
      this.#loading!.defers ? this.#streamOf(pieces) : joinPieces(pieces),
    );
  }

  async #pieces(): Promise<Piece[]> {
    const pieces = this.#render.takePieces();
    await this.#waiting?.page.finished();
    if (this.#mode === 'gathered') await this.#loading?.gathered();
    return this.#render.arrange(pieces);
  }

  #streamOf(pieces: Piece[]): ReadableStream<Uint8Array> {
    return streamOf(pieces, {
      render: this.#render,
      nonce: nonceOf(this.#options),
      cancel: (reason) => this.#waiting?.abort(reason, this.#page.name),
      failure: () => this.#waiting?.page.error,
    });
  }

  #load(): Loading {
    const [render, options] = [this.#render, this.#options];
    this.#waiting ??= new Waiting(render.limits, () => {
      const signals = [options.signal, this.#signalOf?.()].filter((each) => each !== undefined);
      return signals.length > 1 ? AbortSignal.any(signals) : signals[0];
    });
    this.#loading ??= new Loading(render, this.#loaders.byName, this.#waiting, options, this.#mode);
    return this.#loading;
  }
}
