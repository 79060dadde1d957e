/** Code for the steps of an escaped template. */
import { calledInText } from '../escape/marks.ts';
import type {
  ComponentStep,
  ConditionStep,
  PrintStep,
  Step,
  TemplateStep,
} from '../escape/steps.ts';
import { slotKey } from '../runtime/calls.ts';
import { quoted } from '../suggest.ts';
import type { JumpNode, RangeNode, SlotNode } from '../syntax/nodes.ts';
import { captureAt, type Capture } from './capture.ts';
import {
  asBound,
  emitCalled,
  emitCommands,
  emitPipeline,
  emitUsed,
  variableTargets,
} from './expressions.ts';
import { Frame } from './frame.ts';
import { signatureOf } from './library.ts';
import { shortcutFor } from './shortcuts/index.ts';
import { emitText } from './static-text.ts';
import { literal, type SupportName } from './unit.ts';

export function emitSteps(frame: Frame, steps: readonly Step[]): void {
  frame.scope(() => {
    let text = '';
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      const capture = captureAt(steps, index);
      if (capture) {
        emitCapture(frame, capture);
        index = capture.end;
      } else if (step.type === 'print') {
        const isApart = standsApart(steps[index - 1], steps[index + 1]);
        frame.step(() => emitPrint(frame, step, isApart));
      } else if (step.type !== 'text') {
        frame.step(() => emitStep(frame, step));
      } else if ((text += step.text) !== '' && steps[index + 1]?.type !== 'text') {
        emitText(frame, text);
        text = '';
      }
    }
  });
}

function emitCapture(frame: Frame, { variable, steps }: Capture): void {
  frame.capture = frame.declare(variable);
  frame.emit(`${frame.capture} = "";`);
  emitSteps(frame, steps);
  frame.capture = undefined;
}

function emitStep(frame: Frame, step: Exclude<Step, { type: 'text' | 'print' }>): void {
  switch (step.type) {
    case 'assign':
      return void emitPipeline(frame, step.pipeline);
    case 'if':
    case 'with':
      return frame.scope(() => emitCondition(frame, step));
    case 'range':
      return frame.scope(() => emitRange(frame, step));
    case 'break':
    case 'continue':
      return emitJump(frame, step);
    case 'template':
      return emitTemplate(frame, step);
    case 'component':
      return emitComponent(frame, step);
    case 'slot':
      return emitSlot(frame, step);
    default:
      return step satisfies never;
  }
}

/** Chains of escapers that one printer does in a single pass. */
const PRINTERS = new Map<string, SupportName>([
  ['', 'printPlain'],
  ['escapeHtml', 'printInHtml'],
  ['escapeRcdata', 'printInRcdata'],
  ['escapeAttribute', 'printInAttribute'],
  ['filterUrl,normalizeUrl,escapeAttribute', 'printAsUrl'],
  ['normalizeUrl,escapeAttribute', 'printInUrlPath'],
  ['escapeUrlPart,escapeAttribute', 'printInUrlQuery'],
]);

/** With white space before it and more than that after it, a value in a tag runs into nothing. */
function standsApart(before: Step | undefined, after: Step | undefined): boolean {
  if (before?.type !== 'text' || after?.type !== 'text') return false;
  return /[\t\n\f\r ]/.test(before.text.slice(-1)) && /[!-~]/.test(after.text);
}

function emitPrint(frame: Frame, step: PrintStep, isApart: boolean): void {
  const { pipeline, escapers } = step;
  const called = calledInText(step);
  const isMark =
    called?.type === 'function' && signatureOf(called.name, frame.unit.vocabulary)?.standsAlone;
  frame.marking = isMark ? called : undefined;
  if (isMark) {
    const mark = emitUsed(frame, pipeline);
    return frame.emit(`${frame.call('printMark', 'r', mark, 'sites', frame.at(pipeline))};`);
  }
  const chain = escapers.join();
  const printer = isApart && chain === 'filterName' ? 'printApart' : PRINTERS.get(chain);
  const shortcut = printer && shortcutFor(frame, pipeline, printer);
  if (!shortcut) return emitEscaped(frame, step, printer, emitUsed(frame, pipeline));
  const label = frame.label();
  frame.emit(`${label}: {`);
  const value = emitCommands(frame, pipeline, (values) => shortcut(values, label));
  emitEscaped(frame, step, printer, emitCalled(frame, value));
  frame.emit('}');
}

