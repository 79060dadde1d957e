/** Looks over a file's tags without lowering them, so it works on a broken file too. */
import { TemplateError } from '../errors.ts';
import { directivesOf, isDefine, isDirective } from './attributes/directives.ts';
import { findEmbedded } from './attributes/embedded.ts';
import type { File } from './context.ts';
import { hasOddCharacter } from './glance.ts';
import { isPartTag } from './parts/names.ts';
import { scanMarkup, type Attribute, type Tag } from './tags.ts';

export interface Survey {
  readonly customElements: readonly Tag[];
  /** For each tag, the first `g-` attribute that is unknown or conflicts. */
  readonly faults: readonly TemplateError[];
  /** The first `g-` attribute of a file that has no `g-define`, where it does nothing. */
  readonly idle: Attribute | undefined;
}

/** A quick look, which spares most files the tokenizer. */
const NOTABLE = /<[a-z][a-z\d._]*-|\s(?:data-)?g-/i;

export function survey(file: File): Survey {
  const { source } = file;
  const all = NOTABLE.test(source.text) ? scanMarkup(source, findEmbedded(file).mask).tags : [];
  const tags = all.filter(({ kind }) => kind !== 'close');
  const directives = tags.flatMap(({ attributes }) => attributes.filter(isDirective));
  const defines = directives.some(isDefine);
  return {
    customElements: tags.filter(({ name }) => isPartTag(name)),
    faults: defines ? tags.flatMap((tag) => faultIn(file, tag) ?? []) : [],
    idle: defines ? undefined : directives[0],
  };
}

function faultIn(file: File, tag: Tag): TemplateError | undefined {
  // Reading the file reports that character, which is the real fault.
  if (tag.attributes.some(({ name }) => hasOddCharacter(name))) return undefined;
  try {
    return void directivesOf(file, tag);
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
}
