import type { TemplateError } from '../errors.ts';
import type { ParsedView } from '../markup/index.ts';
import type { Node } from '../syntax/nodes.ts';
import { isEmpty, type Tree } from '../syntax/tree.ts';
import { callsIn } from './calls.ts';
import { baseName, normalName, withoutExtension } from './names.ts';
import type { ViewFile } from './roles.ts';

/** A tree, with the file that it stands in. */
export interface Template {
  readonly tree: Tree;
  readonly view: View;
  readonly empty: boolean;
}

/** What a layout may call the place where the page goes. */
export const contentNames: readonly string[] = ['content', 'main', 'body'];

/** A parsed file. */
export class View {
  readonly file: ViewFile;
  readonly main: Template;
  readonly definitions = new Map<string, Template>();
  /** Whether it is written with `data-g-define`, and so has no text of its own. */
  readonly attributeSyntax: boolean;
  /** Set when the file is broken. Its templates then only hold the places of the real ones. */
  readonly error: TemplateError | undefined;
  /** Its own text if that prints anything, or else a definition under its very file name. */
  readonly output: Template | undefined;
  /** Its definition that is named like the file, less folders or extensions. */
  readonly namesake: Template | undefined;
  readonly #called = new Set<string>();
  readonly #nested: ParsedView['nested'];

  constructor(file: ViewFile, parsed: ParsedView, error?: TemplateError) {
    this.file = file;
    this.error = error;
    this.attributeSyntax = parsed.attributeSyntax ?? false;
    this.#nested = parsed.nested;
    this.main = this.adopt(parsed.main);
    for (const tree of parsed.definitions) {
      const earlier = this.definitions.get(tree.name);
      if (!earlier || earlier.empty) this.definitions.set(tree.name, this.adopt(tree));
    }
    for (const { tree } of this.templates) {
      for (const { name } of callsIn(tree)) if (name !== tree.name) this.#called.add(name);
    }

    const name = baseName(file.path).toLowerCase();
    const stem = withoutExtension(name);
    this.output = hasOutput(parsed.main.body) ? this.main : this.#named(name);
    this.namesake = this.#named(stem) ?? this.#named(withoutExtension(stem));
  }

  get templates(): Template[] {
    return [this.main, ...this.definitions.values()];
  }

  get content(): Template | undefined {
    const defined = contentNames.flatMap((name) => this.definitions.get(name) ?? []);
    return this.#outermost(defined.filter(({ empty }) => !empty)) ?? defined[0];
  }

  /** The one definition that the rest of the file neither calls nor holds, if there is just one. */
  get soleDefinition(): Template | undefined {
    const outer = [...this.definitions].filter(
      ([name]) => !this.calls(name) && !this.#nested?.has(name),
    );
    return outer.length === 1 ? outer[0]![1] : undefined;
  }

  /** What runs when the file is used as a layout. */
  get frame(): Template | undefined {
    const named = [this.definitions.get('base'), this.definitions.get('layout'), this.namesake];
    const found = this.output ?? this.#outermost(named.filter((each) => each !== undefined));
    return found ?? (this.attributeSyntax ? this.soleDefinition : undefined);
  }

  /** What runs when a template calls the file by name. */
  get whenCalled(): Template {
    const isFrame = this.file.role === 'layout' || this.attributeSyntax;
    return (isFrame ? this.frame : (this.output ?? this.namesake)) ?? this.main;
  }

  /** Whether one of its templates calls `name`, other than by recursion. */
  calls(name: string): boolean {
    return this.#called.has(name);
  }

  adopt(tree: Tree): Template {
    return { tree, view: this, empty: isEmpty(tree) };
  }

  #outermost(templates: readonly Template[]): Template | undefined {
    return templates.find(({ tree }) => !this.calls(tree.name)) ?? templates[0];
  }

  /** A name with folders counts only where they agree with the file's. */
  #named(fileName: string): Template | undefined {
    const path = `/${this.file.path.toLowerCase().replace(/[^/]*$/, '')}${fileName}`;
    for (const [name, template] of this.definitions) {
      const ending = `/${normalName(name).toLowerCase()}`;
      if (path.endsWith(ending) || (fileName.includes('.') && ending.endsWith(path))) {
        return template;
      }
    }
    return undefined;
  }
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

/** Gives `template`, unless its file is broken. */
export function sound(template: Template): Template {
  if (template.view.error) throw template.view.error;
  return template;
}
