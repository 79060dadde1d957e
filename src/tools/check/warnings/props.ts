/** Slips in what a call passes: a part's props, and the keys of a `dict`. */
import { attempt, warningAt, type TemplateWarning } from '../../../core/errors.ts';
import { propKey, textProp } from '../../../core/markup/parts/props.ts';
import { placeIn, type Span } from '../../../core/source.ts';
import { listed, nearest, quoted } from '../../../core/suggest.ts';
import { isInclude } from '../../../core/syntax/calls.ts';
import type { ComponentNode, Expression, Pipeline } from '../../../core/syntax/nodes.ts';
import { parsePipeline } from '../../../core/syntax/parse.ts';
import type { Tree } from '../../../core/syntax/tree.ts';
import { eachExpression, eachNode, soleOperand } from '../../../core/syntax/walk.ts';
import type { ViewTemplate } from '../../../core/views/files/view.ts';
import { keysReadBy, type KeysRead } from './keys-read.ts';
import { forEachOnce, type CheckSettings, type Rule, type Subject } from './subject.ts';

/** A key that is written out. A prop's span is its whole attribute. */
interface GivenKey extends Span {
  readonly key: string;
  readonly value: Expression | undefined;
}

/** A call whose dot has just the keys that are written. */
interface KeyedCall {
  readonly name: string;
  readonly entries: readonly GivenKey[];
  readonly part?: ComponentNode['part'];
}

/** Props that are text, though they were surely meant as a value. */
export const literalProps: Rule = forEachOnce(
  ({ templates }) => templates.map(({ tree }) => tree),
  (tree, settings) =>
    keyedCalls(tree, settings)
      .flatMap(({ part, entries }) => (part ? entries : []))
      .flatMap((entry) => {
        const place = placeIn(tree.source, entry);
        const [prop = ''] = tree.source.text.slice(entry.start, entry.end).split(/[\s=]/, 1);
        const text = stringIn(entry.value);
        const advice = text === undefined ? undefined : adviceOn(prop, text, settings);
        return advice ? warningAt(place, 'literal-prop', advice) : [];
      }),
);

