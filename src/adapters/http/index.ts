/**
 * What an adapter over Node's HTTP server builds on. `responder/index.ts` says what each of the
 * responder's methods is for.
 *
 *     checkOptions(options);
 *     const responder = new NodeResponder(options);
 *
 *     const visit = new NodeVisit({ request, reply, raw, locals, nonce, base, log });
 *     responder.deliver(visit, [name, data], (answer) => send(visit.bodyOf(answer)), fail);
 *
 * An error for which `isClientLeft` holds is dropped. Any other goes to the framework. If no
 * handler takes it and `responder.hasErrorPage()`, send `await responder.failure(visit, error)`.
 */
export { isClientLeft, NodeVisit, serverOf } from './connection.ts';
export { LiveReload } from './live-reload.ts';
export { NodeResponder, type ViewCall } from './node-responder.ts';
export { checkOptions, refuseRequestOptions, type AdapterOptions } from './options.ts';
export { RELOAD_PATH } from './reload-script.ts';
export { HTML_TYPE, PLAIN_FAILURE } from './responder/index.ts';
export { merged } from './responder/request-options.ts';
export { isTemplateError, type Answer } from './responder/visit.ts';
