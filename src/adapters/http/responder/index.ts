/**
 * Answers a request with a page, in terms of no framework and no platform. It owns locals,
 * `renderOptions`, partial requests, nonces, the content type and error pages.
 *
 * An adapter describes the request as a `Visit`, asks for an `Answer`, and sends that:
 *
 * - `page` is for an adapter that sends the body. It answers or throws at once, with no promise,
 *   unless something must be waited for. The body is a stream only if a part is deferred.
 * - `wholePage` is for one that hands the page to other code to send. The body is always bytes.
 * - `text` is for output that may not be the response at all, such as an email.
 *
 * These log nothing when they fail. The error goes to the application's handlers first, and
 * `failure` gives the answer if none of them takes it.
 *
 * An adapter over Node's HTTP server imports all that it needs from `../index.ts`.
 */
import type { ViewEngine } from '../../../core/engine/engine.ts';
import type { Body, Mode } from '../../../core/engine/job.ts';
import type { TemplateError } from '../../../core/errors.ts';
import type { RenderOptions } from '../../../core/options.ts';
import { decode, encode } from '../../../core/runtime/pieces.ts';
import { splitName, type LayoutChoice } from '../../../core/runtime/program.ts';
import { developmentPage, DEVELOPMENT_POLICY } from './development-page.ts';
import type { ResponderOptions } from './options.ts';
import { hasFrame, isSwapped, LAYOUT_HEADERS, SWAP_HEADERS, wantsNoLayout } from './partial.ts';
import { FOR_ERROR_PAGE, RequestOptions } from './request-options.ts';
import { andThen, varyWith, type Answer, type Visit } from './visit.ts';

type Given = RenderOptions | undefined;
type Delivery = Exclude<Mode, 'synchronous'>;

export const HTML_TYPE = 'text/html; charset=utf-8';

/** All that a client is told of a failure in production. */
export const PLAIN_FAILURE = 'Internal Server Error';

/** What the route has set describes the page that failed, not the one sent in its place. */
const FAILURE_HEADERS = {
  ETag: undefined,
  'Last-Modified': undefined,
  'Content-Disposition': undefined,
  'Content-Length': undefined,
  'Cache-Control': 'no-store',
};

export class Responder<Request extends object, Visiting extends Visit<Request> = Visit<Request>> {
  readonly engine: ViewEngine;
  readonly #requestOptions: RequestOptions<Request>;
  readonly #errorPage: string | undefined;
  readonly #htmx: boolean;
  readonly #production: boolean;

  constructor(engine: ViewEngine, options: ResponderOptions<Request>, production: boolean) {
    this.engine = engine;
    this.#requestOptions = new RequestOptions(options);
    this.#errorPage = options.errorPage;
    this.#htmx = options.htmx === true;
    this.#production = production;
  }

  page(visit: Visiting, name: string, data: unknown, given?: Given): Answer | Promise<Answer> {
    return this.answer(visit, name, data, given, isSwapped(visit) ? 'gathered' : 'streaming');
  }

  async wholePage(
    visit: Visiting,
    name: string,
    data: unknown,
    given?: Given,
    mode: Exclude<Delivery, 'streaming'> = 'in place',
  ) {
    return (await this.answer(visit, name, data, given, mode)) as Answer<Uint8Array>;
  }

