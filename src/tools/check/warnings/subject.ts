import type { TemplateWarning } from '../../../core/errors.ts';
import type { EscapedTemplate } from '../../../core/escape/steps.ts';
import type { Limits } from '../../../core/limits.ts';
import type { EngineOptions } from '../../../core/options.ts';
import type { ViewTemplate } from '../../../core/views/files/view.ts';
import type { TemplateSet } from '../../../core/views/lookup/template-set.ts';
import type { Compilers } from '../../../core/views/pages/page.ts';

/** What the checks need to know of an engine. */
export interface CheckSettings {
  readonly options: EngineOptions;
  readonly limits: Limits;
  readonly compilers: Compilers;
  /** The built-in functions, the helpers and the engine's own. */
  readonly functions: ReadonlySet<string>;
}

/** What a rule looks at: all that one page, fragment or shared file runs. */
export interface Subject {
  readonly set: TemplateSet;
  /** What runs first, and then all that it can reach. */
  readonly templates: readonly ViewTemplate[];
  /** Each of those once for every kind of place that calls it. None if escaping fails. */
  readonly escaped: readonly EscapedTemplate[];
  /** Whether this is a page in its layout, rather than a piece of one. */
  readonly isWholePage: boolean;
  readonly settings: CheckSettings;
}

export type Rule = (subject: Subject) => readonly TemplateWarning[];

/** A rule that looks at each of some items alone, and only once however many pages share it. */
export function forEachOnce<Item extends object>(
  itemsOf: (subject: Subject) => readonly Item[],
  look: (item: Item, settings: CheckSettings) => readonly TemplateWarning[],
): Rule {
  const known = new WeakMap<Item, readonly TemplateWarning[]>();
  return (subject) =>
    itemsOf(subject).flatMap((item) => {
      if (!known.has(item)) known.set(item, look(item, subject.settings));
      return known.get(item)!;
    });
}

/** A warning that lacks only its place. */
export type Slip = readonly [code: TemplateWarning['code'], text: string];

export const treesOf = ({ templates }: Subject) => templates.map(({ tree }) => tree);
