/** Escaping for XML. No data can change the structure of the document, or break it. */
import { withXmlCharacters } from '../../runtime/escapers/xml.ts';
import type { Span } from '../../source.ts';
import type { TextNode } from '../../syntax/nodes.ts';
import type { Dialect } from '../dialect.ts';
import { constantPipeline } from '../guards.ts';
import type { EscaperName, Step } from '../steps.ts';
import { afterEndTag, describeXml, joinXml, XML_START, xmlKeyOf } from './context.ts';
import type { XmlContext, XmlState } from './context.ts';
import { WRITE_WHOLE, XmlScanner } from './scan.ts';

/**
 * Where a value can stand. `seam` is the start of a text that could complete a delimiter with what
 * was printed before it, and so goes through the escaper too.
 */
const ESCAPERS: Partial<Record<XmlState, readonly [escaper: EscaperName, seam?: RegExp]>> = {
  text: ['escapeXml', /^\]?>/],
  value: ['escapeXmlAttribute'],
  cdata: ['escapeCdata', /^\]?>/],
  comment: ['escapeXmlComment', /^-/],
  instruction: ['escapeXmlInstruction', /^>/],
  stylesheet: ['escapeXmlAttribute', /^>/],
};

const IN_TAG = 'Put it in the quoted value of an attribute. To vary a name, use if.';

const REMEDIES: Partial<Record<XmlState, string>> = {
  beforeValue: 'Put quotes around it.',
  name: 'Write the whole element in each branch of an if. For the character "<", write &lt;.',
  reference: 'For the character, write &amp;.',
  declaration: WRITE_WHOLE,
  doctype: WRITE_WHOLE,
};

export const xmlDialect: Dialect<XmlContext> = {
  start: XML_START,
  keyOf: xmlKeyOf,
  describe: describeXml,
  isClosed: ({ state, open }) => state === 'text' && open.length === 0,
  isContent: ({ state }) => state === 'text',
  landing: (context) => context,
  join: joinXml,
  everyTurn: (start, end) => joinXml(start, end) ?? start,

  text(node, start, refuse) {
    const { context: end, began, declarations } = new XmlScanner(node, start, refuse);
    const opened = end.state === 'text' ? end.open.at(-1)?.at : began;
    return { steps: stepsOf(node, start, declarations), end, opened };
  },

  action(node, context, refuse) {
    const [escaper] = ESCAPERS[context.state] ?? [];
    if (escaper) return { pipeline: node.pipeline, escapers: [escaper], end: context };
    const reason = `a value cannot stand ${describeXml(context)}`;
    return refuse(node, reason, REMEDIES[context.state] ?? IN_TAG);
  },

  intoCall: (context) => ({ ...context, open: [], ended: [] }),

  afterCall(start, end, call, refuse) {
    let after = start;
    for (const name of end.ended ?? []) after = afterEndTag(after, name, call, refuse);
    const begun = end.open.map(({ name }) => ({ name, at: call }));
    return { ...end, open: [...after.open, ...begun], ended: after.ended };
  },
};

function stepsOf(node: TextNode, { state }: XmlContext, declarations: readonly Span[]): Step[] {
  const text = withXmlCharacters(node.text);
  const steps: Step[] = [];
  let done = 0;
  const through = (escaper: EscaperName, { start, end }: Span) => {
    if (start > done) steps.push({ ...node, text: text.slice(done, start) });
    const pipeline = constantPipeline(text.slice(start, (done = end)), node);
    steps.push({ type: 'print', start: node.start, end: node.end, pipeline, escapers: [escaper] });
  };
  const [escaper, seam] = ESCAPERS[state] ?? [];
  const head = seam?.exec(text)?.[0];
  if (head) through(escaper!, { start: 0, end: head.length });
  for (const span of declarations) through('declareXml', span);
  return done < text.length ? [...steps, { ...node, text: text.slice(done) }] : steps;
}
