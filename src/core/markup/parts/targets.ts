/** The elements of a bare part that take the attributes of its tag. */
import type { Expression, Node } from '../../syntax/nodes.ts';
import { call, constant, dot, printRaw, run, set, text, variable, when } from '../build.ts';
import { markupError, type BareShape, type File, type TargetShape } from '../context.ts';
import type { Element, Item } from '../elements.ts';
import { TEXT_ONLY } from '../html.ts';
import { isBlock, mapBodies, type Block } from '../rewrite.ts';
import { literalText, StartTag } from '../start-tag.ts';
import type { Attribute, Tag } from '../tags.ts';
import { listAttributes } from './attribute-list.ts';
import { cutIntoStretches } from './premerge.ts';

export const forwardMarkOf = (tag: Tag): Attribute | undefined =>
  tag.attributes.find(({ name }) => name === 'forward');

export class Targets {
  readonly shape: BareShape;
  /** What must run before the part's markup. */
  readonly setup: readonly Node[];
  /** The markup of the attributes, or a sign that the caller's fills hold them. */
  readonly given: Expression;
  readonly #file: File;
  readonly #tags: ReadonlySet<Tag>;
  /** Each start tag as it is printed for a caller that has merged at compile time. */
  readonly #premerged = new Map<Tag, Node[]>();
  /** Where blocks decide which element is the first, that one empties this variable. */
  readonly #unclaimed;

  /** `tags` are all those in `template`. */
  constructor(file: File, template: Element, tags: readonly Tag[]) {
    const { children, tag } = template;
    const marked = markedIn(file, children);
    const stray = tags.find((each) => forwardMarkOf(each) && !marked.some((it) => it.tag === each));
    if (stray) throw misplacedMark(file, stray);
    const elements = marked.length > 0 ? marked : firstIn(children).elements;
    const isFixed = marked.length > 0 || elements.every((element) => children.includes(element));

    this.#file = file;
    this.#tags = new Set(elements.map((element) => element.tag));
    this.#unclaimed = isFixed ? undefined : variable('unclaimed', tag);
    this.given = this.#unclaimed ?? dot(tag, 'passed');
    this.setup = this.#unclaimed ? [set(this.#unclaimed, ':=', dot(tag, 'passed'))] : [];
    const targets = elements.map((element) => this.#cutUp(element));
    this.shape = {
      takesAttributes: elements.length > 0,
      names: elements.flatMap((element) => element.tag.attributes.map(({ name }) => name)),
      targets: targets.every((target) => target !== undefined) ? targets : undefined,
    };
  }

  has(element: Element): boolean {
    return this.#tags.has(element.tag);
  }

  /** Less its `forward`. */
  startTagOf({ tag, open }: Element): StartTag {
    const start = new StartTag(this.#file, tag, open);
    const mark = start.find('forward');
    if (mark && mark.attribute.literal !== '') {
      throw markupError(this.#file, mark.attribute, 'forward takes no value');
    }
    if (mark) mark.removed = true;
    return start;
  }

  /** Prints the start tag `open` with the caller's attributes in it. */
  merged(tag: Tag, open: readonly Node[]): Node[] {
    const general = this.#mergedAsItRuns(tag, open);
    const premerged = this.#premerged.get(tag);
    return premerged ? [when(call('isPremerged', [this.given], tag), premerged, general)] : general;
  }

  #mergedAsItRuns(tag: Tag, open: readonly Node[]): Node[] {
    const mark = variable('mark', tag);
    // The escaper has to see the tag of an element whose content is not markup.
    const written = TEXT_ONLY.has(tag.name) ? undefined : literalText(open);
    if (written !== undefined) {
      const merged = call('mergeIntoTag', [constant(written, tag), this.given], tag);
      return [
        set(mark, ':=', call('and', [this.given, merged], tag)),
        when(mark, [printRaw(mark)], [...open]),
      ];
    }
    return [
      set(mark, ':=', call('and', [this.given, call('markOutput', [], tag)], tag)),
      ...open,
      when(this.given, [run('forwardToTag', [mark, this.given], tag)]),
    ];
  }

  /** What must run after a target. */
  claim(tag: Tag): Node[] {
    return this.#unclaimed ? [set(this.#unclaimed, '=', constant('', tag))] : [];
  }

  /** The type of a script decides how its content is escaped, and a custom element may be a part. */
  #cutUp(element: Element): TargetShape | undefined {
    const { tag } = element;
    if (tag.name === 'script' || tag.name.includes('-')) return undefined;
    const start = this.startTagOf(element);
    const own = literalText(start.opening) !== undefined && listAttributes(this.#file, start);
    if (!own) return undefined;
    const { shape, nodes } = cutIntoStretches(tag, own, this.given);
    const close = text(tag.kind === 'self-closing' ? '/>' : '>', tag);
    this.#premerged.set(tag, [...start.opening, ...nodes, close]);
    return shape;
  }
}

export function misplacedMark(file: File, tag: Tag): Error {
  const hint = "Mark an element of the part's own markup, whose start tag is whole in one block.";
  return markupError(file, forwardMarkOf(tag)!, `this <${tag.name}> cannot take attributes`, hint);
}

/** Only one body of a block runs, so each may have a mark of its own. */
function markedIn(file: File, items: readonly Item[]): Element[] {
  const groups = items.flatMap((item): Element[][] => {
    if (isBlock(item)) return [bodiesIn(item).flatMap((body) => markedIn(file, body))];
    if (item.type !== 'element') return [];
    const isMarked = forwardMarkOf(item.tag) && item.tag.name !== 'slot';
    return [isMarked ? [item] : [], markedIn(file, item.children)];
  });
  const [first = [], second] = groups.filter((group) => group.length > 0);
  if (!second) return first;
  const reason = `<${first[0]!.tag.name}> is marked forward already`;
  const hint = 'Mark one element, or one in each branch of a condition.';
  throw markupError(file, forwardMarkOf(second[0]!.tag)!, reason, hint);
}

/** The elements that may be printed first, and whether one of them is sure to be. */
function firstIn(items: readonly Item[]): { elements: Element[]; isSure: boolean } {
  const elements: Element[] = [];
  for (const item of items) {
    if (item.type === 'element' && item.tag.name !== 'slot') {
      return { elements: [...elements, item], isSure: true };
    }
    if (!isBlock(item)) continue;
    const bodies = bodiesIn(item).map(firstIn);
    elements.push(...bodies.flatMap((body) => body.elements));
    if (item.type !== 'range' && bodies.every(({ isSure }) => isSure)) {
      return { elements, isSure: true };
    }
  }
  return { elements, isSure: false };
}

function bodiesIn(block: Block<Item>): (readonly Item[])[] {
  const bodies: (readonly Item[])[] = [];
  mapBodies(block, (body) => (bodies.push(body), []));
  return bodies;
}
