/** Writes shapes as TypeScript, in the terms of engine/view-values.ts. */
import { dateMethodNames } from '../../core/runtime/time/methods.ts';
import type { Shape } from './shape.ts';

type Member = readonly [key: string, type: string, isOptional?: boolean];

/** Stands for a recursive type's own name until it has one. */
const selfAt = (shape: Shape) => `\0${[...shape.lineage()].length}\0`;

const PLACEHOLDERS = /\0\d+\0/g;

/** An object type that has more lines gets a name, so that it is written once. */
const MOST_INLINE_LINES = 12;

export class TypeWriter {
  readonly #supplied: readonly string[];
  /** By name: what the name was made from, and the declaration. */
  readonly #declared = new Map<string, { key: string; text: string }>();
  readonly #types = new WeakMap<Shape, string>();
  /** The shapes that one within them is like. */
  readonly #recursive = new Set<Shape>();

  /** `supplied` are the keys that every page gets from the engine's data. */
  constructor(supplied: readonly string[]) {
    this.#supplied = supplied;
  }

  /** In the order of their names. */
  declarations(): string[] {
    return [...this.#declared.keys()].sort().map((name) => this.#declared.get(name)!.text);
  }

  /** Names what a template needs of dot. */
  reading(root: Shape): string {
    for (const key of this.#supplied) if (root.fields.has(key)) root.field(key).required = false;
    const dot = root.fields.size === 0 ? this.#type(root) : union(othersFor(root));
    const members: Member[] = [
      ['fields', this.#members(root)],
      ['dot', dot],
    ];
    return this.name(`${labelOf(root)} data`, objectType(members));
  }

  /** Declares `type` once, under a name that only `label` and `key` decide. */
  name(label: string, type: string, key = type): string {
    return this.#declare(label, key, (name) => `type ${name} = ${type};`);
  }

  #declare(label: string, key: string, write: (name: string) => string): string {
    let name = `${identifier(label)}_${digest(key)}`;
    while ((this.#declared.get(name)?.key ?? key) !== key) name += '_';
    if (!this.#declared.has(name)) this.#declared.set(name, { key, text: write(name) });
    return name;
  }

  #type(shape: Shape): string {
    if (!this.#types.has(shape)) this.#types.set(shape, this.#write(shape));
    return this.#types.get(shape)!;
  }

  #write(shape: Shape): string {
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
    const members = this.#members(shape);
    if (!this.#recursive.has(shape)) return `data.Fields<${this.#shortened(shape, members)}>`;
    const self = selfAt(shape);
    const open = members.replaceAll(self, 'unknown');
    // It holds a recursive type that lies around it and has no name yet, so its own link is let go.
    if (open.includes('\0')) return `data.Fields<${this.#shortened(shape, open)}>`;
    const write = (name: string) =>
      `type ${name} = data.Fields<${members.replaceAll(self, name)}>;`;
    return this.#declare(`${labelOf(shape)} tree`, members, write);
  }

  /** Recursive types that lie around it become its parameters, since they have no names yet. */
  #shortened(shape: Shape, members: string): string {
    if (members.split('\n').length <= MOST_INLINE_LINES) return members;
    const outer = [...new Set(members.match(PLACEHOLDERS))];
    const parameter = (placeholder: string) => `Outer${outer.indexOf(placeholder)}`;
    const type = members.replace(PLACEHOLDERS, parameter);
    const write = (name: string) => `type ${generic(name, outer.map(parameter))} = ${type};`;
    return generic(this.#declare(`${labelOf(shape)} fields`, type, write), outer);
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

function generic(name: string, args: readonly string[]): string {
  return args.length === 0 ? name : `${name}<${args.join(', ')}>`;
}

function labelOf({ fields }: Shape): string {
  return [...fields.keys()].slice(0, 2).join(' ');
}

function identifier(label: string): string {
  const words = label.match(/[a-z][a-z\d]*/gi) ?? [];
  return words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
}

/** Six hexadecimal digits of the text's FNV-1a hash. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 8).toString(16).padStart(6, '0');
}
