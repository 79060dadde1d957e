import { warningAt, type TemplateWarning } from '../errors.ts';
import { placeIn, type Span } from '../source.ts';
import type { Tree } from '../syntax/tree.ts';
import type { Attributes } from './attributes.ts';
import type { EscapedTemplate, Step } from './steps.ts';

/** What to warn of at an action. */
export type Concern = readonly [code: TemplateWarning['code'], message: string];

export const DROPPED_VALUE: Concern = [
  'unsafe-value',
  'this value prints nothing, because its place in the markup of the conditional comment is not ' +
    'certain. Close in each branch what it opens, quote each attribute, and write a lone "<" as &lt;.',
];

export function unescapedScript(name: string, attributes: Attributes): Concern {
  return [
    'script-attribute',
    `${name} holds a script, but this value is not escaped for one, so data could run as code. ` +
      `Set escaping: { presets: ['${attributes.missingPreset(name)}'] }.`,
  ];
}

export function withWarnings(
  tree: Tree,
  steps: readonly Step[],
  concerns: ReadonlyMap<Span, Concern>,
): EscapedTemplate {
  let warnings: TemplateWarning[] | undefined;
  const warn = ([span, concern]: [Span, Concern]) =>
    warningAt(placeIn(tree.source, span), ...concern);
  return {
    tree,
    steps,
    // Finding a line and column takes a pass over the source, so it waits until someone asks.
    get warnings() {
      return (warnings ??= [...concerns].map(warn));
    },
  };
}
