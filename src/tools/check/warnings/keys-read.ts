/** Which keys of its dot a template reads, where that can be told for sure. */
import { isInclude } from '../../../core/syntax/calls.ts';
import type { Command, Expression, Node } from '../../../core/syntax/nodes.ts';
import { bodiesOf, soleOperand } from '../../../core/syntax/walk.ts';
import type { ViewTemplate } from '../../../core/views/files/view.ts';
import type { TemplateSet } from '../../../core/views/lookup/template-set.ts';
import type { CheckSettings } from './subject.ts';

/** A key is needed if it is printed whenever the template runs, and nothing ever tests it. */
export type KeysRead = ReadonlyMap<string, 'needed' | 'optional'>;

interface Spot {
  readonly template: ViewTemplate;
  /** Whether dot is still what the template was given. */
  readonly hasDot: boolean;
  /** Whether what is read here may well be missing. */
  readonly isOptional: boolean;
}

/** Undefined where the template hands its dot to something that may read anything. */
export function keysReadBy(
  entry: ViewTemplate,
  set: TemplateSet,
  { options }: CheckSettings,
): KeysRead | undefined {
  const keys = new Map<string, 'needed' | 'optional'>();
  const entered = new Set<ViewTemplate>();
  let isKnown = true;

  const isGiven = (expression: Expression, { hasDot }: Spot) => {
    const operand = soleOperand(expression);
    return operand.type === 'dot' ? hasDot : operand.type === 'variable' && operand.name === '$';
  };

  function read(key: string, isOptional: boolean): void {
    if (isOptional || !keys.has(key)) keys.set(key, isOptional ? 'optional' : 'needed');
  }

  function enter(template: ViewTemplate | undefined, isOptional: boolean): void {
    if (!template || template.view.error) isKnown = false;
    else if (!entered.has(template)) {
      entered.add(template);
      visitAll(template.tree.body, { template, hasDot: true, isOptional });
    }
  }

  function pass(name: unknown, data: Expression, spot: Spot): void {
    if (typeof name !== 'string' || !isGiven(data, spot))
      evaluate(data, { ...spot, isOptional: true });
    else enter(set.find(name, spot.template.view)[0], spot.isOptional);
  }

  function evaluate(expression: Expression, spot: Spot): void {
    if (isGiven(expression, spot)) isKnown = false;
    else if (expression.type === 'field') {
      if (isGiven(expression.target, spot)) read(expression.path[0]!.name, spot.isOptional);
      else evaluate(expression.target, spot);
    } else if (expression.type === 'pipeline') {
      const { commands, variables } = expression;
      // A function or a variable's reader may have a default for what is missing.
      const isBare = commands.length === 1 && commands[0]!.args.length + variables.length === 0;
      for (const command of commands) run(command, isBare ? spot : { ...spot, isOptional: true });
    }
  }

  function run({ head, args }: Command, spot: Spot): void {
    const [first, second] = args;
    const constantOf = (each?: Expression) => (each?.type === 'constant' ? each.value : undefined);
    const isOurs = head.type !== 'function' || options.funcs?.[head.name] === undefined;
    const key = constantOf(second);
    const isLookup = head.type === 'function' && /^(?:index|get|hasKey)$/.test(head.name);
    if (isOurs && isLookup && typeof key === 'string' && isGiven(first!, spot)) {
      read(key, true);
      for (const each of args.slice(2)) evaluate(each, spot);
    } else if (isOurs && isInclude(head) && second && constantOf(first) !== undefined) {
      pass(constantOf(first), second, spot);
    } else {
      for (const each of [head, ...args]) evaluate(each, spot);
    }
  }

  function visitAll(nodes: readonly Node[], spot: Spot): void {
    for (const node of nodes) visit(node, spot);
  }

  function visit(node: Node, spot: Spot): void {
    const inside = { ...spot, isOptional: true };
    if (node.type === 'action') evaluate(node.pipeline, spot);
    else if (node.type === 'template') {
      if (node.pipeline) pass(node.name, node.pipeline, spot);
    } else if (node.type === 'if' || node.type === 'with' || node.type === 'range') {
      for (const { pipeline, body } of node.type === 'range' ? [node] : node.branches) {
        const keepsDot = node.type !== 'range' && isGiven(pipeline, spot);
        if (!keepsDot) evaluate(pipeline, inside);
        visitAll(body, { ...inside, hasDot: node.type === 'if' ? spot.hasDot : keepsDot });
      }
      visitAll(node.otherwise, inside);
    } else {
      if (node.type === 'component') {
        pass(node.target, node.data, spot);
        for (const each of [node.target, node.passed]) {
          if (typeof each === 'object') evaluate(each, inside);
        }
      }
      visitAll(bodiesOf(node).flat(), inside);
    }
  }

  enter(entry, false);
  return isKnown ? keys : undefined;
}
