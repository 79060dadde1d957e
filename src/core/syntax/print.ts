/** Turns a tree back into source. */
import type { Expression, Node, Pipeline } from './nodes.ts';

type Delimiters = readonly [string, string];

export function printNodes(nodes: readonly Node[], delimiters: Delimiters): string {
  const [left, right] = delimiters;
  const parts: string[] = [];
  let lastText: string | undefined;

  function action(content: string): void {
    // Text that ends like the start of a delimiter would open the action too early.
    const tail = lastText?.slice(-left.length) ?? '';
    const guarded = (tail + left).indexOf(left) < tail.length;
    parts.push(guarded ? ` ${left}- ` : left, content, right);
    lastText = undefined;
  }

  function print(node: Node): void {
    switch (node.type) {
      case 'text':
        // The escaper reads each text on its own, so two must not become one.
        if (lastText !== undefined) action('/**/');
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
      default:
        throw new TypeError(`Go's syntax has no spelling for a ${node.type}.`);
    }
  }

  nodes.forEach(print);
  return parts.join('');
}

function printPipeline({ variables, assigns, commands }: Pipeline): string {
  const setting = variables.length > 0 ? `${variables.join(', ')} ${assigns ? '=' : ':='} ` : '';
  const stages = commands.map(({ head, args }) => [head, ...args].map(printExpression).join(' '));
  return setting + stages.join(' | ');
}

function printExpression(expression: Expression): string {
  switch (expression.type) {
    case 'pipeline':
      return `(${printPipeline(expression)})`;
    case 'field': {
      const { target, path } = expression;
      const start = target.type === 'dot' ? '' : printExpression(target);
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
