/** Writes shapes as TypeScript, in the terms of engine/view-values.ts. */
import { dateMethodNames } from '../runtime/time/methods.ts';
import type { Shape } from './shape.ts';

type Member = readonly [key: string, type: string, isOptional?: boolean];

/** Stands for a recursive type's own name until it has one. */
const selfAt = (shape: Shape) => `\0${[...shape.lineage()].length}\0`;

export class TypeWriter {
  readonly declarations: string[] = [];
  readonly #supplied: readonly string[];
  /** The name of each type, by its text. */
  readonly #names = new Map<string, string>();
  readonly #timesUsed = new Map<string, number>();
  /** The shapes that one within them is like. */
  readonly #recursive = new Set<Shape>();

  /** `supplied` are the keys that every page gets from the engine's data. */
  constructor(supplied: readonly string[]) {
    this.#supplied = supplied;
  }

  /** Names what a template needs of dot. */
  reading(root: Shape, label: string): string {
    for (const [key, field] of root.fields) field.required &&= !this.#supplied.includes(key);
    const dot = root.fields.size === 0 ? this.#type(root) : union(othersFor(root));
    const members: Member[] = [
      ['fields', this.#members(root)],
      ['dot', dot],
    ];
    return this.name(label, objectType(members));
  }

  /** Declares `type` unless it has been already. `self` in it stands for its name. */
  name(label: string, type: string, self?: string): string {
    let name = this.#names.get(type);
    if (name === undefined) {
      const stem = identifier(label);
      const count = (this.#timesUsed.get(stem) ?? 0) + 1;
      this.#timesUsed.set(stem, count);
      this.#names.set(type, (name = count > 1 ? `${stem}${count}` : stem));
      this.declarations.push(`type ${name} = ${self ? type.replaceAll(self, name) : type};`);
    }
    return name;
  }

  #type(shape: Shape): string {
    if (shape.like?.fields.size) {
      this.#recursive.add(shape.like);
      return union([selfAt(shape.like), 'data.Empty']);
    }
    if (shape.called) return 'data.Method';
    // A list that has fields of its own is checked only for those.
    if (shape.fields.size > 0) return union([this.#object(shape), ...othersFor(shape)]);
    const { items, walkedBy } = shape;
    const item = items ? this.#type(items) : 'unknown';
    if (item === 'unknown') return walkedBy === 'range' ? 'data.Rangeable' : 'unknown';
    if (walkedBy !== 'repeat') return `data.Items<${item}>`;
    // A repeat gives each entry of a map as these two.
    const takesEntries = [...items!.fields.keys()].every((key) => key === 'Key' || key === 'Value');
    return takesEntries ? 'unknown' : `data.Repeated<${item}>`;
  }

  #object(shape: Shape): string {
    const type = `data.Fields<${this.#members(shape)}>`;
    if (!this.#recursive.has(shape)) return type;
    const open = type.replaceAll(selfAt(shape), 'unknown');
    // It holds a recursive type that lies around it and has no name yet, so its own link is let go.
    return open.includes('\0') ? open : this.name('recursive data', type, selfAt(shape));
  }

  #members({ fields }: Shape): string {
    return objectType(
      [...fields].map(([name, field]): Member => {
        const type = this.#type(field);
        const isOptional = !field.required || field.endsRecursion;
        if (type === 'unknown') return [name, type, isOptional];
        const value = field.called ? type : `data.Field<${type}>`;
        return [name, isOptional ? `${value} | undefined` : value, isOptional];
      }),
    );
  }
}

export function objectType(members: readonly Member[]): string {
  const lines = members.map(([name, type, isOptional]) => {
    const key = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
    return `  ${key}${isOptional ? '?' : ''}: ${type.replaceAll('\n', '\n  ')};\n`;
  });
  return lines.length === 0 ? 'object' : `{\n${lines.join('')}}`;
}

/** What a value with fields may be, other than an object that has them. */
function othersFor({ fields, dereferenced }: Shape): (string | false)[] {
  const isDate = [...fields.keys()].every((name) => dateMethodNames.includes(name));
  return [isDate && 'Date', !dereferenced && 'data.Empty'];
}

function union(members: readonly (string | false)[]): string {
  return members.filter(Boolean).join(' | ') || 'never';
}

/** Every label ends in a word, so no name is a global's, or another's with a number. */
function identifier(label: string): string {
  const words = label.match(/[a-z][a-z\d]*/gi) ?? [];
  return words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
}
