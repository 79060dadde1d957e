/** The pages of the manual, read as GitHub reads them. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Slugger from 'github-slugger';
import { marked, type Token } from 'marked';

export const project = fileURLToPath(new URL('../..', import.meta.url));

export const topics = readdirSync(join(project, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

export const pages = ['README.md', ...topics];

export const read = (path: string) => readFileSync(join(project, path), 'utf8');

/** The tokens of these types, at any depth. */
export function tokensIn(markdown: string, ...types: string[]) {
  const found: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

export const linksIn = (markdown: string): string[] =>
  tokensIn(markdown, 'link', 'image').map(({ href }) => href);

const plainText = (token) => token.tokens?.map(plainText).join('') ?? token.text;

export function anchorsIn(markdown: string): string[] {
  const slugger = new Slugger();
  return tokensIn(markdown, 'heading').map((heading) => slugger.slug(plainText(heading)));
}
