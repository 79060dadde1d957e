/** Moves a scan on by one step, in whichever language it stands. */
import { TEXT, type State } from './context.ts';
import { readCss, readCssComment, readCssString } from './css.ts';
import {
  readAfterName,
  readBeforeValue,
  readComment,
  readName,
  readTag,
  readHtmlText,
} from './html.ts';
import { libraryAfter } from './libraries.ts';
import { readJs, readJsComment, readJsRegexp, readJsString, readJsTemplate } from './js.ts';
import { NO_NAME } from './names.ts';
import { decodedAttribute, type Scan } from './scan.ts';
import { mayBeScriptType } from './script-type.ts';
import { readMeta, readMetaUrl, readUrl } from './url.ts';

function skipAll(scan: Scan): void {
  scan.at = scan.text.length;
}

/** Each reads until the state changes or the text ends. */
const READERS: Readonly<Record<State, (scan: Scan) => void>> = {
  text: readHtmlText,
  rcdata: skipAll,
  comment: readComment,
  tag: readTag,
  name: readName,
  afterName: readAfterName,
  beforeValue: readBeforeValue,
  value: skipAll,
  url: readUrl,
  srcset: readUrl,
  meta: readMeta,
  metaUrl: readMetaUrl,
  js: readJs,
  jsDouble: readJsString,
  jsSingle: readJsString,
  jsTemplate: readJsTemplate,
  jsRegexp: readJsRegexp,
  jsBlockComment: readJsComment,
  jsLineComment: readJsComment,
  jsOpenComment: readJsComment,
  jsCloseComment: readJsComment,
  css: readCss,
  cssDouble: readCssString,
  cssSingle: readCssString,
  cssUrl: readCssString,
  cssUrlDouble: readCssString,
  cssUrlSingle: readCssString,
  cssBlockComment: readCssComment,
  cssLineComment: readCssComment,
};

const DOUBLE_QUOTED = /[^"]*/y;
const SINGLE_QUOTED = /[^']*/y;
const UNQUOTED = /[^\t\n\f\r "'<=>`]*/y;
const SCRIPT_SCHEME = /^[\0- ]*javascript:/i;

export function advance(scan: Scan): void {
  if (scan.context.quote) readValue(scan);
  else READERS[scan.context.state](scan);
}

/** An attribute's value has two layers: HTML finds its end, and then decodes it for its language. */
function readValue(scan: Scan): void {
  const { context, at: from } = scan;
  const { quote } = context;
  const value = scan.take(quote === '"' ? DOUBLE_QUOTED : quote === "'" ? SINGLE_QUOTED : UNQUOTED);
  context.maybeEmpty = false;
  if (scan.done) return readInsideValue(scan, decodedAttribute(value), from);

  const next = scan.text.charAt(scan.at);
  if (quote !== ' ') scan.at++;
  else if ('"\'<=`'.includes(next)) {
    scan.refuse(
      scan.at,
      `browsers disagree about a ${next} in an attribute value that has no quotes`,
      'Put quotes around the value.',
    );
  }
  // Go escapes the content of `<script type="text/template">` as HTML.
  const holdsMarkup = context.attribute === 'scriptType' && !mayBeScriptType(value, from > 0);
  scan.enter('tag', holdsMarkup ? '' : context.element);
  scan.context.names = NO_NAME;
  scan.context.typed = context.typed && !holdsMarkup;
}

function readInsideValue(scan: Scan, value: string, from: number): void {
  const { state, urlPart, urlScript, library, quote } = scan.context;
  scan.context = readAll(scan.decoded(value, from, scan.context));
  if (library) {
    scan.context.library = libraryAfter(library, value, quote, (code, start) =>
      readAll(scan.decoded(code, from, start)),
    );
    if (scan.context.library?.script) return;
  }

  const opensScript = state === 'url' && urlPart === 'start' && SCRIPT_SCHEME.test(value);
  if (!opensScript && !urlScript) return;
  const code = value.replace(/%([0-7][\da-f])/gi, (_, digits: string) =>
    String.fromCharCode(parseInt(digits, 16)),
  );
  scan.context.urlScript = readAll(scan.decoded(code, from, urlScript ?? { ...TEXT, state: 'js' }));
}

function readAll(scan: Scan): Scan['context'] {
  while (!scan.done) READERS[scan.context.state](scan);
  return scan.context;
}
