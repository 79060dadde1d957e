/** A parsed file, described in terms that hold for every syntax. `describe.ts` makes these. */
import type { TemplateError } from '../../errors.ts';
import { placeIn, type Place } from '../../source.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isEmpty, type Tree } from '../../syntax/tree.ts';
import type { ViewFile } from '../paths/roles.ts';

/** A tree, with the file that it stands in. */
export interface ViewTemplate {
  readonly tree: Tree;
  readonly view: View;
  readonly empty: boolean;
}

/** What a file holds. */
export interface Contents {
  readonly file: ViewFile;
  /** All that parsing it found wrong. */
  readonly faults: readonly TemplateError[];
  /** Set when the file is broken. Its templates then only hold the places of the real ones. */
  readonly error: TemplateError | undefined;
  /** What stands outside its definitions. */
  readonly main: ViewTemplate;
  readonly definitions: ReadonlyMap<string, ViewTemplate>;
  /** `main`, and then the definitions. */
  readonly templates: readonly ViewTemplate[];
  /** The names that its templates call, other than by recursion. */
  readonly called: ReadonlySet<string>;
  /** Its definition that is named like the file, less folders or extensions. */
  readonly namesake: ViewTemplate | undefined;
  /** Its outermost definition with one of the `contentNames`. */
  readonly content: ViewTemplate | undefined;
}

/** How a file can be used. */
export interface Uses {
  /** What a render of the file runs. */
  readonly asPage: PageForm;
  /** What runs when it is chosen as a layout, if it can be one. */
  readonly asLayout: ViewTemplate | undefined;
  /** What runs when a template calls the file by name. */
  readonly asCall: ViewTemplate;
  /** Whether it is a layout or a partial, which a render by name gives as it is. */
  readonly isPiece: boolean;
  /** Whether its calls find its own definitions first, and a page that calls it gains none of them. */
  readonly isSelfContained: boolean;
  /** The definitions that are pages in their own right, as `file#name`. */
  readonly pages: readonly ViewTemplate[];
  /** The definitions that a render or a call anywhere can name bare. */
  readonly exports: readonly ViewTemplate[];
  /** Where it has no output or content, its outermost definitions. See `Site.standalonesIn`. */
  readonly standalones: readonly ViewTemplate[];
  /** How its syntax marks the place in a layout where the page goes. */
  readonly holeSpelling: string;
  /** Why a definition that its source seems to hold is not among `definitions`. */
  whyIgnored(name: string): string | undefined;
}

export interface View extends Contents, Uses {}

/** All that planning needs to know of a page. */
export interface PageForm {
  /** What it prints of its own. Undefined where it only fills a layout's blocks. */
  readonly output: ViewTemplate | undefined;
  /** What takes the place of a missing `output`, unless the page or its layout uses it as a block. */
  readonly likelyOutput?: ViewTemplate | undefined;
  /** The layout that it takes unasked: none, the engine's, or failing that the nearest. */
  readonly takes: 'none' | 'engine' | 'nearest';
  /** What runs in the place of a missing `output` where layouts are turned off. */
  readonly whenBare?: ViewTemplate | undefined;
  /** What runs in the place of a missing `output` where there is no layout to be found. */
  readonly whenAlone?: ViewTemplate | undefined;
}

/** What a layout may call the place where the page goes. */
export const contentNames: readonly string[] = ['content', 'main', 'body'];

export function templateIn(view: View, tree: Tree): ViewTemplate {
  return { tree, view, empty: isEmpty(tree) };
}

export function placeOfTemplate({ tree }: ViewTemplate): Place {
  return placeIn(tree.source, tree);
}

/** Gives `template`, unless its file is broken. */
export function sound(template: ViewTemplate): ViewTemplate {
  if (template.view.error) throw template.view.error;
  return template;
}

/** White space, comments of either kind, and setting a variable are not output. */
export function hasOutput(body: readonly Node[]): boolean {
  let text = '';
  for (const node of body) {
    if (node.type === 'text') text += node.text;
    else if (node.type !== 'action' || node.pipeline.variables.length === 0) return true;
  }
  return text.replace(/<!--[^]*?(?:-->|$)/g, '').trim() !== '';
}
