/** Follows a template's own text as an XML parser would. https://www.w3.org/TR/xml/ */
import type { Span } from '../../source.ts';
import type { TextNode } from '../../syntax/nodes.ts';
import { characterOf, type RefuseSpan } from '../dialect.ts';
import { afterEndTag, describeXml, XML_START, type XmlContext, type XmlState } from './context.ts';

const NAME = String.raw`[\p{L}\p{Nl}_:][\p{L}\p{M}\p{N}_:.·-]*`;
const SPACE = String.raw`[\t\n\r ]`;
const sticky = (pattern: string) => new RegExp(pattern, 'uy');

const A_NAME = sticky(NAME);
const SPACES = sticky(`${SPACE}+`);
const REFERENCE = sticky(String.raw`&(?:#\d+|#x[\da-fA-F]+|${NAME});`);
const END_TAG = sticky(`</(${NAME})${SPACE}*>`);
const DECLARATION = sticky(String.raw`<\?xml(?=${SPACE}|$)`);
const TARGET = sticky(String.raw`<\?(${NAME})(?:${SPACE}|(?=\?>))`);
const CUT_NAME = sticky(`<[/?!]?(?:${NAME}${SPACE}*)?$`);
/** What may hide a `>` in a DOCTYPE, and that character itself. */
const IN_DOCTYPE = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|"[^"]*"?|'[^']*'?|[[\]>]/g;

export const WRITE_WHOLE =
  'Write all of it as plain text. To vary it, put all of it in each branch of an if.';

export class XmlScanner {
  context: XmlContext;
  /** The last tag, comment or section to begin in this text. */
  began: Span | undefined;
  /** The offsets of the XML declarations. */
  readonly declarations: Span[] = [];
  readonly #node: TextNode;
  readonly #refuse: RefuseSpan;
  #at = 0;

  constructor(node: TextNode, start: XmlContext, refuse: RefuseSpan) {
    this.#node = node;
    this.#refuse = refuse;
    this.context = start;
    while (this.#at < node.text.length) this.#step();
  }

  #step(): void {
    const { state, quote } = this.context;
    switch (state) {
      case 'text':
        this.#skipTo(/[<&]|\]\]>/g);
        if (this.#next === ']') this.#fail('this ends no CDATA section', 'Write ]]&gt;.');
        return this.#next === '<' ? this.#markup() : this.#reference();
      case 'cdata':
        return this.#until(']]>');
      case 'comment':
        return this.#comment();
      case 'instruction':
      case 'stylesheet':
        return this.#until('?>');
      case 'tag':
      case 'spaced':
        return this.#inTag();
      case 'afterName':
        if (this.#take(SPACES)) return;
        if (this.#take(/=/y)) return this.#enter('beforeValue');
        return this.#fail('in XML, every attribute has a value', 'Write name="value".');
      case 'beforeValue':
        if (this.#take(SPACES)) return;
        if (/["']/.test(this.#next)) return this.#enter('value', { quote: this.#take(/./y)![0] });
        return this.#fail('in XML, the value of an attribute needs quotes', 'Write name="value".');
      case 'value':
        this.#skipTo(quote === '"' ? /[<&"]/g : /[<&']/g);
        if (this.#take(/["']/y)) return this.#enter('tag', { quote: '' });
        if (this.#next !== '<') return this.#reference();
        return this.#fail(
          'the value of an attribute cannot hold a "<"',
          'Write &lt;, or look for a missing quote.',
        );
      default:
        return this.#fail(`an action stands ${describeXml(this.context)}`, WRITE_WHOLE);
    }
  }

  #markup(): void {
    const start = this.#at;
    const at = (this.began = characterOf(this.#node, start));
    let found;
    if (this.#take(/<!--/y)) this.#enter('comment');
    else if (this.#take(/<!\[CDATA\[/y)) this.#enter('cdata');
    else if (this.#take(/<!DOCTYPE/y)) this.#doctype();
    else if (this.#take(DECLARATION)) {
      this.#enter('declaration');
      this.#until('?>');
      if (this.context.state === 'text') this.declarations.push({ start, end: this.#at });
    } else if ((found = this.#take(TARGET))) {
      this.#enter(/^xml-(?:stylesheet|model)$/.test(found[1]!) ? 'stylesheet' : 'instruction');
    } else if ((found = this.#take(END_TAG))) {
      this.context = afterEndTag(this.context, found[1]!, at, this.#refuse);
    } else if ((found = this.#take(A_NAME, 1))) this.#enter('tag', { element: found[0] });
    else if (this.#take(CUT_NAME)) this.#enter('name');
    else this.#fail('this "<" begins nothing that XML knows', 'For the character, write &lt;.');
  }

  #inTag(): void {
    const { state, element, attributes, open, ended } = this.context;
    if (this.#take(SPACES)) return this.#enter('spaced');
    const at = this.began ?? characterOf(this.#node, this.#at);
    const end = this.#take(/\/?>/y)?.[0];
    if (end) {
      const inside = end === '>' ? [...open, { name: element, at }] : open;
      this.context = { ...XML_START, open: inside, ended };
      return;
    }
    const name = this.#peek(A_NAME)?.[0];
    if (!name) this.#fail('this cannot stand in a tag', 'Look for a missing quote or ">".');
    if (state === 'tag') this.#fail('this may have no space before it', 'Add one.');
    if (attributes.includes(name)) {
      const hint = 'Write it once, or once in each branch of one if.';
      this.#fail(`<${element}> may have the attribute ${name} already`, hint);
    }
    this.#at += name.length;
    this.#enter('afterName', { attributes: [...attributes, name].sort() });
  }

  #reference(): void {
    if (this.#next === '' || this.#take(REFERENCE)) return;
    const at = characterOf(this.#node, this.#at);
    if (!this.#take(/&#?\w*$/y)) {
      this.#fail('in XML, an "&" has to begin a reference', 'For the character, write &amp;.');
    }
    this.began = at;
    this.#enter('reference');
  }

  #comment(): void {
    const { text } = this.#node;
    const dashes = text.indexOf('--', this.#at);
    if (dashes < 0 || text[dashes + 2] === '>') return this.#until('-->');
    this.#at = dashes;
    this.#fail('in XML, a comment cannot hold "--"', 'Put a space between the two.');
  }

  #doctype(): void {
    const rest = this.#node.text.slice(this.#at);
    let inSubset = false;
    for (const { 0: token, index } of rest.matchAll(IN_DOCTYPE)) {
      if (token === '[' || token === ']') inSubset = token === '[';
      if (token === '>' && !inSubset) return void (this.#at += index + 1);
    }
    this.#at += rest.length;
    this.#enter('doctype');
  }

  #until(end: string): void {
    const { text } = this.#node;
    const found = text.indexOf(end, this.#at);
    this.#at = found < 0 ? text.length : found + end.length;
    if (found >= 0) this.#enter('text');
  }

  get #next(): string {
    return this.#node.text.charAt(this.#at);
  }

  #peek(pattern: RegExp, ahead = 0): RegExpExecArray | null {
    pattern.lastIndex = this.#at + ahead;
    return pattern.exec(this.#node.text);
  }

  #take(pattern: RegExp, ahead = 0): RegExpExecArray | null {
    const found = this.#peek(pattern, ahead);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  #skipTo(pattern: RegExp): void {
    this.#at = this.#peek(pattern)?.index ?? this.#node.text.length;
  }

  #enter(state: XmlState, more?: Partial<XmlContext>): void {
    this.context = { ...this.context, state, ...more };
  }

  #fail(reason: string, hint: string): never {
    return this.#refuse(characterOf(this.#node, this.#at), reason, hint);
  }
}
