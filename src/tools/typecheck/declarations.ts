/** The `@type` comments, by which a template declares its dot. */
import { dirname, resolve } from 'node:path';
import type ts from 'typescript';
import type { Place } from '../../core/source.ts';
import type { Tree } from '../../core/syntax/tree.ts';
import type { View } from '../../core/views/files/view.ts';
import type { TypeFaults } from './faults.ts';
import { ANYTHING, type Type } from './model/types.ts';
import type { TypeReader } from './model/typescript.ts';

export interface DeclaredDot {
  readonly place: Place;
  readonly type: Type;
}

interface TypeComment {
  readonly place: Place;
  readonly text: string;
  /** Undefined if it does not stand first in one. */
  readonly tree: Tree | undefined;
  /** A TypeScript file beside the template, which is never written, gives it a name. */
  readonly path: string;
}

const COMMENT = /\/\*\*?\s*@type\s+([^]*?)\s*\*\//dg;

/** What may stand before the comment: white space, other comments, and a part's own tag. */
const LEAD = /^(?:\s|<!--[^]*?-->|<template\b[^>]*>|\S{1,4}\s*\/\*[^]*?\*\/\s*\S{1,4}?)*$/;

export class TypeComments {
  readonly #comments: readonly TypeComment[];

  /** `pathOf` tells where a file is on the disk. */
  constructor(views: readonly View[], pathOf: (name: string) => string, open: string) {
    this.#comments = views
      .filter(({ error, main }) => !error && main.tree.source.text.includes('@type'))
      .flatMap((view) => {
        const { source } = view.main.tree;
        return [...source.text.matchAll(COMMENT)].flatMap((match, at) => {
          const before = source.text.slice(0, match.index).replace(/-\s+$/, '');
          if (!before.endsWith(open)) return [];
          const [start, end] = match.indices![1]!;
          const text = match[1]!.replace(/^\{(\s*(?:import\(|[\w.]+[\s<[|&}])[^]*)\}$/, '$1');
          const tree = treeBegunBy(view, before.slice(0, -open.length));
          return {
            place: { source, start, end },
            text,
            tree,
            path: `${resolve(pathOf(source.name))}.${at}.ts`,
          };
        });
      });
  }

  /** The TypeScript files to add to the program. */
  files(): Map<string, string> {
    return new Map(this.#comments.map(({ path, text }) => [path, `export type Dot = ${text};\n`]));
  }

  resolve(program: ts.Program, reader: TypeReader, faults: TypeFaults): Map<Tree, DeclaredDot> {
    const declared = new Map<Tree, DeclaredDot>();
    for (const { place, tree, path } of this.#comments) {
      const file = program.getSourceFile(path);
      // An editor asks while a new comment is being typed, before the program has it.
      if (!file) continue;
      const [fault] = [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
      if (!tree)
        faults.report(
          place,
          'this declares nothing',
          'Put it first in a file, a define or a part.',
        );
      else if (fault) faults.report(place, ...whyUnread(fault, reader, dirname(place.source.name)));
      if (!tree) continue;
      const alias = file.statements[0] as ts.TypeAliasDeclaration;
      declared.set(tree, {
        place,
        type: fault ? ANYTHING : reader.read(reader.checker.getTypeAtLocation(alias.type)),
      });
    }
    return declared;
  }
}

/** `before` is all of the source that comes before the comment. */
function treeBegunBy({ main, definitions }: View, before: string): Tree | undefined {
  if (LEAD.test(before)) return main.tree;
  const begun = [...definitions.values()].find(({ tree }) => {
    const rest = before
      .slice(tree.end)
      .replace(/^[^<>]*>/, (tag) => (before[tree.start] === '{' ? tag : ''));
    return tree.end <= before.length && LEAD.test(rest);
  });
  return begun?.tree;
}

function whyUnread(
  { code, messageText }: ts.Diagnostic,
  { ts }: TypeReader,
  folder: string,
): [string, string?] {
  const message = ts.flattenDiagnosticMessageText(messageText, ' ');
  const [first, second] = Array.from(message.matchAll(/'([^']*)'/g), ([, name]) =>
    JSON.stringify(name),
  );
  const from = `Paths are from the template's own folder${folder === '.' ? '' : `, ${folder}`}.`;
  if (code === 2307) return [`there is no module ${first}`, from];
  if (code === 2694 || code === 2724) return [`that module exports no type ${second}`];
  if (code === 2304 || code === 2552)
    return [
      `there is no type ${first}`,
      `Write import('../src/file.js').${first!.slice(1, -1)}. ${from}`,
    ];
  return [`this is not a type: ${message}`];
}
