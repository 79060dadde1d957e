/** What can be written at the caret. */
import { CompletionItemKind as Kind, type CompletionItem } from 'vscode-languageserver/node';
import { library } from '../../core/compile/library.ts';
import { directiveNames } from '../../core/markup/attributes/directives.ts';
import { slotNamesIn } from '../../core/markup/index.ts';
import { KEYWORDS } from '../../core/syntax/parse.ts';
import { bodiesOf, eachExpression, pipelinesOf } from '../../core/syntax/walk.ts';
import type { View } from '../../core/views/files/view.ts';
import { unionOf } from '../typecheck/model/types.ts';
import { wordAt, type Word } from './cursor.ts';
import { signatureText } from './hover.ts';
import { meaningOf, setOf, variablesAt } from './navigation.ts';
import { rangeIn, type Caret } from './positions.ts';
import { typeOfCode, typeText } from './types.ts';

const WORDS = [...KEYWORDS, 'break', 'continue', 'nil', 'true', 'false'];

export function completionsAt(caret: Caret): CompletionItem[] {
  const { folder, source, offset } = caret;
  const word = wordAt(caret);
  const range = rangeIn(source, { start: Math.min(word.start, offset), end: offset });
  // `.order.` does not parse, and in a prop it would break the whole file. `.order.x` does.
  const filler = word.name === '' && word.kind === 'field' ? 'x' : '';
  const text = source.text.slice(0, offset) + filler + source.text.slice(offset);
  const items = folder.supposing(source.name, text, () => {
    const view = folder.view(source.name);
    return view && word.start <= offset ? itemsFor(word, view, caret) : [];
  });
  const distinct = new Map(items.toReversed().map((item) => [item.label, item]));
  return [...distinct.values()].map((item) => ({
    ...item,
    textEdit: { range, newText: item.label },
  }));
}

const named = (names: Iterable<string>, kind: Kind): CompletionItem[] =>
  [...names].map((label) => ({ label, kind }));

function itemsFor(word: Word, view: View, caret: Caret): CompletionItem[] {
  const { folder, source, offset } = caret;
  const { snapshot } = folder;
  const isHtml = view.file.format === 'html';
  switch (word.kind) {
    case 'field':
      return fieldsOf(word.owner, caret);
    case 'variable': {
      const spots = folder.spotsAt(source.name, offset);
      return ['$', ...variablesAt(view, word.start).keys()].map((label) => {
        const type = typeOfCode(label, spots);
        return {
          label,
          kind: Kind.Variable,
          ...(type.length > 0 && { detail: typeText(type, 1) }),
        };
      });
    }
    case 'function':
      return [...functionsOf(caret), ...named(WORDS, Kind.Keyword)];
    case 'template':
      return named(
        word.isDefined ? blocksFor(view, caret) : setOf(view, snapshot).names(),
        Kind.Module,
      );
    case 'tag':
      return isHtml ? named(snapshot.tags, Kind.Class) : [];
    case 'attribute': {
      const part = snapshot.part(word.tag.toLowerCase());
      const props = part ? propsOf(part).map((name) => `:${name}`) : [];
      const prefix = word.name.startsWith('g') ? 'g-' : 'data-g-';
      const directives = [...directiveNames, 'att-', 'attif-'].map((name) => prefix + name);
      return isHtml ? [...named(props, Kind.Field), ...named(directives, Kind.Property)] : [];
    }
    case 'slot':
      return named(slotsAround(view, caret).filter(Boolean), Kind.EnumMember);
    case 'text':
      return [];
  }
}

function fieldsOf(owner: string, { folder, source, offset }: Caret): CompletionItem[] {
  const type = typeOfCode(owner, folder.spotsAt(source.name, offset));
  const names = new Set(type.flatMap(({ fields }) => fields?.names() ?? []));
  return [...names]
    .filter((name) => /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name))
    .map((label) => {
      const field = unionOf(type.map(({ fields }) => fields?.get(label) ?? []));
      const isMethod = field.some(({ kind }) => kind === 'function');
      // A row of an ORM has far more methods than fields, and it is the fields that a page wants.
      const sortText = `${Number(isMethod || label.startsWith('_'))}${label}`;
      return {
        label,
        sortText,
        kind: isMethod ? Kind.Method : Kind.Field,
        ...(!isMethod && { detail: typeText(field, 1) }),
      };
    });
}

function functionsOf({ folder }: Caret): CompletionItem[] {
  const types = folder.application?.setup.functions;
  const own = Object.keys(folder.options.funcs ?? {}).map((label) => {
    const type = types?.get(label);
    return { label, kind: Kind.Function, ...(type && { detail: typeText(type) }) };
  });
  const ours = [...library.values()].map((signature) => ({
    label: signature.name,
    kind: Kind.Function,
    detail: signatureText(signature),
    documentation: signature.about,
  }));
  return [...own, ...ours];
}

/** The names that the layouts call, which a page may define. */
function blocksFor(view: View, { folder }: Caret): string[] {
  const { catalog } = folder.snapshot.site(view.file.format);
  const layouts = [...catalog.layouts].filter(([scope]) => view.file.path.startsWith(scope));
  const called = layouts.flatMap(([, files]) =>
    files.flatMap((file) => [...folder.snapshot.view(file).called]),
  );
  return called.filter((name) => !name.startsWith('<') && catalog.names.find(name).length === 0);
}

/** What a part reads of its dot. */
function propsOf({ main: { tree } }: View): string[] {
  const names: string[] = [];
  const note = (body: typeof tree.body, hasDot: boolean) => {
    for (const node of body) {
      const pipelines = pipelinesOf(node).map((pipeline) => ({
        ...pipeline,
        type: 'action' as const,
        pipeline,
      }));
      eachExpression(pipelines, (each) => {
        if (each.type !== 'field') return;
        const { target, path } = each;
        if (target.type === 'dot' ? hasDot : target.type === 'variable' && target.name === '$')
          names.push(path[0]!.name);
      });
      const movesDot = node.type === 'range' || node.type === 'with';
      for (const inner of bodiesOf(node))
        note(inner, hasDot && (!movesDot || inner === node.otherwise));
    }
  };
  note(tree.body, true);
  return names;
}

/** The slots of the last part or `data-g-use` that opens before the caret and has any. */
function slotsAround(view: View, { folder, source, offset }: Caret): string[] {
  const { snapshot } = folder;
  const before = source.text.slice(0, source.text.lastIndexOf('<', offset));
  const users = [
    ...before.matchAll(/<([a-z]\w*-[\w-]*)|g-(?:inner-)?use=["']([^"']+)/gi),
  ].reverse();
  for (const { 1: tag, 2: name, index } of users) {
    if (tag && before.includes(`</${tag}>`, index)) continue;
    const [callee] = tag
      ? [snapshot.part(tag.toLowerCase())?.main]
      : meaningOf(name!, view, setOf(view, snapshot));
    const written = [
      ...(callee?.tree.source.text.matchAll(/<slot\s[^>]*name=["']([^"'{]+)/g) ?? []),
    ];
    const names = callee ? [...slotNamesIn(callee.tree), ...written.map(([, each]) => each!)] : [];
    if (names.length > 0) return names;
  }
  return [];
}
