/** The engine's helpers as plain functions, for a template set's `funcs`. */
import { isCarrier, library, wrongCount, type Signature } from '../core/compile/library.ts';
import { Fault } from '../core/errors.ts';
import * as needingPage from '../core/functions/page.ts';
import { defaultLimits } from '../core/limits.ts';
import { noFunctions, unsuppliedFunction } from '../core/runtime/funcs.ts';
import { called } from '../core/runtime/methods.ts';
import { runningOutput } from '../core/runtime/output.ts';
import { Render, type Settings } from '../core/runtime/render.ts';
import * as support from '../core/support.ts';

type Helper = (...args: unknown[]) => unknown;

/** For a call from plain JavaScript, when no template is running. */
const DEFAULT_SETTINGS: Settings = {
  timeZone: 'UTC',
  limits: defaultLimits,
  urlSchemes: [],
  missingKey: 'default',
  missingFunction: unsuppliedFunction,
  fixedNames: [],
  timeMethods: undefined,
  onRefusal: undefined,
};

/** It does what generated code does around a helper, so it may be given any name, or be wrapped. */
function plainFunction(signature: Signature): Helper {
  const run = support[signature.exported!] as Helper;
  return (...args) => {
    const call = (render: unknown) => {
      const reason = wrongCount(signature, args.length);
      if (reason) throw new Fault('value', reason);
      return run.apply(render, isCarrier(signature.name) ? args : args.map(called));
    };
    const running = runningOutput();
    if (running) return call(running);
    const render = new Render(DEFAULT_SETTINGS, noFunctions);
    let result: unknown;
    render.pass(signature.name, () => (result = call(render)));
    return result;
  };
}

function tableOfHelpers(): Record<string, Helper> {
  const standalone = [...library.values()].filter(
    ({ origin, exported, standsAlone }) =>
      origin === 'helper' && exported && !(exported in needingPage) && !standsAlone,
  );
  return Object.fromEntries(standalone.map((each) => [each.name, plainFunction(each)]));
}

/** Every helper that needs no engine. Each takes its locale, zone and limits from the running template. */
export const helpers: Readonly<Record<string, Helper>> = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ tableOfHelpers(),
);
