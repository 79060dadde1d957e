import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineWith, gate, located, settle } from './support.ts';

const feed = (id) =>
  `<x-feed defer :id="${id}"><i slot="fallback">wait ${id}</i><b slot="error">sorry ${id}</b></x-feed>`;
const PAGE = `<html><body>${feed(1)}${feed(2)}<p>end</p></body></html>`;
const PARTS = { 'x-feed': 'feed {{.id}}{{.text}}' };

async function open(page = PAGE, options = {}) {
  const { calls, load } = gate();
  const errors = [];
  const engine = engineWith(page, PARTS, { load: { 'x-feed': load } });
  const onLateError = (error) => errors.push(error);
  const stream = await engine.renderStream('page.html', {}, { onLateError, ...options });
  const reader = stream.getReader();
  const next = async () => new TextDecoder().decode((await reader.read()).value);
  await settle();
  return { calls, errors, reader, next };
}

test('the page goes first with its fallbacks, and each part follows as it finishes', async () => {
  const { calls, reader, next } = await open();
  const page = await next();
  assert.match(
    page,
    /^<html><body><x-feed>.*<i slot="fallback">wait 1<\/i><\/x-feed>.*wait 2.*<p>end<\/p>$/,
  );
  assert.doesNotMatch(page, /sorry|defer[ >]/);
  calls[1].resolve({ text: '<' });
  assert.match(await next(), /feed 2&lt;.*<script>/);
  calls[0].resolve();
  assert.match(await next(), /feed 1/);
  assert.equal(await next(), '</body></html>');
  assert.equal((await reader.read()).done, true);
});

test('the script takes a nonce, from the options or the locals', async () => {
  for (const options of [{ nonce: 'a"b' }, { locals: { nonce: 'a"b' } }]) {
    const { calls, reader, next } = await open(feed(1), options);
    await next();
    calls[0].resolve();
    assert.match(await next(), /<script nonce="a&#34;b">/);
    await reader.cancel();
  }
});

test('a late failure is logged, shows the error child, and spares the rest', async () => {
  const { calls, errors, next } = await open();
  await next();
  calls[0].reject(new Error('secret'));
  const chunk = await next();
  assert.match(chunk, /<b slot="error">sorry 1<\/b>/);
  assert.doesNotMatch(chunk, /secret/);
  assert.equal(errors.length, 1);
  located('thrown', 'page.html:1:13', /secret/)(errors[0]);
  assert.equal(calls[1].context.signal.aborted, false);
  calls[1].resolve();
  assert.match(await next(), /feed 2/);
  assert.equal(await next(), '</body></html>');
});

test('a failure in the rest of the page comes before any byte', async () => {
  await assert.rejects(open(`${feed(1)}{{len 1}}`), { code: 'value' });
  await settle();
});

test('a part that has finished waits until the reader asks for it', async () => {
  const { calls, next } = await open();
  for (const { resolve } of calls) resolve();
  await settle();
  const chunks = [await next(), await next(), await next()];
  assert.deepEqual(
    chunks.map((chunk) => chunk.match(/feed \d/g)),
    [null, ['feed 1'], ['feed 2']],
  );
});

test('a reader that leaves aborts the loaders, and nothing is logged', async () => {
  const { calls, errors, reader, next } = await open();
  await next();
  await reader.cancel();
  assert.deepEqual(
    calls.map(({ context }) => context.signal.aborted),
    [true, true],
  );
  calls[0].reject(new Error('aborted'));
  await settle();
  assert.deepEqual(errors, []);
});

test('renderAsync prints the part in place, without its stand-ins', async () => {
  const engine = engineWith(feed(1), PARTS, { load: { 'x-feed': async () => ({ text: '!' }) } });
  assert.equal(await engine.renderAsync('page.html'), '<x-feed>feed 1!</x-feed>');
});

test('in place, a stand-in is printed only where the part has its slot', async () => {
  const render = (part) => engineWith(feed(1), { 'x-feed': part }).renderAsync('page.html');
  const shadow = (content) => `<template shadowrootmode="open">${content}</template>`;
  const [slot, child] = ['<slot name="error"></slot>', '<b slot="error">sorry 1</b>'];
  assert.equal(await render(slot), `<x-feed>${child}</x-feed>`);
  assert.equal(await render(shadow('a')), `<x-feed>${shadow('a')}</x-feed>`);
  assert.equal(await render(shadow(slot)), `<x-feed>${shadow(slot)}${child}</x-feed>`);
});
