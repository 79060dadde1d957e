import { warningAt, type TemplateWarning } from '../errors.ts';
import { placeIn, type Span } from '../source.ts';
import type { Tree } from '../syntax/tree.ts';
import type { Attributes } from './attributes.ts';
import type { EscapedTemplate, Step } from './steps.ts';

/** `libraryScripts` has each action that is in a library's script, with the attribute's name. */
export function withWarnings(
  tree: Tree,
  steps: readonly Step[],
  libraryScripts: ReadonlyMap<Span, string>,
  attributes: Attributes,
): EscapedTemplate {
  let warnings: TemplateWarning[] | undefined;
  const warn = ([span, name]: [Span, string]) =>
    warningAt(
      placeIn(tree.source, span),
      'script-attribute',
      `${name} holds a script, but this value is not escaped for one, so data could run as code. ` +
        `Set escaping: { presets: ['${attributes.missingPreset(name)}'] }.`,
    );
  return {
    tree,
    steps,
    // Finding a line and column takes a pass over the source, so it waits until someone asks.
    get warnings() {
      return (warnings ??= [...libraryScripts].map(warn));
    },
  };
}
