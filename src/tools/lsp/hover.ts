/** What a value is and how it is escaped, or what a function takes. */
import { MarkupKind, type Hover } from 'vscode-languageserver/node';
import { library, type Signature } from '../../core/compile/library.ts';
import { attempt, TemplateError } from '../../core/errors.ts';
import { everyCall, type EscaperName, type PrintStep } from '../../core/escape/steps.ts';
import { eachNode } from '../../core/syntax/walk.ts';
import type { View } from '../../core/views/files/view.ts';
import { eachPrint } from '../check/warnings/printing.ts';
import { wordAt, type Word } from './cursor.ts';
import { setOf } from './navigation.ts';
import { rangeIn, type Caret } from './positions.ts';
import { typeOfCode, typeText } from './types.ts';

/** The first of a value's escapers that is listed tells where it lands. */
const PLACES: Partial<Record<EscaperName, string>> = {
  escapeHtml: 'as HTML text',
  escapeRcdata: 'as the text of a title or a textarea',
  filterUrl: 'as a whole URL, whose scheme has to be a safe one',
  normalizeUrl: "as part of a URL's path",
  escapeUrlPart: "as part of a URL's query",
  escapeSrcset: 'as the URLs of a srcset',
  escapeJsValue: 'as a JavaScript value, in JSON',
  escapeJsUrlValue: 'as a JavaScript value, in JSON',
  escapeComponent: 'as a JavaScript value, in JSON',
  escapeLoopValue: 'as a JavaScript value, in JSON',
  escapeSplitValue: 'as a JavaScript value, in JSON',
  escapeJsString: 'as part of a JavaScript string',
  escapeJsUrlString: 'as part of a JavaScript string',
  escapeLoopLiteral: 'as part of a JavaScript string',
  escapeSplitLiteral: 'as part of a JavaScript string',
  escapeJsTemplate: 'as part of a JavaScript template literal',
  escapeJsRegexp: 'as part of a regular expression',
  filterCssValue: 'as a CSS value',
  escapeCssString: 'as part of a CSS string',
  filterName: "as an attribute's name",
  escapeAttribute: "as an attribute's value",
  escapeUnquoted: "as an attribute's value, without quotes",
  escapeXml: 'as XML text',
  escapeXmlAttribute: "as an XML attribute's value",
  escapeCdata: 'as part of a CDATA section',
  escapeXmlComment: 'as part of an XML comment',
  escapeXmlInstruction: 'as part of a processing instruction',
};

/** So many of the pages that reach a shared file are asked how they escape it. */
const PAGES_ASKED = 5;

export function hoverAt(caret: Caret): Hover | undefined {
  const word = wordAt(caret);
  const parts = [describeWord(word, caret), ...escapingAt(caret)].filter(Boolean);
  if (parts.length === 0) return undefined;
  const contents = { kind: MarkupKind.Markdown, value: parts.join('\n\n') };
  return { contents, ...(word.name && { range: rangeIn(caret.source, word) }) };
}

/** Such as `trunc n: integer s: string`. */
export function signatureText({ name, parameters, result }: Signature): string {
  const texts = parameters.map(({ name, kinds, count }) => {
    const spelt = count === 'rest' ? `...${name}` : count === 'optional' ? `${name}?` : name;
    return `${spelt}: ${kinds.join(' | ').replace('held', 'any')}`;
  });
  const gives = typeof result === 'string' && result !== 'any' ? ` => ${result}` : '';
  return `${name}(${texts.join(', ')})${gives}`;
}

function describeWord(word: Word, { folder, source, offset }: Caret): string | undefined {
  const asCode = (text: string) => `\`\`\`ts\n${text}\n\`\`\``;
  if (word.kind === 'function') {
    const spots = folder.spotsAt(source.name, offset);
    const own =
      spots[0]?.render.functions.get(word.name) ??
      folder.application?.setup.functions.get(word.name);
    if (own) return asCode(`${word.name}: ${typeText(own)}`);
    const signature = folder.options.funcs?.[word.name] ? undefined : library.get(word.name);
    return signature && `${asCode(signatureText(signature))}\n\n${signature.about}`;
  }
  if (word.kind !== 'field' && word.kind !== 'variable') return undefined;
  const code = word.kind === 'field' ? `${word.owner.replace(/^\.$/, '')}.${word.name}` : word.name;
  const type = typeOfCode(code, folder.spotsAt(source.name, offset));
  return type.length > 0 ? asCode(`${code}: ${typeText(type)}`) : undefined;
}

function escapingAt(caret: Caret): string[] {
  const view = caret.folder.view(caret.source.name);
  const texts = (view ? printsAt(caret, view) : []).map(({ escapers }) => {
    if (escapers.includes('dropValue')) return 'Left out, since it is in a comment.';
    const place = escapers.map((each) => PLACES[each]).find(Boolean);
    return place ? `Escaped ${place}.` : 'Printed as it is, with no escaping.';
  });
  return [...new Set(texts)];
}

/** A shared template is escaped for each place that calls it, so its callers are asked. */
function printsAt({ folder, source, offset }: Caret, view: View): PrintStep[] {
  const { snapshot, compilers } = folder;
  const found: PrintStep[] = [];
  const ask = (root: View) => {
    const set = setOf(root, snapshot);
    const page = attempt(() => folder.views.page(root.file.path, undefined).wholeUnit().template);
    const starts = root.isPiece || page instanceof TemplateError ? [] : [page];
    for (const start of [...starts, ...(root === view ? root.templates : [])]) {
      if (![...set.reach(start)].some((each) => each.view === view)) continue;
      const graph = attempt(() =>
        compilers[root.file.format].escape(start.tree, set.resolveOrSkip),
      );
      const count = found.length;
      for (const { template } of graph instanceof TemplateError ? [] : everyCall(graph)) {
        if (template.tree.source.name !== source.name) continue;
        eachPrint(
          template.steps,
          (step) => step.start <= offset && offset < step.end && found.push(step),
        );
      }
      if (found.length > count) return true;
    }
    return false;
  };
  let isPrinted = false;
  for (const { tree } of view.templates) {
    eachNode(
      tree.body,
      (node) => (isPrinted ||= node.type === 'action' && node.start <= offset && offset < node.end),
    );
  }
  if (!isPrinted) return [];
  let asked = 0;
  for (const page of view.isPiece ? snapshot.allViews : []) {
    if (!page.isPiece && ask(page) && ++asked === PAGES_ASKED) break;
  }
  if (asked === 0) ask(view);
  return found;
}
