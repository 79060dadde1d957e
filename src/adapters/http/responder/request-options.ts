/** Works out a render's options from the adapter's, the request's and its own. */
import { nonceOf, scriptNonce } from '../../../core/engine/stream.ts';
import { TemplateError } from '../../../core/errors.ts';
import type { RenderOptions } from '../../../core/options.ts';
import { messageOf } from '../../../core/runtime/failure.ts';
import { isThenable } from '../../../core/runtime/values.ts';
import { optionError } from '../../../core/settings.ts';
import type { ResponderOptions } from './options.ts';
import { andThen, type Visit } from './visit.ts';

type Absent = null | undefined;
type Shared = RenderOptions | Absent;

/** The error page's own options. They leave out those that only suit the page that failed. */
export const FOR_ERROR_PAGE: RenderOptions = {};

export class RequestOptions<Request extends object> {
  readonly #options: ResponderOptions<Request>;
  /** What `renderOptions` gave, since a request may render more than once. */
  readonly #given = new WeakMap<Request, Shared | Promise<Shared>>();

  constructor(options: ResponderOptions<Request>) {
    this.#options = options;
  }

  for(
    visit: Visit<Request>,
    own: RenderOptions | undefined,
  ): RenderOptions | Promise<RenderOptions> {
    const { request } = visit;
    const { locals } = this.#options;
    // One after the other, as middleware would run: `renderOptions` may read what `locals` loads.
    return andThen(locals && called('locals', locals, request), (given) =>
      andThen(this.#sharedBy(request), (shared) => combined(visit, given, shared, own)),
    );
  }

  #sharedBy(request: Request): Shared | Promise<Shared> {
    const { renderOptions } = this.#options;
    if (!renderOptions) return undefined;
    if (!this.#given.has(request)) {
      this.#given.set(request, called('renderOptions', renderOptions, request));
    }
    return this.#given.get(request);
  }
}

/** What one of the application's functions gives. A failure is always a rejected promise. */
function called<Request, Value>(
  name: string,
  give: (request: Request) => Value | PromiseLike<Value>,
  request: Request,
): Value | Promise<Value> {
  const failed = (cause: unknown) => {
    const reason = `the ${name} function failed: ${messageOf(cause)}`;
    return Promise.reject(new TemplateError('thrown', reason, { cause }));
  };
  try {
    const value = give(request);
    return isThenable(value) ? Promise.resolve(value as Promise<Value>).catch(failed) : value;
  } catch (cause) {
    return failed(cause);
  }
}

function combined(visit: Visit, locals: object | Absent, shared: Shared, own?: RenderOptions) {
  const all: RenderOptions = { request: visit.request, onLateError: visit.log };
  if (shared) {
    if (typeof shared !== 'object') {
      throw optionError("renderOptions must give an object, such as { layout: 'main' }");
    }
    assignDefined(all, shared);
    if (own === FOR_ERROR_PAGE) all.fragment = all.signal = undefined;
  }
  if (own) assignDefined(all, own);
  if (shared?.funcs && own?.funcs) all.funcs = { ...shared.funcs, ...own.funcs };
  all.locals = merged(merged(merged(locals, shared?.locals), visit.locals), own?.locals);
  const nonce = nonceOf(all) ?? scriptNonce(visit.nonce) ?? nonceInPolicy(visit);
  if (nonce !== undefined) all.nonce = nonce as string;
  return all;
}

function assignDefined(target: object, source: object): void {
  for (const [name, value] of Object.entries(source)) {
    if (value !== undefined) Reflect.set(target, name, value);
  }
}

/** The directives that can govern a script, of which the first that a policy has counts. */
const SCRIPT_DIRECTIVES = ['script-src-elem', 'script-src', 'default-src'].map(
  (name) => new RegExp(`(?:^|[;,])\\s*${name}\\s[^;,]*`, 'i'),
);

/** Finds the nonce under whatever name the application keeps it. */
function nonceInPolicy(visit: Visit): string | undefined {
  const policy = visit.responseHeader('content-security-policy');
  if (!policy?.includes("'nonce-")) return undefined;
  const directive = SCRIPT_DIRECTIVES.map((each) => each.exec(policy)).find(Boolean);
  return directive?.[0].match(/'nonce-([^']+)'/)?.[1];
}

/** `over` on top of `under`. Most requests have no locals, and then dot is not copied. */
export function merged(under: object | Absent, over: object | Absent): object | undefined {
  if (!hasKeys(under)) return hasKeys(over) ? over : undefined;
  return hasKeys(over) ? { ...under, ...over } : under;
}

function hasKeys(locals: object | Absent): locals is object {
  for (const key in locals) if (Object.hasOwn(locals, key)) return true;
  return false;
}