function emitEscaped(
  frame: Frame,
  step: PrintStep,
  printer: SupportName | undefined,
  value: string,
): void {
  const { pipeline, escapers } = step;
  const site = frame.at(pipeline);
  frame.probe((them) => them.print(frame.unit.source, step), value);
  if (printer && !frame.capture) {
    frame.print(printer, value);
    if (printer !== 'printAsUrl' && printer !== 'printApart') return;
  } else {
    const isQuoted = escapers.at(-1) === 'escapeAttribute';
    for (const name of isQuoted ? escapers.slice(0, -1) : escapers)
      value = frame.call(name, value, 'r');
    frame.print(isQuoted ? 'printInAttribute' : 'writeText', value);
  }
  frame.emit(`if (r.refusal !== undefined) ${frame.call('reportRefusal', 'r, sites', site)};`);
}

function emitCondition(frame: Frame, { type, branches, otherwise, once }: ConditionStep): void {
  const opened = once && signatureOf('once', frame.unit.vocabulary) && frame.hold();
  // Branches stand side by side, since a long chain of `else` would nest too deeply to parse.
  const label = frame.label();
  frame.emit(`${label}: {`);
  for (const [index, { pipeline, body }] of branches.entries()) {
    const isOnce = opened && index === branches.length - 1;
    frame.marking = isOnce ? once : undefined;
    let value = '';
    frame.step(() => (value = emitUsed(frame, pipeline)));
    frame.at(pipeline);
    frame.emit(`if (${frame.call('isTrue', value)}) {`);
    if (isOnce) frame.emit(`${opened} = ${value};`);
    if (type === 'with') frame.withDot(value, () => emitSteps(frame, body));
    else emitSteps(frame, body);
    if (isOnce) frame.emit(`${frame.call('closeOnce', 'r', opened)};`);
    frame.emit(`break ${label};\n}`);
  }
  emitSteps(frame, otherwise);
  frame.emit('}');
}

function emitRange(frame: Frame, { pipeline, body, otherwise }: RangeNode<Step>): void {
  const items = frame.hold(asBound(emitCalled(frame, emitCommands(frame, pipeline))));
  const targets = variableTargets(frame, pipeline);
  for (const target of targets) frame.emit(`${target} = ${items};`);
  const site = frame.at(pipeline);
  const open = frame.call('openCursor', 'r', items, String(targets.length > 1));
  const cursor = frame.hold(`Array.isArray(${items}) ? undefined : ${open}`);
  const either = (array: string, other: string) => `${cursor} === undefined ? ${array} : ${other}`;
  const length = frame.hold(either(`${items}.length`, '0'));
  const index = frame.hold('0');
  const [label, outer] = [frame.label(), frame.loop];

  frame.loop = { break: label, continue: label };
  const more = either(`${index} < ${length}`, `(s = ${site}, ${cursor}.advance())`);
  frame.emit(`${label}: while (${more}) {`);
  frame.withDot(either(`${items}[${index}]`, `${cursor}.value`), () => {
    if (targets.length > 1) frame.emit(`${targets[0]} = ${either(index, `${cursor}.key`)};`);
    if (targets.length > 0) frame.emit(`${targets.at(-1)} = ${frame.dot};`);
    frame.emit(`${index}++;`);
    emitSteps(frame, body);
  });
  frame.emit(`}\nif (${cursor} !== undefined) { s = ${site}; ${cursor}.close(); }`);

  if (otherwise.length > 0) {
    // As in Go, a `break` in here ends only this range, while `continue` goes to the outer one.
    frame.loop = { break: label, continue: outer?.continue };
    frame.emit(`${label}: if (${index} === 0) {`);
    emitSteps(frame, otherwise);
    frame.emit('}');
  }
  frame.loop = outer;
}

