/**
 * Fastify goes on to a request's next hook, and to its handler, unless `reply.sent` is true. That
 * is false while a page waits for its data or for an `onSend` hook, and stays false if the client
 * leaves. No hook can mend this, so such a reply gets its own `sent`, `send` and `then`.
 */
import type { FastifyReply } from 'fastify';
import { isClientLeft, isTemplateError } from '../http/index.ts';
import type { ViewScope } from './scope.ts';

/** What is known of a reply that renders. */
interface Claim {
  /** The registration whose error page answers for it. */
  scope: ViewScope;
  /** While it is `failing`, an error handler owes the answer. */
  stage: 'unanswered' | 'answered' | 'failing';
  /** Whether the code that answers may go on without waiting for the reply. */
  isUnawaited: boolean;
  /** Whether `send` and its hooks are running, which must find the reply unsent. */
  isInSend: boolean;
  /** What `send` was last given. If that is still an error when it goes out, nobody handled it. */
  payload: unknown;
  /** The `send` that ours replaced. */
  send: FastifyReply['send'] | undefined;
}

const CLAIM = Symbol('gopherview.claim');
type Claimed = FastifyReply & { [CLAIM]: Claim };

const claimOf = (reply: FastifyReply): Claim | undefined => (reply as Claimed)[CLAIM];

/** Notes that a scope renders for this reply. It changes nothing that Fastify sees. */
export function claim(reply: FastifyReply, scope: ViewScope, stage?: Claim['stage']): Claim {
  const known = ((reply as Claimed)[CLAIM] ??= {
    scope,
    stage: 'unanswered',
    isUnawaited: false,
    isInSend: false,
    payload: undefined,
    send: undefined,
  });
  known.scope = scope;
  known.stage = stage ?? known.stage;
  return known;
}

/** Makes a claimed reply's answer end the request's hooks, however late it goes out. */
export function hold(reply: FastifyReply): void {
  const known = claimOf(reply)!;
  if (!known.send) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on this reply
    known.send = reply.send;
    reply.send = send;
    reply.then = then;
  }
  if (known.stage !== 'unanswered') replaceSent(reply);
  // `handlerTimeout` spares a reply that is sent, so there it holds only while a hook returns.
  const isTimed = reply.routeOptions.handlerTimeout > 0;
  known.isUnawaited = !(isTimed && reply.request.signal.aborted);
  if (isTimed) afterPromises(() => (known.isUnawaited = false));
}

/** For Fastify's hooks: `reply.send(await reply.viewAsync(…))` calls the `send` that ours replaced. */
export function noteStage(reply: FastifyReply, stage: Claim['stage']): Claim | undefined {
  const known = claimOf(reply);
  if (known?.stage === 'unanswered') replaceSent(reply);
  if (known) known.stage = stage;
  return known;
}

/** An error handler must find the reply unsent, so a hook that has just rendered ends first. */
export function failLater(reply: FastifyReply, error: unknown): void {
  afterPromises(() => void reply.send(error));
}

/** By then Fastify has heard from an async hook that has just returned. */
const afterPromises = (run: () => void) => queueMicrotask(() => process.nextTick(run));

/** Async `onSend` hooks that have just been started go on before the code that sent does. */
export function letSendFinish(reply: FastifyReply): void {
  const known = claimOf(reply)!;
  known.isInSend = true;
  queueMicrotask(() => (known.isInSend = false));
}

const prototypeOf = (reply: FastifyReply) => Object.getPrototypeOf(reply) as FastifyReply;

/** This is slow, so it is left until a reply has an answer that has not gone out. */
const replaceSent = (reply: FastifyReply) =>
  Object.defineProperty(reply, 'sent', { configurable: true, get: sent });

function sent(this: Claimed): boolean {
  const { stage, isUnawaited, isInSend } = this[CLAIM];
  if (Reflect.get(prototypeOf(this), 'sent', this)) return true;
  if (isInSend || stage === 'unanswered') return false;
  // Over HTTP/2 it is the response's stream that knows.
  const { destroyed } = (this.raw as { stream?: { destroyed: boolean } }).stream ?? this.raw;
  return destroyed || (stage === 'answered' && isUnawaited);
}

function send(this: Claimed, ...args: unknown[]): FastifyReply {
  const known = this[CLAIM];
  const { stage, isInSend } = known;
  const [payload] = args;
  // Fastify sends undefined for an async handler that answered, but did not return the reply.
  if (stage === 'answered' && args.length > 0 && payload === undefined) return this;
  known.stage = payload instanceof Error ? 'failing' : 'answered';
  known.isInSend = true;
  try {
    if (isClientLeft(payload)) return this;
    if (isTemplateError(payload) && payload !== known.payload && !this.sent) this.code(500);
    known.payload = payload;
    return known.send!.call(this, payload);
  } finally {
    known.isInSend = isInSend;
    const isPending = stage === 'unanswered' && !this.raw.writableEnded;
    if (isPending) replaceSent(this);
    // This is the string from `viewAsync`. A handler that returns it never waits for the reply.
    if (isPending && known.stage === 'answered') {
      letSendFinish(this);
      afterPromises(() => (known.isUnawaited = false));
    }
  }
}

/** Code that awaits the reply waits for the response's end, and needs no holding back. */
function then(this: Claimed, ...args: Parameters<FastifyReply['then']>): void {
  this[CLAIM].isUnawaited = false;
  prototypeOf(this).then.apply(this, args);
}
