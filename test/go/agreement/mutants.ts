/**
 * Plants faults in gopherview's own functions, which a test turns on one at a time. Import this
 * before anything that imports `src`.
 */
import { register } from 'node:module';

/** Each replaces a function of `src/core`, and shows in what `probe` prints. */
export const MUTANTS = [
  {
    name: 'URLs are not filtered',
    target: 'runtime/escapers/url.ts#filterUrl',
    fault: (_real, url) => url,
    probe: '<a href="{{print "javascript:a"}}">',
  },
  {
    name: '1e3 is read as 7',
    target: 'syntax/literals.ts#numberValue',
    fault: (real, text) => (text === '1e3' ? 7 : real(text)),
    probe: '{{1e3}}',
  },
  {
    name: 'a quote in a script is not escaped',
    target: 'runtime/escapers/js.ts#escapeJsString',
    fault: (real, ...args) => real(...args).replaceAll('\\u0027', "'"),
    probe: `<script>'{{print "a'b"}}'</script>`,
  },
  {
    name: 'slice fails',
    target: 'functions/collections.ts#slice',
    fault: (real, text, ...bounds) => real(text, ...(text === 'probe' ? [9] : bounds)),
    probe: '{{slice "probe" 1}}',
  },
  // These lie in the very things that a difference is about.
  {
    name: 'a fraction is dropped before comparing',
    target: 'functions/compare.ts#ne',
    fault: (real, a, b) => real(Math.trunc(a), Math.trunc(b)),
    probe: '{{ne 1 1.5}}',
  },
  {
    name: 'a float verb loses the sign of an integer',
    target: 'runtime/format/floats.ts#formatFloat',
    fault: (real, n, spec) => real(Number.isInteger(n) ? Math.abs(n) : n, spec),
    // A format that is written out would be printed by a shortcut.
    probe: '{{printf (print "%.1f") -4}}',
  },
];

const faults = new Map<string, unknown>();
Object.assign(globalThis, { plantedFaults: faults });

// A function's name can be assigned to, and importers see the new value.
const hook = `export async function load(url, context, next) {
  const loaded = await next(url, context);
  for (const target of ${JSON.stringify(MUTANTS.map(({ target }) => target))}) {
    const [file, name] = target.split('#');
    if (!url.endsWith('/src/core/' + file)) continue;
    loaded.source = String(loaded.source).replace('const ' + name + '=', 'let ' + name + '=');
    loaded.source += \`\n{
      const real = \${name};
      \${name} = Object.assign(function (...args) {
        const fault = plantedFaults.get('\${target}');
        return fault ? fault(real.bind(this), ...args) : real.apply(this, args);
      }, real);
      Object.defineProperty(\${name}, 'length', { value: real.length });
    }\`;
  }
  return loaded;
}`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

export function withMutant<Result>({ target, fault }: (typeof MUTANTS)[0], run: () => Result) {
  faults.set(target, fault);
  try {
    return run();
  } finally {
    faults.clear();
  }
}
