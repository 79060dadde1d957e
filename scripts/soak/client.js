import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expectedPage } from './site.js';

const TIMEOUT_MS = 30_000;

/** Sends an order. Gives as much of the response as the client stayed for, if it saw any. */
export async function send({ id, kind, isDropped }, port, agent) {
  const request = get({ host: '127.0.0.1', port, path: `/?id=${id}`, agent, timeout: TIMEOUT_MS });
  request.on('timeout', () => request.destroy(new Error('the server went silent')));
  // Errors that matter reach us through the awaits below.
  request.on('error', () => {});

  if (isDropped && kind === 'loaded') {
    // Its loader never ends, so no byte is due.
    await once(request, 'finish');
    await sleep(5);
    return void request.destroy();
  }
  const [response] = await once(request, 'response');
  // A slow reader: the page waits in the server's memory while others are rendered.
  if (kind === 'huge') await sleep(50);
  const chunks = [];
  for await (const chunk of response) {
    chunks.push(chunk);
    if (isDropped) break;
  }
  if (isDropped) request.destroy();
  // As a stream, so that a character which the drop cut in two is held back.
  const body = new TextDecoder().decode(Buffer.concat(chunks), { stream: isDropped });
  return { status: response.statusCode, type: response.headers['content-type'], body };
}

/** Throws unless this is the order's own page, under one of the versions that it may have. */
export function verify(order, { status, type, body }, versions) {
  if (status !== (order.fault ? 500 : 200)) throw new Error(`its status is ${status}`);
  if (type !== 'text/html; charset=utf-8') throw new Error(`its type is ${type}`);

  const version = Number(/^<html data-version="(\d+)"/.exec(body)?.[1]);
  if (!versions.includes(version)) {
    throw new Error(`it is not of version ${versions.join(' or ')}: ${body.slice(0, 80)}`);
  }
  const actual = body.replace(/(<script nonce="\w+">).+?(<\/script>)/, '$1$2');
  const whole = expectedPage(order, version);
  const expected = order.isDropped ? whole.slice(0, actual.length) : whole;
  if (actual === expected) return;

  let at = 0;
  while (actual[at] === expected[at]) at++;
  const near = (text) => text.slice(Math.max(0, at - 40), at + 40);
  throw new Error(
    `it differs at ${at}\n  got:      ${near(actual)}\n  expected: ${near(expected)}`,
  );
}