const LOOKS_LIKE_CODE = /^\s+[.$(]|^\s*[\p{L}_]\w*\s+(?:["`(]|\.$|\.[\s\p{L}_]|\$)/u;

function adviceOn(prop: string, text: string, settings: CheckSettings): string | undefined {
  const code = text.trim();
  const keep = `To keep the text, write ${textProp(prop, text)}.`;
  if (code === 'true' || code === 'false') {
    return `${prop} is the text ${quoted(text)}, and any text is true. For the boolean, write ${prop}="(${code})". ${keep}`;
  }
  if (/^(?:null|nil|undefined)$/.test(code)) {
    return `${prop} is the text ${quoted(text)}, and any text is true. For no value, leave the prop out. ${keep}`;
  }
  if (!LOOKS_LIKE_CODE.test(text) || !isPipeline(code, settings)) return undefined;
  return /^[.$(]/.test(code)
    ? `${prop} is text, since it begins with white space. For the value, remove that space.`
    : `${prop} is text, though it looks like a call. To call ${code.split(/\s/, 1)[0]}, put parentheses round the value. ${keep}`;
}

/** Whether it would parse, and call only functions that exist. */
function isPipeline(text: string, settings: CheckSettings): boolean {
  const span = { start: 0, end: text.length };
  const variables = text.match(/\$[\p{L}_][\p{L}\p{Nd}_]*/gu) ?? [];
  const pipeline = attempt(() => parsePipeline({ name: '', text }, span, { variables }));
  if (pipeline instanceof Error) return false;
  let isKnown = true;
  eachExpression([{ type: 'action', pipeline, ...span }], (each) => {
    if (each.type === 'function') isKnown &&= settings.functions.has(each.name);
  });
  return isKnown;
}

/** What a call gives and nothing reads, beside what is read and not given. */
export const unreadProps: Rule = (subject) =>
  subject.templates.flatMap((caller) =>
    keyedCalls(caller.tree, subject.settings).flatMap((call) => unreadIn(call, caller, subject)),
  );

/** These are meant for the element itself, whatever the part reads. */
const HOST_ATTRIBUTES = new Set(['class', 'id', 'style', 'slot']);

/** What a loader would look its data up by. `check` may not have been told of the loader. */
const IDENTIFIER = /(?:^id|Id|ID)s?$/;

function unreadIn(call: KeyedCall, caller: ViewTemplate, subject: Subject): TemplateWarning[] {
  const { name, entries, part } = call;
  const { set, settings } = subject;
  if (part && hasLoader(part.tag, subject)) return [];
  const found = set.find(name, caller.view);
  const [callee] = found.length > 0 ? found : set.fork().fetch(name);
  const read = callee && keysReadBy(callee, set, settings);
  if (!read) return [];
  const lacking = [...read.keys()].filter((key) => !entries.some((entry) => entry.key === key));
  const who = part ? name : quoted(name);
  const warn = (span: Span, text: string) =>
    warningAt(placeIn(caller.tree.source, span), 'unread-prop', text);

  const attributes = (part?.attributes ?? []).flatMap((attribute) => {
    const spelled = propKey(attribute.name).toLowerCase();
    const key = lacking.find((each) => each.toLowerCase() === spelled);
    if (key === undefined || HOST_ATTRIBUTES.has(attribute.name)) return [];
    const text = `${who} reads .${key}, but ${attribute.name} is an ordinary attribute, which a part does not see. To pass it, write :${key}.`;
    return warn(attribute, text);
  });
  const unread = entries.filter(({ key }) => !read.has(key));
  const mayLoad = part !== undefined && unread.some(({ key }) => IDENTIFIER.test(key));
  const keys = unread.flatMap((entry) => {
    const meant = nearest(entry.key, lacking);
    const start = `${who} never reads .${entry.key}, and is not given`;
    if (meant !== undefined) {
      return warn(entry, `${start} .${meant}. Write ${part ? `:${meant}` : quoted(meant)}.`);
    }
    const needed = mayLoad ? [] : neededOf(lacking, read, unread);
    if (needed.length === 0 || attributes.length > 0) return [];
    return warn(entry, `${start} ${listed(needed)}, which it needs. Rename this, or add that.`);
  });
  return [...attributes, ...keys];
}

/** The keys that are used with no test, less those that a misspelling explains. */
function neededOf(lacking: string[], read: KeysRead, unread: readonly GivenKey[]): string[] {
  const explained = unread.map(({ key }) => nearest(key, lacking));
  return lacking.filter((key) => read.get(key) === 'needed' && !explained.includes(key));
}

function hasLoader(tag: string, { set, settings }: Subject): boolean {
  return (
    (settings.options.load?.[tag] ?? set.snapshot.arrangement.parts.get(tag)?.load) !== undefined
  );
}

const known = new WeakMap<Tree, readonly KeyedCall[]>();

function keyedCalls(tree: Tree, settings: CheckSettings): readonly KeyedCall[] {
  let calls = known.get(tree);
  if (!calls) known.set(tree, (calls = findKeyedCalls(tree, settings)));
  return calls;
}

function findKeyedCalls({ body }: Tree, { options: { funcs } }: CheckSettings): KeyedCall[] {
  const isOwn = (head: Expression) => head.type === 'function' && funcs?.[head.name] !== undefined;
  const assignments = new Map<string, Pipeline[]>();
  const uses = new Map<string, number>();
  eachExpression(body, (each) => {
    if (each.type === 'variable') uses.set(each.name, (uses.get(each.name) ?? 0) + 1);
    for (const name of each.type === 'pipeline' ? each.variables : []) {
      assignments.set(name, [...(assignments.get(name) ?? []), each as Pipeline]);
    }
  });

  function entriesOf(data: Expression): GivenKey[] | undefined {
    const operand = soleOperand(data);
    if (operand.type === 'variable') {
      // One that is used twice may hold keys for another reader.
      const [only, ...more] = assignments.get(operand.name) ?? [];
      const isPrivate = only && only.end <= operand.start && uses.get(operand.name) === 1;
      return isPrivate && more.length === 0 ? entriesOf({ ...only, variables: [] }) : undefined;
    }
    if (operand.type === 'intrinsic' && operand.name === 'props') return [];
    if (operand.type !== 'pipeline' || operand.commands.length > 1) return undefined;
    const { head, args } = operand.commands[0]!;
    const isDict = head.type === 'function' && head.name === 'dict' && !isOwn(head);
    if (!isDict && !(head.type === 'intrinsic' && head.name === 'props')) return undefined;
    const entries = args.flatMap((argument, at) => {
      const key = at % 2 === 0 ? stringIn(argument) : undefined;
      const { start, end } = argument;
      return key === undefined ? [] : { key, value: args[at + 1], start, end };
    });
    return entries.length * 2 === args.length ? entries : undefined;
  }

  const calls: KeyedCall[] = [];
  function add(name: unknown, data: Expression | undefined, part?: KeyedCall['part']): void {
    const entries = data && entriesOf(data);
    if (typeof name === 'string' && entries) calls.push({ name, entries, part });
  }
  eachNode(body, (node) => {
    if (node.type === 'template') add(node.name, node.pipeline);
    if (node.type === 'component') add(node.target, node.data, node.part);
  });
  eachExpression(body, (each) => {
    if (each.type !== 'pipeline') return;
    each.commands.forEach(({ head, args: [name, data] }, at) => {
      const piped =
        at === 1 ? { ...each, variables: [], commands: [each.commands[0]!] } : undefined;
      if (isInclude(head) && !isOwn(head)) add(stringIn(name), data ?? piped);
    });
  });
  return calls;
}

function stringIn(value: Expression | undefined): string | undefined {
  return value?.type === 'constant' && typeof value.value === 'string' ? value.value : undefined;
}
