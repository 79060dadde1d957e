import type { TemplateError } from '../errors.ts';
import type { RenderOptions } from '../options.ts';
import type { RenderView } from './typed-views.ts';

/** Renders pages by name: `page.html`, or `page.html#row` for one block of it. */
export interface Engine {
  render: RenderView<string>;
  /** The page as UTF-8, in a buffer of its own. This is the fastest way to render. */
  renderBytes: RenderView<Uint8Array>;
  /** Runs loaders, and renders deferred parts in place. */
  renderAsync: RenderView<Promise<string>>;
  /** Resolves once all but the deferred parts is rendered. Those follow as they finish. */
  renderStream: RenderView<Promise<ReadableStream<Uint8Array>>>;
  /** Renders a source as though it were a page at the root. Never pass what a visitor wrote. */
  renderSource(source: string, data?: unknown, options?: RenderOptions): string;
  /** Compiles every page, and gives all the faults found. */
  check(): TemplateError[];
  /** Swaps in the files on disk. If one does not compile, it throws and the old pages stay. */
  reload(): void;
}
