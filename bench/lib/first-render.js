import { pathToFileURL } from 'node:url';
import { peers } from '../peers/index.js';
import { inBench, siteOptions } from './pages.js';

/** Where `gopherview build` puts the views. */
export const PRECOMPILED = inBench('generated', 'precompiled.js');

/** Imports an engine. Gives a function that reads, compiles and renders a page, keeping nothing. */
export async function loadFirstRender(name) {
  if (name === 'gopherview') {
    const { createEngine } = await import('gopherview');
    return (page, data) => createEngine(siteOptions).renderBytes(`${page}.html`, data);
  }
  if (name === 'precompiled') {
    const { createEngine } = await import(pathToFileURL(PRECOMPILED));
    const { funcs } = siteOptions;
    return (page, data) => createEngine({ funcs }).renderBytes(`${page}.html`, data);
  }
  const peer = await peers[name]();
  return (page, data) => Buffer.from(peer.compile(page)(data));
}
