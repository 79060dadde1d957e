/** Describes a parsed file. Nothing after this asks which syntax the file was written in. */
import type { ParsedView } from '../../markup/index.ts';
import type { Source } from '../../source.ts';
import { quoted } from '../../suggest.ts';
import { callsIn } from '../../syntax/calls.ts';
import { Tree, type ParsedFile } from '../../syntax/tree.ts';
import { baseName, normalName, withoutExtension } from '../paths/names.ts';
import type { ViewFile } from '../paths/roles.ts';
import { contentNames, hasOutput, templateIn } from './view.ts';
import type { Contents, PageForm, Uses, View, ViewTemplate } from './view.ts';

export function describeView(file: ViewFile, parsed: ParsedView, faults: View['faults']): View {
  const { nested } = parsed;
  return viewOf(file, parsed, { faults, error: undefined }, (contents) =>
    nested ? attributeUses(contents, nested) : goUses(contents),
  );
}

/**
 * Gives stand-ins for what a broken file seems to define. With them, the pages that need the file
 * fail with its error, rather than fall back on a default, and the other pages go on working.
 */
export function describeBroken(file: ViewFile, source: Source, faults: View['faults']): View {
  const span = { start: 0, end: 0 };
  const standIn = (name: string) =>
    new Tree(name, source, span, [{ type: 'text', text: '?', ...span }]);
  const found = source.text.matchAll(/\b(?:define|block)[\s=]*["'`“”]([^"'`“”\n]{1,200})/g);
  const definitions = Array.from(found, ([, name = '']) => standIn(name));
  return viewOf(
    file,
    { main: standIn(source.name), definitions },
    { faults, error: faults[0] },
    (contents) => {
      const all = [...contents.definitions.values()];
      return {
        ...goUses(contents),
        exports: mayExport(file, () => source.text) ? all : [],
        standalones: file.role === 'page' && !contents.content ? all : [],
      };
    },
  );
}

/** Tells without parsing it whether a file could have `exports`. */
export function mayExport({ path }: ViewFile, textOf: () => string): boolean {
  return /\.htm$/i.test(path) && /g-define/i.test(textOf());
}

/** Go's syntax: the file's own text runs, and its definitions are blocks that others share. */
function goUses(contents: Contents): Uses {
  const { file, main, definitions, namesake, content } = contents;
  const output = outputOf(contents);
  const blank = definitions.size === 0 ? main : undefined;
  const asLayout = frameOf(contents);
  const isPiece = isSharedPiece(contents);
  const outer = uncalled(contents);
  const sole = onlyOne(outer);
  const standalones =
    isPiece || output || namesake || content ? [] : outer.filter(({ empty }) => !empty);
  const own = file.role === 'layout' ? asLayout : (output ?? namesake);

  const asPage: PageForm = isPiece
    ? { output: own ?? content ?? sole ?? blank, takes: 'none' }
    : {
        output,
        likelyOutput: namesake && outer.includes(namesake) ? namesake : undefined,
        takes: output ? 'engine' : 'nearest',
        whenBare: content ?? blank,
        whenAlone: blank ?? definitions.get('base') ?? definitions.get('layout'),
      };
  return {
    asPage,
    asLayout,
    asCall: file.role === 'part' ? main : (own ?? main),
    isPiece,
    isSelfContained: file.role === 'part',
    pages: [],
    exports: [],
    standalones,
    holeSpelling: '{{template "content" .}}',
    whyIgnored: () => undefined,
  };
}

/** `data-g-define`: the file has no text of its own, and each definition is a page. */
function attributeUses(contents: Contents, nested: ReadonlySet<string>): Uses {
  const { file, main, definitions, namesake, content } = contents;
  const { text } = main.tree.source;
  const pages = [...definitions.values()];
  const sole = onlyOne(uncalled(contents).filter(({ tree }) => !nested.has(tree.name)));
  const asLayout = frameOf(contents) ?? sole;
  const isPiece = isSharedPiece(contents);
  const named = file.role === 'layout' ? asLayout : (outputOf(contents) ?? namesake);
  const output = named ?? content ?? sole;
  // A file of blocks runs in the nearest layout, as its twin in Go's syntax does.
  const isBlocks = output === content && !namesake;
  return {
    asPage: {
      output,
      takes: isPiece || !output ? 'none' : isBlocks ? 'nearest' : 'engine',
      whenBare: content,
    },
    asLayout,
    asCall: asLayout ?? main,
    isPiece,
    isSelfContained: true,
    pages,
    exports: mayExport(file, () => text) ? pages : [],
    standalones: [],
    holeSpelling: 'data-g-define-slot=""',
    whyIgnored: (name) =>
      text.includes(`define ${quoted(name)}`)
        ? 'In a file of attribute templates, {{define}} is scaffolding. Move it to a partial.'
        : undefined,
  };
}

function viewOf(
  file: ViewFile,
  parsed: ParsedFile,
  soundness: Pick<Contents, 'faults' | 'error'>,
  usesOf: (contents: Contents) => Uses,
): View {
  // Its templates point back at it, so it has to exist before they do.
  const view = {} as View;
  const main = templateIn(view, parsed.main);
  const definitions = new Map<string, ViewTemplate>();
  for (const tree of parsed.definitions) {
    const earlier = definitions.get(tree.name);
    if (!earlier || earlier.empty) definitions.set(tree.name, templateIn(view, tree));
  }
  const templates = [main, ...definitions.values()];
  const called = new Set<string>();
  for (const { tree } of templates) {
    for (const { name } of callsIn(tree)) if (name !== tree.name) called.add(name);
  }

  const stem = withoutExtension(baseName(file.path));
  const namesake =
    definedAs(stem, file, definitions) ?? definedAs(withoutExtension(stem), file, definitions);
  const holes = contentNames.flatMap((name) => definitions.get(name) ?? []);
  const filled = holes.filter(({ empty }) => !empty);
  const content = outermost(filled, called) ?? holes[0];
  const contents = { file, ...soundness, main, definitions, templates, called, namesake, content };
  return Object.assign(view, contents, usesOf(contents));
}

/** Its own text if that prints anything, or else a definition under its very file name. */
function outputOf({ file, main, definitions }: Contents): ViewTemplate | undefined {
  return hasOutput(main.tree.body) ? main : definedAs(baseName(file.path), file, definitions);
}

/** Its output, or else its definition named `base`, `layout` or like the file. */
function frameOf(contents: Contents): ViewTemplate | undefined {
  const { definitions, namesake, called } = contents;
  const named = [definitions.get('base'), definitions.get('layout'), namesake];
  const frames = named.filter((each) => each !== undefined);
  return outputOf(contents) ?? outermost(frames, called);
}

/** A page that the `partials` option shares with others is still a page. */
function isSharedPiece(contents: Contents): boolean {
  const { file, content } = contents;
  return file.role !== 'page' && !(file.listed?.as === 'file' && content && !outputOf(contents));
}

function uncalled({ definitions, called }: Contents): ViewTemplate[] {
  return [...definitions.values()].filter(({ tree }) => !called.has(tree.name));
}

function outermost(templates: readonly ViewTemplate[], called: ReadonlySet<string>) {
  return templates.find(({ tree }) => !called.has(tree.name)) ?? templates[0];
}

function onlyOne(templates: readonly ViewTemplate[]): ViewTemplate | undefined {
  return templates.length === 1 ? templates[0] : undefined;
}

/** The definition named `fileName`. Folders in its name count only if they agree with the file's. */
function definedAs(
  fileName: string,
  file: ViewFile,
  definitions: Contents['definitions'],
): ViewTemplate | undefined {
  const path = `/${file.path.replace(/[^/]*$/, '')}${fileName}`.toLowerCase();
  for (const [name, template] of definitions) {
    const ending = `/${normalName(name).toLowerCase()}`;
    if (path.endsWith(ending) || (fileName.includes('.') && ending.endsWith(path))) return template;
  }
  return undefined;
}
