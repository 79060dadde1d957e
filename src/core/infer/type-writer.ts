/** Writes shapes as TypeScript, in the terms of engine/view-values.ts. */
import { dateMethodNames } from '../runtime/time/methods.ts';
import type { Shape } from './shape.ts';

/** Stands for a recursive type's own name until it has one. */
const selfAt = (shape: Shape) => `\0${[...shape.lineage()].length}\0`;

export class TypeWriter {
  /** Each named type, by its text. */
  readonly #names = new Map<string, string>();
  readonly #declarations: string[] = [];
  /** The shapes that one within them is like. */
  readonly #recursive = new Set<Shape>();

  get declarations(): readonly string[] {
    return this.#declarations;
  }

  /** Names what a template needs of dot. The keys in `supplied` come from elsewhere. */
  reading(root: Shape, supplied: readonly string[], label: string): string {
    for (const key of supplied) if (root.fields.has(key)) root.field(key).required = false;
    const others = [isDate(root) && 'Date', !root.dereferenced && 'data.Empty'];
    const dot = root.fields.size === 0 ? this.#type(root) : union(others);
    const text = `{\n  fields: ${indent(this.#members(root))};\n  dot: ${indent(dot)};\n}`;
    return this.#name(label, text, () => text);
  }

  #type(shape: Shape): string {
    if (shape.like?.fields.size) {
      this.#recursive.add(shape.like);
      return union([selfAt(shape.like), 'data.Empty']);
    }
    if (shape.called) return 'data.Method';
    const items = this.#items(shape);
    if (shape.fields.size === 0) return items ?? 'unknown';
    const object = this.#object(shape);
    // A list with fields of its own is checked for those.
    return union([object, isDate(shape) && 'Date', !shape.dereferenced && 'data.Empty']);
  }

  #items({ items, walkedBy }: Shape): string | undefined {
    const item = items ? this.#type(items) : 'unknown';
    if (item === 'unknown') return walkedBy === 'range' ? 'data.Rangeable' : undefined;
    if (walkedBy !== 'repeat') return `data.Items<${item}>`;
    // A repeat gives each entry of a map as these two.
    const takesEntries = [...items!.fields.keys()].every((key) => key === 'Key' || key === 'Value');
    return takesEntries ? undefined : `data.Repeated<${item}>`;
  }

  #object(shape: Shape): string {
    const text = `data.Fields<${this.#members(shape)}>`;
    if (!this.#recursive.has(shape)) return text;
    const named = (name: string) => text.replaceAll(selfAt(shape), name);
    // It lies within another recursive type, which has no name yet, so this link is left open.
    if (named('').includes('\0')) return named('unknown');
    return this.#name('Recursive', text, named);
  }

  #members({ fields }: Shape): string {
    const members = [...fields].map(([name, field]) => {
      const key = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
      const type = this.#type(field);
      const value = type === 'unknown' || type === 'data.Method' ? type : `data.Field<${type}>`;
      if (field.required) return `\n  ${key}: ${indent(value)};`;
      return `\n  ${key}?: ${indent(value)}${type === 'unknown' ? '' : ' | undefined'};`;
    });
    return members.length === 0 ? 'object' : `{${members.join('')}\n}`;
  }

  #name(label: string, key: string, textWith: (name: string) => string): string {
    let name = this.#names.get(key);
    if (name === undefined) {
      this.#names.set(key, (name = `${label}_${this.#names.size + 1}`));
      this.#declarations.push(`type ${name} = ${textWith(name)};`);
    }
    return name;
  }
}

function isDate({ fields }: Shape): boolean {
  return [...fields.keys()].every((name) => dateMethodNames.includes(name));
}

function union(members: readonly (string | false)[]): string {
  return members.filter(Boolean).join(' | ') || 'never';
}

function indent(text: string): string {
  return text.replaceAll('\n', '\n  ');
}
