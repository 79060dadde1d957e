/** HTML's own completions and hovers, for an editor that does not give them in a template. */
import { getLanguageService } from 'vscode-html-languageservice';
import type { CompletionItem, Hover } from 'vscode-languageserver/node';
import { delimitersAt, withoutActions } from './cursor.ts';
import { documentOf, type Caret } from './positions.ts';

const service = getLanguageService();

function markupAt(caret: Caret) {
  const { source, offset } = caret;
  const document = documentOf({
    ...source,
    text: withoutActions(source.text, ...delimitersAt(caret)),
  });
  return [document, document.positionAt(offset), service.parseHTMLDocument(document)] as const;
}

export function htmlCompletionsAt(caret: Caret): CompletionItem[] {
  return service.doComplete(...markupAt(caret)).items;
}

export function htmlHoverAt(caret: Caret): Hover | null {
  return service.doHover(...markupAt(caret));
}
