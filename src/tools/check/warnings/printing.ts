/** Values that print as something other than was meant: encoded twice, or as Go's debugging text. */
import { warningAt, type TemplateWarning } from '../../../core/errors.ts';
import { Attributes } from '../../../core/escape/attributes.ts';
import type { PrintStep, Step } from '../../../core/escape/steps.ts';
import { unescapedScript } from '../../../core/escape/warnings.ts';
import { WholeAttributes } from '../../../core/runtime/escapers/whole-attributes.ts';
import type { Render } from '../../../core/runtime/render.ts';
import { kindOf, ownMethod, type Kind } from '../../../core/runtime/values.ts';
import { placeIn } from '../../../core/source.ts';
import { bodiesOf } from '../../../core/syntax/walk.ts';
import { forEachOnce, type Slip } from './subject.ts';

/** Here a script does want JSON in a string. */
const PARSES_JSON = /JSON\.parse\(\s*$/;

/** Functions that end a pipeline in vain, with the escapers that then do their work again. */
const ENCODERS = new Map<string, readonly string[]>([
  ['toJson', ['escapeJsValue']],
  ['quote', ['escapeJsValue']],
  ['js', ['escapeJsValue', 'escapeJsString', 'escapeJsTemplate']],
]);

export const doubleEncodings = forEachOnce(
  ({ escaped }) => escaped,
  ({ tree: { source }, steps }, { compilers }) => {
    const warnings: TemplateWarning[] = [];
    eachPrint(steps, ({ pipeline, escapers, start }) => {
      const { head } = pipeline.commands.at(-1)!;
      if (head.type !== 'function' || compilers.html.vocabulary.replaced.has(head.name)) return;
      if (!ENCODERS.get(head.name)?.includes(escapers[0]!)) return;
      if (PARSES_JSON.test(source.text.slice(Math.max(0, start - 40), start))) return;
      const text = `a value in a script is encoded already, so ${head.name} encodes it twice. Remove ${head.name}.`;
      warnings.push(warningAt(placeIn(source, pipeline), 'encoded-twice', text));
    });
    return warnings;
  },
);

export function eachPrint(steps: readonly Step[], visit: (step: PrintStep) => void): void {
  for (const step of steps) {
    if (step.type === 'print') visit(step);
    else if (step.type !== 'assign')
      for (const body of bodiesOf<Step>(step)) eachPrint(body, visit);
  }
}

const OBJECT_REMEDY = 'Print one of its fields, or give it to toJson.';
const LIST_REMEDY = 'Go through it with range, or give it to join ", ".';

const DEBUGGING_TEXT: Partial<Record<Kind, string>> = {
  record: `an object, which prints as map[…]. ${OBJECT_REMEDY}`,
  map: `a Map, which prints as map[…]. ${OBJECT_REMEDY}`,
  struct: `an instance with no toString, which prints as {…}. ${OBJECT_REMEDY}`,
  list: `a list, which prints as […]. ${LIST_REMEDY}`,
  sequence: `a sequence, which prints as […]. ${LIST_REMEDY}`,
  bytes: 'a list of bytes, which prints as numbers. To read it as text, give it to toString.',
};

const JSON_TEXT = /^(?:\{"|\[[{"[])[^]*[\]}]$/;
const ENCODED_PART = /^(?=.*%[\dA-F]{2})(?:[\w.~!*'()-]|%[\dA-F]{2})+$/;
const WHOLE_QUERY = /^[\w%.[\]-]+=[\w%.~+*,-]*(?:&[\w%.[\]-]+=[\w%.~+*,-]*)*$/;

/** What is amiss with printing this value here. The render has printed all that comes before it. */
export function printSlip(
  { escapers, pipeline }: PrintStep,
  value: unknown,
  render: Render,
): Slip | undefined {
  const [escaper] = escapers;
  const isCall = pipeline.commands.at(-1)!.head.type === 'function';
  if (escaper === 'dropValue') return undefined;
  if (escaper === undefined && (value === undefined || value === null)) {
    const text =
      'this is missing or null, which a text view prints as <no value>. Add | default "".';
    return ['no-value', text];
  }
  if (value instanceof WholeAttributes) return attributesSlip(escapers, value, render);
  if (escaper === 'escapeJsValue' || escaper === 'escapeJsUrlValue') {
    if (isCall || typeof value !== 'string' || !JSON_TEXT.test(value)) return undefined;
    if (PARSES_JSON.test(render.lastPrinted(40))) return undefined;
    const text = 'this is JSON already, so the script gets a string. Pass the object itself.';
    return ['encoded-twice', text];
  }
  if (escaper === 'escapeUrlPart') {
    const slip = querySlip(value, render);
    if (slip) return slip;
  }
  const kind = kindOf(value);
  const what = DEBUGGING_TEXT[kind];
  const hasOwnText = kind !== 'list' && kind !== 'bytes' && what && ownMethod(value, 'toString');
  return what && !hasOwnText ? ['printed-object', `this is ${what}`] : undefined;
}

function attributesSlip(
  escapers: PrintStep['escapers'],
  value: WholeAttributes,
  { settings }: Render,
): Slip | undefined {
  if (escapers.length > 0 && !escapers.includes('filterName')) {
    const text =
      'these are whole attributes, which print as text here. Put them in a tag, outside any quotes.';
    return value.toString().includes('=') ? ['printed-object', text] : undefined;
  }
  const attributes = new Attributes(settings.attributeRules ?? []);
  for (const [spelling, given] of WholeAttributes.valuesIn(value)) {
    const name = spelling.toLowerCase();
    const hasText = given !== null && typeof given !== 'boolean';
    if (hasText && attributes.missingPreset(name)) return unescapedScript(name, attributes);
  }
  return undefined;
}

function querySlip(value: unknown, render: Render): Slip | undefined {
  const isQuery =
    value instanceof URLSearchParams || (typeof value === 'string' && WHOLE_QUERY.test(value));
  if (isQuery && /(?:[?&]|&amp;)$/.test(render.lastPrinted(5))) {
    const text = 'this is a whole query, so its = and & are encoded too. Give it to safeURL.';
    return ['encoded-twice', text];
  }
  if (typeof value !== 'string' || value.length > 2000 || !ENCODED_PART.test(value))
    return undefined;
  const text = 'this is percent-encoded already, so it is encoded twice. Pass the plain text.';
  return ['encoded-twice', text];
}
