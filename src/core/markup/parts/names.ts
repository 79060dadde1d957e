/** Names with a hyphen that SVG and MathML took before custom elements came. */
const RESERVED =
  /^(?:annotation-xml|color-profile|missing-glyph|font-face(?:-(?:src|uri|format|name))?)$/;

/** Whether `name` can be a custom element's: lower case, with a hyphen. */
export function isPartTag(name: string): boolean {
  return /^[a-z][a-z0-9._-]*$/.test(name) && name.includes('-') && !RESERVED.test(name);
}

/** The name under which a part's markup is called. No file can have it. */
export function partTemplateName(tag: string): string {
  return `<${tag}>`;
}

/** The children that stand in for a deferred part. */
export const STAND_INS: readonly string[] = ['fallback', 'error'];
