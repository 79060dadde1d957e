/** Rewrites template calls, so that Go cannot reuse what it worked out for an earlier one. */
import { render, setFor } from '../../conformance/render.ts';
import type { Case } from '../../support/oracle.ts';

const CALL = /\{\{template "(\w+)"([^{}]*)\}\}/g;
/** Stops a recursive template from being copied for ever. */
const DEEPEST = 5;

function rewrite(input: Case, replace: (body: string, data: string) => string): string {
  const set = setFor({ ...input, mode: 'text' });
  const expand = (name: string, depth: number): string =>
    String(set.lookup(name)?.tree ?? '').replace(CALL, (call, callee, data) =>
      depth < DEEPEST && set.lookup(callee) ? replace(expand(callee, depth + 1), data) : call,
    );
  return expand(set.name, 0);
}

const hasCalls = ({ source = '', mode }: Case) =>
  mode !== 'text' && /\{\{(template|block) "(?!copy)/.test(source);

/** Gives each call a template of its own. That may change Go's result, but never ours. */
export function withCopiedCalls(input: Case): Case | undefined {
  const before = render(input);
  if (!hasCalls(input) || (before.error && before.error.code !== 'context')) return undefined;
  const copies: string[] = [];
  const main = rewrite(input, (body, data) => {
    const name = `copy${copies.length}`;
    copies.push(`{{define "${name}"}}${body}{{end}}`);
    return `{{template "${name}"${data}}}`;
  });
  const copied = { ...input, source: main + copies.join('') };
  return copies.length > 1 && render(copied).output === before.output ? copied : undefined;
}

export function withInlinedCalls(input: Case): Case | undefined {
  if (!hasCalls(input)) return undefined;
  return { ...input, source: rewrite(input, (body) => `{{/**/}}${body}{{/**/}}`) };
}
