import type { Mode } from '../../core/engine/job.ts';
import type { TemplateError } from '../../core/errors.ts';
import type { EngineOptions, RenderOptions } from '../../core/options.ts';
import type { HasHeaders, NodeVisit } from './connection.ts';
import { LiveReload } from './live-reload.ts';
import { engineFor, type AdapterOptions } from './options.ts';
import { scriptTag, withScript } from './reload-script.ts';
import { developmentPage } from './responder/development-page.ts';
import { isFragment, Responder } from './responder/index.ts';
import { nodeEnv } from './responder/options.ts';
import { wantsNoLayout } from './responder/partial.ts';
import { andThen, type Answer } from './responder/visit.ts';

export type ViewCall = [name: string, data?: unknown, options?: RenderOptions | undefined];

/** What a framework's own settings bring. */
interface Host {
  defaults?: EngineOptions;
  production?: boolean;
  /** For responders whose pages share one reload route. */
  live?: LiveReload;
}

/** The responder, with what only Node can add: an engine over files, and live reload. */
export class NodeResponder<Request extends HasHeaders> extends Responder<
  Request,
  NodeVisit<Request>
> {
  /** Set if live reload is on. The adapter then has it serve `RELOAD_PATH`. */
  readonly live: LiveReload | undefined;

  constructor(options: AdapterOptions<Request>, host: Host = {}) {
    const production = host.production === true || nodeEnv() === 'production';
    super(engineFor(options, host.defaults), options, production);
    if (options.liveReload && !production) this.live = host.live ?? new LiveReload();
  }

  /** Gives the page to `send`, or a failure of either to `fail`. It waits only if it must. */
  deliver(
    visit: NodeVisit<Request>,
    [name, data, given]: ViewCall,
    send: (answer: Answer) => void,
    fail: (error: Error) => void,
  ): void {
    try {
      const sent = andThen(this.page(visit, name, data, given), send);
      if (sent instanceof Promise) sent.catch(fail);
    } catch (error) {
      fail(error as Error);
    }
  }

  /** Sets the page's headers, and gives it as a string for other code to send. */
  async pageText(visit: NodeVisit<Request>, [name, data, given]: ViewCall): Promise<string> {
    const answer = this.answer(visit, name, data, given, 'in place');
    return visit.textOf((answer instanceof Promise ? await answer : answer) as Answer<Uint8Array>);
  }

  protected override answer(
    visit: NodeVisit<Request>,
    name: string,
    data: unknown,
    given: RenderOptions | undefined,
    mode: Exclude<Mode, 'synchronous'>,
  ): Answer | Promise<Answer> {
    if (!this.live) return super.answer(visit, name, data, given, mode);
    // The version is taken before the render, so that an edit during it is not missed.
    return this.live.version(this.engine, visit).then(async (version) => {
      const answer = await super.answer(visit, name, data, given, mode);
      const { headers, body, options } = answer;
      const type = headers['Content-Type'] ?? visit.responseHeader('content-type')!;
      if (isFragment(name, options) || wantsNoLayout(visit) || !/^text\/html/i.test(type))
        return answer;
      return { ...answer, body: withScript(body, scriptTag(visit.base, version, options?.nonce)) };
    });
  }

  protected override async developmentPage(visit: NodeVisit<Request>, error: TemplateError) {
    const version = await this.live?.version(this.engine, visit);
    return developmentPage(error, version && scriptTag(visit.base, version));
  }
}
