import type { Compiler } from '../compile/compiler.ts';
import { TemplateError } from '../errors.ts';
import type { EscapedCall } from '../escape/steps.ts';
import { quoted } from '../suggest.ts';
import { callsIn } from './calls.ts';
import { noSuchBlock } from './names.ts';
import type { Plan } from './plan.ts';
import { ambiguousCall, placeOf } from './set-errors.ts';
import { sound, type Template } from './view.ts';

/** The block that a fragment's name stands for, if it can be sent by itself. */
export function findFragment(plan: Plan, name: string, compiler: Compiler): Template {
  const { set } = plan;
  const blocks = set.blocks();
  const found = blocks.has(name) ? set.find(name) : [];
  if (found.length > 1) throw ambiguousCall(name, found);
  const [block] = found;
  if (!block) throw noSuchBlock(name, blocks, set.page.file.path);

  const uses = usesOf(sound(block), plan, compiler);
  if (uses.length > 0 && !uses.some(({ startsInText }) => startsInText)) {
    const reason = `the block ${quoted(name)} is written for a script, a style or a tag, so it cannot be a fragment`;
    throw new TemplateError('fragment', reason, {
      place: placeOf(block),
      hint: 'Ask for a block that holds the whole element.',
    });
  }
  return block;
}

/** How the page calls `block`: when it runs whole, or else from its other fragments. */
function usesOf(block: Template, { set, entry }: Plan, compiler: Compiler): EscapedCall[] {
  const usesFrom = (root: Template) => {
    const fork = set.fork();
    if (!fork.reach(root).has(block)) return [];
    const graph = compiler.escape(root.tree, fork.resolveOrSkip);
    return [...everyCall(graph)].filter(({ template }) => template.tree === block.tree);
  };
  const uses = entry instanceof TemplateError ? [] : usesFrom(entry);
  if (uses.length > 0) return uses;
  const { page } = set;
  const roots = [...page.definitions.values()].filter(
    (root) => root !== block && !page.calls(root.tree.name) && callsIn(root.tree).length > 0,
  );
  return roots.flatMap(usesFrom);
}

export function everyCall(root: EscapedCall): Set<EscapedCall> {
  const calls = new Set([root]);
  for (const { callees } of calls) for (const callee of callees) if (callee) calls.add(callee);
  return calls;
}
