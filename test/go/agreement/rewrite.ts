/**
 * Rewrites the blocks and calls of a source for Go. It works on the text: through our own parser,
 * a fault in that parser would reach Go's side too, and so go unseen.
 */
import { renderWithGo, type Case } from '../../support/oracle.ts';

/** `tags` are the opening action and each `else`. Each has its body. */
interface Block {
  readonly keyword: string;
  readonly offset: number;
  readonly tags: string[];
  readonly bodies: string[];
}

const ACTION_OR_TEXT = /\{\{(?:- )?\s*(\w*).*?\}\}|.+?(?=\{\{|$)/gs;
const JUMP = /\{\{(?:break|continue)\}\}/g;
const CALL = /\{\{template "(\w+)" ?([^{}]*)\}\}/g;

/** A hint is a character that steers Go's reading of a page, and is taken out of its output. */
export const hint = (character: string) => `\ue000${character}`;
export const withoutHints = (output: string) => output.replace(/\ue000./g, '');

const printed = ({ tags, bodies }: Block, end: string) =>
  tags.map((tag, at) => tag + bodies[at]).join('') + end;

/** Puts what `replace` gives in the place of each block, from the inside out. */
function replaceBlocks(source: string, replace: (block: Block, end: string) => string): string {
  const open: Block[] = [{ keyword: '', offset: 0, tags: [''], bodies: [''] }];
  for (const { 0: text, 1: keyword, index: offset } of source.matchAll(ACTION_OR_TEXT)) {
    if (/^(if|with|range|define|block)$/.test(keyword)) {
      open.push({ keyword, offset, tags: [text], bodies: [''] });
    } else if (keyword === 'else') {
      open.at(-1)!.tags.push(text);
      open.at(-1)!.bodies.push('');
    } else {
      const piece = keyword === 'end' && open.length > 1 ? replace(open.pop()!, text) : text;
      const { bodies } = open.at(-1)!;
      bodies[bodies.length - 1] += piece;
    }
  }
  return open.map((block) => printed(block, '')).join('');
}

/** Stops a recursive template from being expanded for ever. */
const DEEPEST = 5;

function expandCalls(source: string, expand: (body: string, data: string) => string): string {
  const definitions = new Map<string, string>();
  let originals = '';
  const main = replaceBlocks(source, (block, end) => {
    const [, name, data] = /^\{\{(?:define|block) "(\w+)"(.*)\}\}/.exec(block.tags[0]) ?? [];
    if (!name) return printed(block, end);
    if (!definitions.get(name)?.trim()) definitions.set(name, block.bodies[0]);
    originals += `{{define "${name}"}}${block.bodies[0]}{{end}}`;
    return block.keyword === 'block' ? `{{template "${name}"${data}}}` : '{{/**/}}';
  });
  const within = (body: string, depth: number): string =>
    body.replace(CALL, (call, name, data) =>
      depth < DEEPEST && definitions.has(name)
        ? expand(within(definitions.get(name)!, depth + 1), data)
        : call,
    );
  return definitions.size === 0 ? source : within(main, 0) + originals;
}

/** Gives each call a template of its own, so that Go cannot reuse its work on an earlier one. */
export function withCopiedCalls(source: string): string {
  const copies: string[] = [];
  const main = expandCalls(source, (body, data) => {
    const name = `copy${source.length}_${copies.length}`;
    copies.push(`{{define "${name}"}}${body}{{end}}`);
    return `{{template "${name}" ${data}}}`;
  });
  return copies.length > 1 ? main + copies.join('') : source;
}

/** `with` sets dot as a call does. Its `else` has to end in the same context, and must not run. */
export function withInlinedCalls(source: string): string {
  return expandCalls(
    source,
    (body, data) => `{{with $ := ${data || 1}}}${body}{{else}}{{$_ := boom}}${body}{{end}}`,
  );
}

export function withoutElseOfRanges(source: string): string {
  return replaceBlocks(source, (block, end) =>
    printed(block.keyword === 'range' ? { ...block, tags: block.tags.slice(0, 1) } : block, end),
  );
}

export function withSingleTurns(source: string): string {
  return source.replace(/(?<=\{\{(?:- )?)range .*?(?=(?: -)?\}\})/g, 'if 1').replace(JUMP, '');
}

const PRINTING =
  /\{\{(?!(?:- )?(?:(?:if|else|end|with|range|break|continue|define|block|template)\b|\$\w* :?=|\/\*))/g;

/**
 * Where Go always takes one branch of a block for this data, every branch becomes that one. Where
 * it takes several, and no value comes next, each ends in a hint of the path that follows.
 */
export function withBranchesTaken(input: Case): string[] {
  const label = ({ offset }: Block, at: number | 'end') => `\ue001${offset}.${at}\ue002`;
  const replaceBranches = (replace: (block: Block) => string[]) =>
    replaceBlocks(input.source!, (block, end) => {
      if (/define|block/.test(block.keyword)) return printed(block, end);
      const whole = withElse(block, end);
      return printed({ ...whole, bodies: replace(whole) }, end);
    });

  const labelled = replaceBranches((block) =>
    block.bodies.map((body, at) => label(block, at) + body + label(block, 'end')),
  ).replace(PRINTING, '\ue003{{');
  const [{ output = '' }] = renderWithGo([{ ...input, mode: 'text', source: labelled }]);
  const precedesValue = (block: Block) =>
    RegExp(`${label(block, 'end')}(?:\\s|\ue001[^\ue002]*\ue002)*\ue003`).test(output);

  // The `else` of a loop cannot break, so it ends as a whole turn does, or as one that breaks at once.
  return [(turn: string) => turn.replace(JUMP, ''), () => ''].map((elseOfLoop) =>
    replaceBranches((block) => {
      const { bodies, keyword } = block;
      const taken = bodies.filter((_, at) => output.includes(label(block, at)));
      if (taken.length > 1)
        return bodies.map((body) => body + (precedesValue(block) ? '' : hint('/')));
      const [body = ''] = taken;
      const isLoop = keyword === 'range' && output.includes(label(block, 0));
      return isLoop ? [body, elseOfLoop(body)] : bodies.map(() => body);
    }),
  );
}

function withElse(block: Block, end: string): Block {
  if (/^\{\{(- )?else( -)?\}\}$/.test(block.tags.at(-1)!)) return block;
  const tag = end.startsWith('{{- ') ? '{{- else}}' : '{{else}}';
  return { ...block, tags: [...block.tags, tag], bodies: [...block.bodies, ''] };
}
