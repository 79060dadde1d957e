/** What an attribute holds, going by its name in lower case. */

/** A `sensitive` value is text to escape, but it changes how the element or its form acts. */
export type Holds = 'text' | 'js' | 'css' | 'url' | 'srcset' | 'sensitive';

// https://html.spec.whatwg.org/multipage/indices.html#attributes-3, and some obsolete ones.
const URL_NAME =
  /^(?:(?:form)?action|archive|background|cite|classid|codebase|data|href|icon|longdesc|manifest|poster|profile|src|usemap|xmlns)$/;
const SENSITIVE_NAME =
  /^(?:(?:accept-)?charset|async|challenge|content|crossorigin|defer|(?:form)?(?:enctype|method|novalidate)|form|http-equiv|keytype|language|pattern|rel|sandbox|srcdoc|type|value)$/;

function holdsByStandard(name: string): Holds {
  if (name.startsWith('on')) return 'js';
  if (name === 'style') return 'css';
  if (name === 'srcset') return 'srcset';
  if (URL_NAME.test(name)) return 'url';
  return SENSITIVE_NAME.test(name) ? 'sensitive' : 'text';
}

/** What a browser makes of the attribute. */
export function holdsInBrowser(name: string): Holds {
  return holdsByStandard(name === 'xlink:href' ? 'href' : name);
}

/** Go's wider guess, which looks past `data-` or a namespace and takes hints such as `-url`. */
export function holdsByGuess(name: string): Holds {
  if (name.startsWith('xmlns:')) return 'url';
  const local = name.slice(name.startsWith('data-') ? 'data-'.length : name.indexOf(':') + 1);
  const holds = holdsByStandard(local);
  return holds === 'text' && local !== 'srclang' && /src|ur[il]/.test(local) ? 'url' : holds;
}

/** Elements whose content a browser does not read as ordinary HTML. */
export function changesParsing(element: string): boolean {
  return /^(?:script|style|textarea|title|xmp|iframe|no(?:embed|frames|script)|plaintext|svg|math)$/.test(
    element,
  );
}
