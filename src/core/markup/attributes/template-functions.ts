/** Gotmx calls a template from an action with `GTemplate "name" data`, or with `GTextTemplate`. */
import type { ActionNode, Command, Expression, Node, Pipeline } from '../../syntax/nodes.ts';
import { dot, pipeline } from '../build.ts';
import { markupError, type File } from '../context.ts';
import { rewrite } from '../rewrite.ts';

const NAMES = /\bG(?:Text)?Template\b/;

function isTemplateFunction(head: Expression): head is Expression & { name: string } {
  return head.type === 'function' && NAMES.test(head.name);
}

/** An action that is only such a call is escaped for the place where it stands. */
export function templateCall(action: ActionNode): Node | undefined {
  const [command, ...more] = action.pipeline.commands;
  const { head, args } = command!;
  const [name, data = dot(action)] = args;
  if (!isTemplateFunction(head) || !name || more.length > 0 || args.length > 2) return undefined;
  const known = name.type === 'constant' ? name.value : undefined;
  const target = typeof known === 'string' ? known : pipeline(name);
  const { start, end } = action;
  return { type: 'component', target, data: pipeline(data), fills: [], start, end };
}

/** Anywhere else, the call's value is the template's markup. */
export function lowerTemplateValues(file: File, nodes: readonly Node[]): readonly Node[] {
  function lowered(command: Command, index: number): Command {
    const { head, args } = command;
    if (!isTemplateFunction(head)) return command;
    if (args.length + Number(index > 0) !== 2) {
      const reason = `${head.name} takes a template's name and its data`;
      throw markupError(file, command, reason, `Write ${head.name} "name" ., with the dot.`);
    }
    return { ...command, head: { ...head, type: 'intrinsic', name: 'include' } };
  }
  return rewrite(nodes, (each) =>
    each.type === 'pipeline'
      ? { ...each, commands: (each as Pipeline).commands.map(lowered) }
      : each,
  );
}

/** A quick look, which spares most files a copy of their trees. */
export function mentionsTemplateFunction({ source }: File): boolean {
  return NAMES.test(source.text);
}
