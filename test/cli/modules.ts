/** Precompiles views in this process, against the runtime's source. */
import { assemble } from '../../src/api/create-engine.ts';
import { moduleText } from '../../src/tools/build/module.ts';
import { tabulate } from '../../src/tools/build/tabulate.ts';

const runtime = new URL('../../src/runtime.ts', import.meta.url).href;
export const quiet = { cache: true, onWarning() {} };

export function textOf(options, layouts = []) {
  return moduleText(tabulate({ ...assemble({ ...options, ...quiet }), options }, layouts));
}

export function precompiled(options, layouts?) {
  const text = textOf(options, layouts).replace("'gopherview/runtime'", `'${runtime}'`);
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}