  async text(visit: Visiting, name: string, data: unknown, given?: Given): Promise<string> {
    const options = await this.#requestOptions.for(visit, given);
    return decode((await this.#render(visit, name, data, options, 'in place')) as Uint8Array);
  }

  /** As `text`, from source in place of a page's name. */
  async source(visit: Visiting, source: string, data: unknown, given?: Given): Promise<string> {
    return this.engine.renderSource(source, data, await this.#requestOptions.for(visit, given));
  }

  /** Whether `failure` has more to show than a plain 500. `production` adds to the responder's. */
  hasErrorPage(production = false): boolean {
    return this.#errorPage !== undefined || !(production || this.#production);
  }

  /** The answer for a failed render, which the caller logs. It never rejects. */
  async failure(visit: Visiting, error: TemplateError, production = false) {
    const shown = production || this.#production ? undefined : error;
    try {
      if (this.#errorPage !== undefined) {
        const data = { status: 500, error: shown };
        const page = await this.wholePage(visit, this.#errorPage, data, FOR_ERROR_PAGE);
        return failed(page.body, page.headers);
      }
      if (shown) {
        const headers = {
          'Content-Type': HTML_TYPE,
          'Content-Security-Policy': DEVELOPMENT_POLICY,
        };
        return failed(encode(await this.developmentPage(visit, shown)), headers);
      }
    } catch (second) {
      if (!visit.signal().aborted) visit.log(second as Error);
    }
    return failed(encode(PLAIN_FAILURE), { 'Content-Type': 'text/plain; charset=utf-8' });
  }

  protected developmentPage(_visit: Visiting, error: TemplateError): string | Promise<string> {
    return developmentPage(error);
  }

  protected answer(visit: Visiting, name: string, data: unknown, given: Given, mode: Delivery) {
    const mayChoose = this.#htmx && given?.layout === undefined;
    return andThen(this.#requestOptions.for(visit, given), (options) => {
      const wantsPiece = mayChoose && wantsNoLayout(visit);
      const type = this.#typeOf(name, wantsPiece ? false : options.layout);
      const choosesLayout = mayChoose && type === HTML_TYPE;
      const body =
        choosesLayout && wantsPiece
          ? this.#renderPiece(visit, name, data, options, mode)
          : this.#render(visit, name, data, options, mode);
      return andThen(body, (body): Answer => {
        const headers: Answer['headers'] = {};
        // The one place where a page gets its type. A type that the route set is its own page's.
        const isTyped = given !== FOR_ERROR_PAGE && visit.responseHeader('content-type');
        if (!isTyped) headers['Content-Type'] = type;
        const read = choosesLayout ? [...LAYOUT_HEADERS] : [];
        if (!(body instanceof Uint8Array)) read.push(...SWAP_HEADERS);
        if (read.length > 0) headers.Vary = varyWith(visit.responseHeader('vary'), read);
        return { headers, body, options };
      });
    });
  }

  /** A name or a layout of the wrong type is left for the render to refuse. */
  #typeOf(name: string, layout: LayoutChoice): string {
    const { pages } = this.engine;
    const isSound = typeof name === 'string' && (!layout || typeof layout === 'string');
    if (!pages.hasFormats || !isSound) return HTML_TYPE;
    return `${pages.page(splitName(name)[0], layout).mediaType}; charset=utf-8`;
  }

  #render(visit: Visiting, name: string, data: unknown, options: RenderOptions, mode: Delivery) {
    return this.engine.renderBody(name, data, options, mode, () => visit.signal());
  }

  /** The page without its layout, unless only the layout has what a Turbo Frame looks for. */
  #renderPiece(visit: Visiting, name: string, data: unknown, all: RenderOptions, mode: Delivery) {
    const bare = this.#render(visit, name, data, { ...all, layout: false }, mode);
    const frame = visit.requestHeader('turbo-frame');
    if (!frame || isFragment(name, all)) return bare;
    const serves = (body: Body) => hasFrame(decode(body as Uint8Array), frame);
    return andThen(bare, (piece) =>
      serves(piece)
        ? piece
        : andThen(this.#render(visit, name, data, all, mode), (whole) =>
            serves(whole) ? whole : piece,
          ),
    );
  }
}

export function isFragment(name: string, options: Given): boolean {
  return name.includes('#') || options?.fragment !== undefined;
}

function failed(body: Uint8Array, headers: Answer['headers']): Answer<Uint8Array> {
  return { status: 500, headers: { ...FAILURE_HEADERS, ...headers }, body };
}
