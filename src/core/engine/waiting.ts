/** Keeps track of what one render waits for, and gives up on it when it must. */
import { TemplateError } from '../errors.ts';
import { pastLimit, type Limits } from '../limits.ts';
import type { Place } from '../source.ts';

/** A part's tag, or the name of a page. */
export type WaitOrigin = Place | string;

export const locatedAt = (origin: WaitOrigin) =>
  typeof origin === 'string' ? { file: origin } : { place: origin };

/** Loaders that succeed or fail together: the page's, or those of one deferred part. */
export class Group {
  pending = 0;
  readonly #controllers: AbortController[] = [];
  readonly #children: Group[] = [];
  #error: Error | undefined;
  #settle: { resolve(): void; reject(error: Error): void } | undefined;

  get error(): Error | undefined {
    return this.#error;
  }

  get failed(): boolean {
    return this.#error !== undefined;
  }

  /** A group that fails with this one, but not the other way round. */
  child(): Group {
    const child = new Group();
    this.#children.push(child);
    return child;
  }

  /** One signal for each loader, since Node warns of a leak when many listen to one. */
  signal(): AbortSignal {
    const controller = new AbortController();
    if (this.#error) controller.abort(this.#error);
    else this.#controllers.push(controller);
    return controller.signal;
  }

  finishOne(): void {
    if (--this.pending === 0) this.#settle?.resolve();
  }

  fail(error: Error): void {
    if (this.#error) return;
    this.#error = error;
    this.#settle?.reject(error);
    for (const controller of this.#controllers) controller.abort(error);
    for (const child of this.#children) child.fail(error);
  }

  finished(): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#error) reject(this.#error);
      else if (this.pending === 0) resolve();
      else this.#settle = { resolve, reject };
    });
  }
}

interface Wait {
  readonly group: Group;
  readonly origin: WaitOrigin;
}

/** The longest delay that a timer takes. */
const LONGEST_TIMER = 2 ** 31 - 1;

export class Waiting {
  readonly page = new Group();
  readonly #limits: Limits;
  readonly #signalOf: () => AbortSignal | undefined;
  readonly #waits = new Set<Wait>();
  #stopWatching: (() => void) | undefined;

  /** `signalOf` is asked only once there is something to wait for. */
  constructor(limits: Limits, signalOf: () => AbortSignal | undefined) {
    this.#limits = limits;
    this.#signalOf = signalOf;
  }

  /** Calls `resume` with the promise's value, unless the group has failed by then. */
  add(
    group: Group,
    origin: WaitOrigin,
    promise: Promise<unknown>,
    resume: (value: unknown) => void,
  ) {
    const wait = { group, origin };
    group.pending++;
    this.#waits.add(wait);
    promise
      .then((value) => {
        if (!group.failed) resume(value);
        this.#waits.delete(wait);
        group.finishOne();
        if (this.#waits.size === 0) this.#release();
      })
      .catch((error: Error) => this.fail(group, error));
    if (group.failed) this.#waits.delete(wait);
    else if (!this.#stopWatching) this.#watch(origin);
  }

  fail(group: Group, error: Error): void {
    if (group.failed) return;
    group.fail(error);
    for (const wait of this.#waits) if (wait.group.failed) this.#waits.delete(wait);
    if (this.#waits.size === 0) this.#release();
  }

  abort(cause: unknown, origin: WaitOrigin): void {
    this.fail(this.page, abortError(cause, origin));
  }

  #watch(origin: WaitOrigin): void {
    const signal = this.#signalOf();
    const abort = () => this.abort(signal!.reason, origin);
    const delay = Math.min(this.#limits.loadTimeout, LONGEST_TIMER);
    const timer = setTimeout(() => this.#timeOut(), delay);
    signal?.addEventListener('abort', abort);
    this.#stopWatching = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    };
    if (signal?.aborted) abort();
  }

  #timeOut(): void {
    const reason = pastLimit('this loader took too long', 'loadTimeout', this.#limits);
    for (const { group, origin } of this.#waits) {
      this.fail(group, new TemplateError('limit', reason, locatedAt(origin)));
    }
  }

  #release(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }
}

export function abortError(cause: unknown, origin: WaitOrigin): TemplateError {
  return new TemplateError('aborted', 'the render was aborted', { ...locatedAt(origin), cause });
}
