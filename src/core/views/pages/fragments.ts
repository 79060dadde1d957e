import type { Compiler } from '../../compile/compiler.ts';
import { TemplateError } from '../../errors.ts';
import { everyCall, type EscapedCall } from '../../escape/steps.ts';
import { quoted } from '../../suggest.ts';
import { callsIn } from '../../syntax/calls.ts';
import { placeOfTemplate, sound, type ViewTemplate } from '../files/view.ts';
import { ambiguousCall } from '../lookup/errors.ts';
import { noSuchBlock } from '../paths/names.ts';
import type { Plan } from './plan.ts';

/** The block that a fragment's name stands for, if it can be sent by itself. */
export function findFragment(plan: Plan, name: string, compiler: Compiler): ViewTemplate {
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
      place: placeOfTemplate(block),
      hint: 'Ask for a block that holds the whole element.',
    });
  }
  return block;
}

/** How the page calls `block`: when it runs whole, or else from its other fragments. */
function usesOf(block: ViewTemplate, { set, entry }: Plan, compiler: Compiler): EscapedCall[] {
  const usesFrom = (root: ViewTemplate) => {
    const fork = set.fork();
    if (!fork.reach(root).has(block)) return [];
    const graph = compiler.escape(root.tree, fork.resolveOrSkip);
    return [...everyCall(graph)].filter(({ template }) => template.tree === block.tree);
  };
  const uses = entry instanceof TemplateError ? [] : usesFrom(entry);
  if (uses.length > 0) return uses;
  const { page } = set;
  const roots = [...page.definitions.values()].filter(
    (root) => root !== block && !page.called.has(root.tree.name) && callsIn(root.tree).length > 0,
  );
  return roots.flatMap(usesFrom);
}
