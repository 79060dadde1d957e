/** Faults and warnings as an editor shows them, with a fix where one is certain. */
import { DiagnosticSeverity, type Diagnostic, type TextEdit } from 'vscode-languageserver/node';
import { placesOfFindings, TemplateError, type TemplateWarning } from '../../core/errors.ts';
import { formatPosition, type Place } from '../../core/source.ts';
import { nearest } from '../../core/suggest.ts';
import { addTo } from '../../core/views/paths/names.ts';
import { TypeFault } from '../typecheck/faults.ts';
import type { ViewsFolder } from './folder.ts';
import { rangeIn, uriOf } from './positions.ts';

export interface QuickFix {
  readonly title: string;
  readonly edit: TextEdit;
}

export interface FixableDiagnostic {
  readonly diagnostic: Diagnostic;
  readonly fix: QuickFix | undefined;
}

const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };

/** By URI. A fault that is in no file, such as one of the options, is under the empty string. */
export function diagnosticsOf(folder: ViewsFolder): Map<string, FixableDiagnostic[]> {
  const { errors, warnings } = folder.findings();
  const byUri = new Map<string, FixableDiagnostic[]>();
  for (const found of [...errors, ...warnings]) {
    const place = placesOfFindings.get(found);
    const isError = found instanceof TemplateError;
    const message = messageOf(found);
    const diagnostic = {
      range: place ? rangeIn(place.source, place) : FILE_START,
      severity: isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      source: 'gopherview',
      code: found.code,
      message,
    };
    const uri = found.file === undefined ? '' : uriOf(folder, found.file);
    addTo(byUri, uri, { diagnostic, fix: place && fixFor(message, place) });
  }
  return byUri;
}

function messageOf(found: TemplateError | TemplateWarning): string {
  if (!(found instanceof TemplateError))
    return found.message.slice(formatPosition(found).length + 2);
  const route = found instanceof TypeFault && found.renderedFrom;
  return [
    found.reason,
    found.hint,
    found.callers[0] && `Called from ${formatPosition(found.callers[0])}`,
    route && `Rendered from ${formatPosition(route)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** Every guess is worded alike, so the message is enough to act on. */
function fixFor(message: string, { source, start, end }: Place): QuickFix | undefined {
  const edit = (from: number, to: number, newText: string) => ({
    range: rangeIn(source, { start: from, end: to }),
    newText,
  });
  const [, rooted] = /Write \$\.([\p{L}\w]+)\./u.exec(message) ?? [];
  if (rooted) return { title: `Change to $.${rooted}`, edit: edit(start - 1, start - 1, '$') };
  const guess = /Did you mean (?:"([^"\n]+)"|<([^>\n]+)>|([^\s?]+))\?/.exec(message);
  const meant = guess?.slice(1).find(Boolean);
  if (meant === undefined) return undefined;
  const words = [
    ...source.text.slice(start, end).matchAll(/(?<=["'`])[^"'`]+(?=["'`])|[\p{L}\w$-]+/gu),
  ];
  const slip = nearest(
    meant,
    words.map(([word]) => word).filter((word) => word !== meant),
  );
  const found = words.find(([word]) => word === slip);
  return (
    found && {
      title: `Change to ${meant}`,
      edit: edit(start + found.index, start + found.index + found[0].length, meant),
    }
  );
}
