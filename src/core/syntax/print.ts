/** Turns a tree back into source. */
import type { Expression, Node, Pipeline } from './nodes.ts';

type Delimiters = readonly [string, string];

const COMMENT = '/**/';

export function printNodes(nodes: readonly Node[], delimiters: Delimiters): string {
  const [left, right] = delimiters;
  // A delimiter such as `))` must not run into the code before it.
  const gap = /^[\w.)]/.test(right) ? ' ' : '';
  const printPipeline = (pipeline: Pipeline) => pipelineSource(pipeline, gap);
  const parts: string[] = [];
  let lastText: string | undefined;

  function action(content: string): void {
    // Text that ends like the start of a delimiter would open the action too early.
    const tail = lastText?.slice(-left.length) ?? '';
    const guarded = (tail + left).indexOf(left) < tail.length;
    parts.push(guarded ? ` ${left}- ` : left, content, content === COMMENT ? '' : gap, right);
    lastText = undefined;
  }

  function print(node: Node): void {
    switch (node.type) {
      case 'text':
        // The escaper reads each text on its own, so two must not become one.
        if (lastText !== undefined) action(COMMENT);
        parts.push((lastText = node.text));
        return;
      case 'action':
        return action(printPipeline(node.pipeline));
      case 'break':
      case 'continue':
        return action(node.type);
      case 'template': {
        const data = node.pipeline ? ` ${printPipeline(node.pipeline)}` : '';
        return action(`template ${printString(node.name)}${data}`);
      }
      case 'if':
      case 'with':
      case 'range':
        (node.type === 'range' ? [node] : node.branches).forEach(({ pipeline, body }, index) => {
          action(`${index > 0 ? 'else ' : ''}${node.type} ${printPipeline(pipeline)}`);
          body.forEach(print);
        });
        if (node.otherwise.length > 0) action('else');
        node.otherwise.forEach(print);
        return action('end');
      case 'component':
      case 'slot':
        throw new TypeError(`Go's syntax has no spelling for a ${node.type}.`);
      default:
        return node satisfies never;
    }
  }

  nodes.forEach(print);
  return parts.join('');
}

function pipelineSource({ variables, assigns, commands }: Pipeline, gap: string): string {
  const setting = variables.length > 0 ? `${variables.join(', ')} ${assigns ? '=' : ':='} ` : '';
  const stages = commands.map(({ head, args }) =>
    [head, ...args].map((operand) => printExpression(operand, gap)).join(' '),
  );
  return setting + stages.join(' | ');
}

function printExpression(expression: Expression, gap: string): string {
  switch (expression.type) {
    case 'pipeline':
      return `(${pipelineSource(expression, gap)}${gap})`;
    case 'field': {
      const { target, path } = expression;
      const start = target.type === 'dot' ? '' : printExpression(target, gap);
      return start + path.map(({ name }) => `.${name}`).join('');
    }
    case 'constant':
      return printConstant(expression.value);
    case 'dot':
    case 'passed':
      return '.';
    default:
      return expression.name;
  }
}

function printConstant(value: string | number | bigint | boolean | null): string {
  if (typeof value === 'string') return printString(value);
  if (Object.is(value, -0)) return '-0.0';
  // Plain digits would read back as an exact integer.
  if (typeof value === 'number' && Math.abs(value) >= 2 ** 53) return value.toExponential();
  return value === null ? 'nil' : String(value);
}

/** JSON's escapes are Go's too, but Go has none for half a surrogate pair. */
function printString(text: string): string {
  return JSON.stringify(text.toWellFormed());
}
