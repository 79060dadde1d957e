/** Makes the nodes that no source spells. Each takes the span that its errors should cite. */
import type * as intrinsics from '../runtime/intrinsics.ts';
import type { Span } from '../source.ts';
import type { ActionNode, Expression, Node, Pipeline, TextNode } from '../syntax/nodes.ts';

/** The compiler itself writes the code of the last four. */
export type Intrinsic = keyof typeof intrinsics | 'props' | 'and' | 'include' | 'layoutData';

const at = ({ start, end }: Span): Span => ({ start, end });

export function text(text: string, span: Span): TextNode {
  return { type: 'text', text, ...at(span) };
}

export function constant(value: string | boolean, span: Span): Expression {
  return { type: 'constant', value, ...at(span) };
}

export function dot(span: Span, type: 'dot' | 'passed' = 'dot'): Expression {
  return { type, ...at(span) };
}

export function command(head: Expression, args: readonly Expression[], span: Span): Pipeline {
  const commands = [{ head, args, ...at(span) }];
  return { type: 'pipeline', variables: [], assigns: false, commands, ...at(span) };
}

export function call(name: Intrinsic, args: readonly Expression[], span: Span): Pipeline {
  return command({ type: 'intrinsic', name, ...at(span) }, args, span);
}

export function pipeline(value: Expression): Pipeline {
  const isPlain = value.type === 'pipeline' && value.variables.length === 0;
  return isPlain ? value : command(value, [], value);
}

export function when(test: Expression, body: Node[], otherwise: Node[] = []): Node {
  return { type: 'if', branches: [{ pipeline: pipeline(test), body }], otherwise, ...at(test) };
}

export type Variable = Expression & { readonly name: string };

/** The `#` keeps it apart from users' variables, and the offset from our others. */
export function variable(purpose: string, span: Span): Variable {
  return { type: 'variable', name: `$${purpose}#${span.start}`, ...at(span) };
}

export function set({ name }: Variable, sign: ':=' | '=', value: Expression): ActionNode {
  const setting = { ...pipeline(value), variables: [name], assigns: sign === '=' };
  return { type: 'action', pipeline: setting, ...at(value) };
}

/** Calls an intrinsic for its effect. The escaper leaves an action that sets a variable alone. */
export function run(name: Intrinsic, args: readonly Expression[], span: Span): ActionNode {
  return set(variable('effect', span), ':=', call(name, args, span));
}

export function printRaw(value: Expression): ActionNode {
  return run('writeRaw', [value], value);
}

export function prints({ pipeline }: ActionNode): boolean {
  return pipeline.variables[0]?.startsWith('$effect#') ?? true;
}
