/** The page that shows a failure in development. It is no template, as it must need no compiler. */
import { escapeUTF8 as escape } from 'entities/escape';
import type { TemplateError } from '../../../core/errors.ts';
import { formatPosition } from '../../../core/source.ts';

/** Replaces the application's policy, which knows nothing of this page's style and script. */
export const DEVELOPMENT_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; connect-src 'self'";

const STYLE = `
:root { color-scheme: light dark; --fault: light-dark(#b42318, #ff8a80);
  --quiet: light-dark(#59636e, #9da7b3); --panel: light-dark(#f4f5f7, #1e242c) }
body { max-width: 60rem; margin: 0 auto; padding: 3rem 1.5rem; font: 1rem/1.5 system-ui, sans-serif;
  background: light-dark(#fff, #12161c); overflow-wrap: anywhere }
header { color: var(--fault); font-weight: 600 }
h1 { margin: .25rem 0 1.5rem; font-size: 1.5rem; line-height: 1.3; white-space: pre-wrap }
h2 { margin: 2rem 0 .5rem; font-size: .875rem; color: var(--quiet) }
pre, code { font: .875rem/1.6 ui-monospace, Menlo, Consolas, monospace }
pre { margin: 0; padding: 1rem; border-radius: .5rem; background: var(--panel); overflow-x: auto }
mark { background: none; color: var(--fault); font-weight: 700 }
ol, ul { margin: 0; padding: 0; list-style: none }
ul { display: flex; flex-wrap: wrap; gap: .375rem }
ul li { padding: 0 .5rem; border-radius: .25rem; background: var(--panel) }
.hint { padding-left: 1rem; border-left: 3px solid light-dark(#1a7f37, #56d364) }
footer { margin-top: 3rem; font-size: .875rem; color: var(--quiet) }`;

export function developmentPage(error: TemplateError, script = ''): string {
  const { code, reason, hint, frame, callers, dotKeys, file, line, column, cause } = error;
  const where = [file, line, column].filter((part) => part !== undefined).join(':');
  const stack = cause instanceof Error ? cause.stack : undefined;
  const sections = [
    `<header>TemplateError · ${escape(code)}</header>`,
    `<h1>${escape(reason)}</h1>`,
    hint && `<p class="hint">${escape(hint)}</p>`,
    where && `<h2><code>${escape(where)}</code></h2>`,
    frame && `<pre>${escape(frame).replace(/\^+$/, '<mark>$&</mark>')}</pre>`,
    callers.length > 0 && `<h2>Called from</h2><ol>${items(callers.map(formatPosition))}</ol>`,
    dotKeys && `<h2>Keys of dot</h2><ul>${items(dotKeys) || '<li>none</li>'}</ul>`,
    stack && `<h2>Cause</h2><pre>${escape(stack)}</pre>`,
    '<footer>This page is not shown when NODE_ENV is <code>production</code>.</footer>',
  ];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(where ? `${where}: ${reason}` : reason)}</title>
<style>${STYLE}</style>
${sections.filter(Boolean).join('\n')}
${script}</html>
`;
}

function items(texts: readonly string[]): string {
  return texts.map((text) => `<li><code>${escape(text)}</code></li>`).join('');
}
