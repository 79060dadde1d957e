/** The templates that a tree calls or includes. */
import { placeIn, type Place, type Source, type Span } from '../source.ts';
import type { Expression, Node } from './nodes.ts';
import type { Tree } from './tree.ts';
import { eachExpression, eachNode } from './walk.ts';

/** A call whose target is known before the page runs. */
export interface TemplateCall {
  readonly name: string;
  readonly node: Node & Span;
  /** Whether it runs whenever its template does. */
  readonly always: boolean;
}

const known = new WeakMap<Tree, readonly TemplateCall[]>();

export function callsIn(tree: Tree): readonly TemplateCall[] {
  let calls = known.get(tree);
  if (!calls) known.set(tree, (calls = findCalls(tree)));
  return calls;
}

function findCalls({ body }: Tree): TemplateCall[] {
  const calls: TemplateCall[] = [];
  for (const outermost of body) {
    eachNode([outermost], (node) => {
      const name = node.type === 'template' ? node.name : node.type === 'component' && node.target;
      if (typeof name === 'string') calls.push({ name, node, always: node === outermost });
    });
  }
  return calls;
}

export interface Include {
  /** Undefined where it is not written out. */
  readonly name: string | undefined;
  readonly place: Place;
  /** Whether a function of the user's named `include` would be called in its place. */
  readonly replaceable: boolean;
}

/** The helper, or what markup such as `[[ 'a' :name ]]` is lowered to. */
export function isInclude(head: Expression): boolean {
  return (head.type === 'function' || head.type === 'intrinsic') && head.name === 'include';
}

export function includesIn({ body, source }: Tree): Include[] {
  const found: Include[] = [];
  eachExpression(body, (each) => {
    for (const { head, args } of each.type === 'pipeline' ? each.commands : []) {
      if (!isInclude(head)) continue;
      const [first = head] = args;
      const name = includedName(first, source);
      found.push({ name, place: placeIn(source, first), replaceable: head.type === 'function' });
    }
  });
  return found;
}

/** `include` finds a name as the page runs, when its caller is unknown, so such names are settled now. */
export function includedName(written: Expression | undefined, caller: Source): string | undefined {
  if (written?.type !== 'constant' || typeof written.value !== 'string') return undefined;
  const name = written.fullName ?? written.value;
  return (name.startsWith('..') && relativePath(name, caller.name)) || name;
}

/** Where `./name` or `../name` leads from the file at `caller`, unless that is outside the root. */
export function relativePath(name: string, caller: string): string | undefined {
  if (!/^\.\.?[\\/]/.test(name)) return undefined;
  const steps = caller.split('/').slice(0, -1);
  for (const step of name.normalize('NFC').split(/[\\/]/)) {
    if (step === '..' && steps.pop() === undefined) return undefined;
    if (step !== '..' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}
