/** Every escaper: `(value, environment) => string`. Generated code calls them by name. */
export { escapeCssString, filterCssValue } from './css.ts';
export {
  guardComment,
  guardCssComment,
  guardEmptyValue,
  guardEntity,
  guardScript,
  guardStyle,
  guardSubstitution,
  keepInComment,
} from './guards.ts';
export { dropValue, escapeAttribute, escapeHtml, escapeRcdata, escapeUnquoted } from './html.ts';
export {
  escapeComponent,
  escapeLoopLiteral,
  escapeLoopValue,
  escapeSplitLiteral,
  escapeSplitValue,
  filterConfig,
  filterEvents,
  filterSetting,
  guardScriptPrefix,
} from './libraries.ts';
export {
  escapeJsRegexp,
  escapeJsString,
  escapeJsTemplate,
  escapeJsUrlString,
  escapeJsUrlValue,
  escapeJsValue,
} from './js.ts';
export { filterName, guardName } from './names.ts';
export { predefinedHtml, predefinedUrlquery } from './predefined.ts';
export { escapeSrcset, escapeUrlPart, filterUrl, normalizeUrl } from './url.ts';
export {
  declareXml,
  escapeCdata,
  escapeXml,
  escapeXmlAttribute,
  escapeXmlComment,
  escapeXmlInstruction,
} from './xml.ts';
export { guardEquals, guardScriptType } from './whole-attributes.ts';
