/**
 * Follows the names in a tag as a browser reads them. Go knows a name only by the first piece of
 * text in it, so it takes `<a/onclick=` or `{{if .x}}disabled {{end}}onclick=` for plain text.
 *
 * `Context.names` lists what may have been spelled so far, one entry for each path:
 *   ''        nothing            '<h'   a part of the tag's name
 *   'data-'   a part of a name   ' url' a whole name, of which only what it holds is kept
 * Within a name, DATA stands for a printed value.
 */
import { changesParsing } from '../runtime/escapers/attribute-kinds.ts';
import { DATA, isLibrarySyntax, languageOf, type Content } from './attributes.ts';
import { beginLibraryValue, distinctSyntaxes } from './libraries.ts';
import type { Scan } from './scan.ts';

type Names = readonly string[];

export const NO_NAME: Names = [''];
/** Stands for any name at all, once there are too many to follow. */
const ANY = '"';
const MOST_NAMES = 16;
const LONGEST_NAME = 200;

export function eitherName(a: Names, b: Names): Names {
  if (a === b) return a;
  const names = [...new Set([...a, ...b])].sort();
  return names.length > MOST_NAMES ? [ANY] : names;
}

function extended(names: Names, more: string): Names {
  const spelled = names.map((name) => {
    if (name.startsWith(' ')) return more;
    if (name === ANY || (more === DATA && name.endsWith(DATA))) return name;
    return name !== '' && name.length + more.length > LONGEST_NAME ? ANY : name + more;
  });
  return spelled.length > 1 ? eitherName(spelled, []) : spelled;
}

export function namesAfterData(names: Names): Names {
  return extended(names, DATA);
}

/** Whether text that follows would go on with a name that a value began. */
export function hasData(names: Names): boolean {
  return names.some((name) => name === ANY || name.includes(DATA));
}

export function beginTag(scan: Scan, name: string): void {
  scan.context.names = ['<' + name.replace('/', '')];
}

export function spellName(scan: Scan, text: string): void {
  // A slash ends a name as a space does, but no value can follow it.
  let from = 0;
  for (let slash; (slash = text.indexOf('/', from)) >= 0; from = slash + 1) {
    spellPiece(scan, text.slice(from, slash), text);
    endName(scan);
    scan.context.names = NO_NAME;
  }
  spellPiece(scan, text.slice(from), text);
}

function spellPiece(scan: Scan, piece: string, whole: string): void {
  if (piece === '') return;
  const names = (scan.context.names = extended(scan.context.names, piece));
  const tag = names.find((name) => name[0] === '<' && changesParsing(name.slice(1)));
  if (!tag) return;
  scan.refuse(
    scan.at - whole.length,
    `an action divides the name of this ${tag}> tag, so its content cannot be escaped`,
    'Write the whole element in each branch.',
  );
}

export function endName(scan: Scan): void {
  const { context, rules } = scan;
  const { names, element, typed } = context;
  if (names === NO_NAME) return;
  const ended: string[] = [];
  for (const name of names) {
    if (name === '' || name[0] === ' ') ended.push(name);
    else if (name[0] === '<' || name === ANY) ended.push('');
    else if (element === 'script' && name === 'type') ended.push(typed ? ' text' : ' scriptType');
    else for (const holds of rules.attributes.certain(name, element)) ended.push(' ' + holds);
  }
  context.typed ||= element === 'script' && names.includes('type');
  context.names = ended.length > 1 ? eitherName(ended, []) : ended;
}

/** At an attribute's `=`, corrects Go's idea of what the value holds. */
export function beginValue(scan: Scan): void {
  const { context } = scan;
  endName(scan);
  const { names } = context;
  const contents = names.map((name) => name.slice(1) as Content | '');
  const syntaxes = distinctSyntaxes(contents.filter(isLibrarySyntax));
  // Escaping for code or a URL is safe in plain text too, so only those can be at odds.
  const special = [...new Set(contents.map((content) => content && languageOf(content)))].filter(
    (language) => language !== 'text' && language !== 'scriptType',
  );
  context.uncertain = special.length > 1 || special[0] === '' || syntaxes.length > 1;
  context.library = syntaxes[0] && beginLibraryValue(syntaxes[0], names.length === 1);
  if (special[0] && !context.uncertain) {
    context.attribute = special[0];
  } else if (context.attribute === 'scriptType' && names.some((name) => name !== ' scriptType')) {
    context.attribute = 'text';
  }
  context.names = [];
}