function emitJump(frame: Frame, jump: JumpNode): void {
  const label = frame.loop?.[jump.type];
  if (label) return frame.emit(`${jump.type} ${label};`);
  const reason = `{{${jump.type}}} cannot leave the children of a part or data-g-use`;
  throw frame.unit.error('markup', reason, jump);
}

function emitTemplate(frame: Frame, step: TemplateStep): void {
  const dot = step.pipeline ? asBound(emitPipeline(frame, step.pipeline)) : 'undefined';
  frame.at(step);
  const unknown = literal(`there is no template named ${quoted(step.name)}`);
  const refusal = frame.call('refuse', '"unknown-template"', unknown);
  const callee = frame.hold(`self.callees[${step.callee}] ?? ${refusal}`);
  frame.emit(`${callee}.run(r, ${dot}, ${callee}, depth + 1, undefined);`);
}

function emitComponent(frame: Frame, step: ComponentStep): void {
  const name = typeof step.target === 'string' ? undefined : emitPipeline(frame, step.target);
  const dot = frame.hold(asBound(emitPipeline(frame, step.data)));
  const children = emitChildren(frame, step);
  const site = frame.at(step);
  if (name) return frame.emit(`${frame.call('callByName', 'r', name, dot, 'depth', children)};`);

  const callee = frame.hold(`self.callees[${step.callee}]`);
  if (step.part) {
    const { tag, deferred } = step.part;
    const place = frame.call('placeOf', 'sites', site);
    frame.emit(
      `if (r.parts.intercepts(${literal(tag)}, ${deferred})) ` +
        `r.parts.run({ tag: ${literal(tag)}, deferred: ${deferred}, ` +
        `place: ${place}, routine: ${callee}, props: ${dot}, depth: depth + 1, ` +
        `children: ${children} }); else`,
    );
  }
  frame.emit(`${callee}.run(r, ${dot}, ${callee}, depth + 1, ${children});`);
}

/** Fills get copies of what they read, so one that runs after a loader still sees its own row. */
function emitChildren(frame: Frame, { fills, passed }: ComponentStep): string {
  if (fills.length === 0 && !passed) return 'undefined';
  const captures: string[] = [];
  const functions = fills.map(({ name, certain = false, body }) => {
    const fill = new Frame(frame.unit, { frame, captures });
    emitSteps(fill, body);
    const solid = body.some((step) => step.type === 'text' && /[^\t-\r ]/.test(step.text));
    return `${literal(slotKey(name))}: { solid: ${solid}, certain: ${certain}, run: ${fill.finish()} }`;
  });
  const table = frame.unit.constant(`{ ${functions.join(',\n')} }`);
  const value = passed ? emitPipeline(frame, passed) : 'undefined';
  return frame.hold(
    `{ fills: ${table}, self, outer: children, captured: [${captures.join()}], passed: ${value} }`,
  );
}

function emitSlot(frame: Frame, step: SlotNode<Step>): void {
  frame.at(step);
  const fill = frame.hold(`children?.fills[${literal(slotKey(step.name))}]`);
  const args = 'r, children, depth + 1';
  if (step.fallback.length === 0) return frame.emit(`${fill}?.run(${args});`);
  if (step.isInTag) frame.emit(`if (${fill} !== undefined) ${fill}.run(${args}); else {`);
  else frame.emit(`if (${fill} === undefined || !${frame.call('printFill', fill, args)}) {`);
  emitSteps(frame, step.fallback);
  frame.emit('}');
}
