import { peers } from '../peers/index.js';

/** Imports an engine. Gives a function that reads, compiles and renders a page, keeping nothing. */
export async function loadFirstRender(name) {
  if (name === 'gopherview') {
    const { siteEngine } = await import('./gopherview.js');
    return (page, data) => siteEngine().renderBytes(`${page}.html`, data);
  }
  const peer = await peers[name]();
  return (page, data) => Buffer.from(peer.compile(page)(data));
}
