/** Go's `Sprintf`. As there, a format that does not fit its arguments says so in the output. */
import { checkStringLength } from '../../limits.ts';
import type { Environment } from '../environment.ts';
import { integerOf } from '../values.ts';
import { LARGEST_WIDTH, parseFormat, specFor, type Spec } from './directives.ts';
import { memoize } from './memo.ts';
import { formatValue, withType } from './verbs.ts';

const parseOnce = /* @__PURE__ */ memoize(parseFormat);

export function sprintf(format: string, args: readonly unknown[], env: Environment): string {
  const { directives, tail, hasIndex } = parseOnce(format);
  let output = '';
  let next = 0;
  for (const directive of directives) {
    let { spec } = directive;
    let hasBadIndex = false;
    output += directive.text;

    for (const step of directive.steps) {
      if (typeof step === 'number') {
        if (step >= 0 && step < args.length) next = step;
        else hasBadIndex = true;
      } else {
        const sized = withSize(spec, step, next < args.length ? args[next++] : undefined);
        if (sized) spec = sized;
        else output += step === 'width' ? '%!(BADWIDTH)' : '%!(BADPREC)';
      }
    }

    if (spec.verb === '') output += '%!(NOVERB)';
    else if (spec.verb === '%') output += '%';
    else if (hasBadIndex) output += `%!${spec.verb}(BADINDEX)`;
    else if (next >= args.length) output += `%!${spec.verb}(MISSING)`;
    else output += formatValue(args[next++], spec, env);
    checkStringLength(output.length, env.limits);
  }
  output += tail;
  if (next < args.length && !hasIndex) {
    const extra = args.slice(next).map((value) => withType(value, specFor('v'), env));
    output += `%!(EXTRA ${extra.join(', ')})`;
  }
  checkStringLength(output.length, env.limits);
  return output;
}

/** Takes the width or the precision from an argument, if it is fit for that. */
function withSize(spec: Spec, which: 'width' | 'precision', value: unknown): Spec | undefined {
  const size = Number(integerOf(value));
  if (!(Math.abs(size) <= LARGEST_WIDTH)) return undefined;
  if (which === 'precision') return size < 0 ? undefined : { ...spec, precision: size };
  return { ...spec, width: Math.abs(size), minus: spec.minus || size < 0 };
}
