import { TemplateError } from '../../errors.ts';
import { placeIn } from '../../source.ts';
import { quoted } from '../../suggest.ts';
import { callsIn } from '../../syntax/calls.ts';
import type { ViewTemplate } from '../files/view.ts';
import type { TemplateSet } from '../lookup/template-set.ts';

/**
 * Refuses layouts or files that always call each other. A template that merely recurses within
 * its own file is left to the limit on depth.
 */
export function refuseCycles(entry: ViewTemplate, set: TemplateSet): void {
  const enter = (template: ViewTemplate) => ({ template, calls: callsIn(template.tree).values() });
  // A chain of calls may be longer than the JavaScript stack is deep.
  const trail = [enter(entry)];
  const depths = new Map([[entry, 0]]);

  for (let top = trail.at(-1); top; top = trail.at(-1)) {
    const call = top.calls.next().value;
    if (!call) trail.pop();
    if (!call?.always) continue;
    const [callee] = set.find(call.name, top.template.view);
    if (!callee) continue;

    const depth = depths.get(callee);
    if (depth === undefined) {
      depths.set(callee, trail.length);
      trail.push(enter(callee));
    } else if (trail[depth]?.template === callee) {
      const cycle = [...trail.slice(depth).map(({ template }) => template), callee];
      if (cycle.every(({ view }) => view === callee.view && view.file.role !== 'layout')) return;
      const reason = `these templates call each other in a cycle: ${cycle.map(label).join(' → ')}`;
      throw new TemplateError('layout', reason, {
        place: placeIn(top.template.tree.source, call.node),
        hint: 'Remove one of the calls, or put it inside an {{if}}.',
      });
    }
  }
}

function label(template: ViewTemplate): string {
  const { tree, view } = template;
  return template === view.main ? view.file.path : `${quoted(tree.name)} in ${view.file.path}`;
}
