/**
 * Writes each page in a peer's syntax, from the parsed Go templates, so that all engines do the same
 * work. The layout is pasted round the page, and so costs a peer nothing.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { TextTemplate } from '../lib/gopherview.js';
import { helpers } from '../lib/helpers.js';
import { methodNames } from '../lib/models.js';
import { filesOf, pageNames } from '../lib/pages.js';
import { dialects } from './dialects.js';
import { pathOf } from './index.js';

export function writeTemplates() {
  for (const page of pageNames) {
    const set = new TextTemplate().funcs({ ...helpers, dict() {} }).parseFiles(...filesOf(page));
    for (const [peer, dialect] of Object.entries(dialects)) {
      const { source, partials } = translate(set, dialect);
      write(pathOf(peer, page), source);
      for (const [name, text] of partials) write(pathOf(peer, `${page}.partials/${name}`), text);
    }
  }
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function translate(set, dialect) {
  const partials = new Map();
  let variables = 0;

  const block = (nodes, dot) => nodes.map((node) => statement(node, dot)).join('');

  function statement(node, dot) {
    switch (node.type) {
      case 'text':
        return node.text;
      case 'action':
        return dialect.print(expression(node.pipeline, dot));
      case 'if': {
        const [{ pipeline, body }] = node.branches;
        return dialect.if(expression(pipeline, dot), block(body, dot), block(node.otherwise, dot));
      }
      case 'range': {
        const item = `item${++variables}`;
        return dialect.each(expression(node.pipeline, dot), item, block(node.body, item));
      }
      case 'template':
        return call(node, dot);
      default:
        throw new Error(`The peers have no translation of {{${node.type}}}`);
    }
  }

  function call({ name, pipeline }, dot) {
    const { body } = set.lookup(name).tree;
    if (name === 'main') return block(body, dot);
    const argument = expression(pipeline, dot);
    if (dialect.inline) {
      const variable = `dot${++variables}`;
      return dialect.inline(variable, argument, block(body, variable));
    }
    partials.set(name, dialect.preamble + block(body, dialect.dot));
    return dialect.partial(name, argument);
  }

  function expression(node, dot) {
    switch (node.type) {
      case 'constant':
        return JSON.stringify(node.value);
      case 'dot':
        return dialect.variable(dot);
      case 'field':
        return node.path.reduce(
          (target, { name }) => `${target}.${name}${methodNames.has(name) ? dialect.noArgs : ''}`,
          expression(node.target, dot),
        );
      case 'pipeline':
        return node.commands.reduce((piped, { head, args }) => {
          if (head.type !== 'function') return expression(head, dot);
          const values = args.map((argument) => expression(argument, dot));
          return apply(head.name, piped ? [...values, piped] : values);
        }, '');
      default:
        throw new Error(`The peers have no translation of a ${node.type}`);
    }
  }

  /** Go's built-in functions become the peer's own operators, where it has them. */
  function apply(name, args) {
    if (name === 'len') return `${args[0]}.length`;
    if (name === 'eq') return dialect.equal(...args);
    if (name === 'printf') return dialect.helper('toFixed', [args[1], /\d+/.exec(args[0])[0]]);
    if (name !== 'dict') return dialect.helper(name, args);
    const pairs = args.flatMap((key, at) => (at % 2 ? [] : [[JSON.parse(key), args[at + 1]]]));
    return dialect.object(pairs);
  }

  const source = dialect.preamble + block(set.tree.body, dialect.dot);
  if (!dialect.macro) return { source, partials };
  const macros = [...partials].map(([name, body]) => dialect.macro(name, body));
  return { source: macros.join('') + source, partials: [] };
}
