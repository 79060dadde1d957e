/** The text of generated view files. Every template prints a label, which shows that it ran. */
import { words, type Random } from '../../conformance/generate/random.ts';

export type Kind = 'page' | 'layout' | 'partial' | 'part';

/** What the writer of one file knows of its folder. */
export interface Site {
  readonly random: Random;
  /** A name of some other file, of this kind if there is one. */
  nameOf(kind: Kind, from: string): string | undefined;
  /** A name that a file of this folder defines, or a file's name. */
  callable(from: string): string | undefined;
  /** Notes a definition, for later files to call and for requests to ask for. */
  define(path: string, name: string): void;
  readonly tags: readonly string[];
}

const HOLES = words('content content content content main body');
const BLOCKS = words('title title nav row');

export const DATA = {
  name: 'A&b',
  on: true,
  off: false,
  no: 'FALSE',
  items: ['x', '<y>'],
  user: { name: 'Bo', a: 1 },
  url: 'javascript:a b',
  tag: 'em',
  pick: 'row',
};

export const stemOf = (path: string) => path.replace(/^.*\//, '').replace(/\.[^.]*$/, '');

export function textOf(site: Site, path: string, kind: Kind): string {
  const { random } = site;
  if (random.oneIn(80)) return random.pick(['{{if}}', '<p g-define="row" g-iff="a">', '', ' \n']);
  if (kind === 'part') return new GoWriter(site, path).part();
  const usesAttributes = path.endsWith('.htm') ? !random.oneIn(6) : random.oneIn(10);
  const text = new (usesAttributes ? AttributeWriter : GoWriter)(site, path)[kind]();
  return random.oneIn(30) ? `${text}\r\n` : text;
}

abstract class Writer {
  protected readonly site: Site;
  protected readonly random: Random;
  protected readonly path: string;
  readonly #defined = new Set<string>();

  constructor(site: Site, path: string) {
    this.site = site;
    this.random = site.random;
    this.path = path;
  }

  /** A file cannot define a name twice, so the second time gives nothing. */
  protected once(name: string, write: () => string): string {
    if (this.#defined.has(name)) return '';
    this.#defined.add(name);
    const text = write();
    this.site.define(this.path, name);
    return text;
  }

  protected sometimes(odds: number, write: () => string): string {
    return this.random.oneIn(odds) ? write() : '';
  }

  protected namesake(): string {
    const { path } = this;
    const stem = stemOf(path);
    const others = [stemOf(stem), stem.toUpperCase(), path, path.replace(/\.\w+$/, '')];
    const odd = [path.replace(/^.*\//, ''), `views/${path}`, `elsewhere/${stem}`];
    return this.random.oneIn(3) ? this.random.pick([...others, ...odd]) : stem;
  }

  protected usePart(): string {
    if (this.site.tags.length === 0) return '';
    const tag = this.random.pick(this.site.tags);
    return `<${tag} :name="$.name">${this.random.pick(['', 'child', '<b slot="top">top</b>'])}</${tag}>`;
  }
}

class GoWriter extends Writer {
  page(): string {
    const blocks = () => this.#define(this.random.pick(HOLES)) + this.#blocks();
    const layout = () => this.#call(this.#layoutName());
    return this.random.either(
      blocks,
      blocks,
      () => this.#noOutput() + blocks(),
      () => this.#blocks(),
      () => this.#body('text') + this.#blocks(),
      () => this.#body('text') + this.#block(this.random.pick(HOLES)),
      () => layout() + blocks(),
      () => layout() + this.#blocks(),
      () => layout() + this.#body('text') + this.#blocks(),
      () => `{{if .on}}${layout()}{{end}}${this.#blocks()}`,
      () => this.#define(this.namesake()) + this.sometimes(2, blocks),
      () =>
        this.#define(this.namesake(), this.random.oneIn(2) ? layout() : this.#hole()) + blocks(),
      () => this.#calledNamesake(),
      () => this.#define(this.random.pick(['base', 'layout']), this.#hole()) + blocks(),
    );
  }

  layout(): string {
    const frame = () =>
      this.sometimes(2, () => this.#block('title')) +
      this.#body('frame') +
      this.sometimes(8, () => this.#block(this.random.pick(words('home login row')))) +
      this.#hole();
    const nested = () => this.#define('content', this.#call(this.random.pick(['main', 'body'])));
    return this.random.either(
      frame,
      frame,
      frame,
      () => this.#define(this.random.pick(['base', 'base', 'layout']), frame()),
      () => this.#define(this.namesake(), frame()) + this.#blocks(),
      () => this.#define('layout', frame()) + this.#define('base', this.#call('layout')),
      () => this.#call(this.#layoutName()) + nested() + this.#blocks(),
      () =>
        this.random.either(
          () => this.#blocks(),
          () => this.#body('no hole'),
        ),
    );
  }

  partial(): string {
    return this.random.either(
      () => this.#body('text'),
      () => this.#body('text') + this.#blocks(),
      () => this.#define(this.namesake()) + this.#blocks(),
      () => this.#define(this.random.pick([...BLOCKS, 'content'])) + this.#blocks(),
    );
  }

  part(): string {
    const slots = '<slot name="top"></slot><slot>none</slot>';
    const own = this.sometimes(2, () => this.#define('row'));
    return `<template>${this.#body('part')}${own && this.#call('row')}${slots}</template>${own}`;
  }

  #layoutName(): string {
    return (this.random.oneIn(5) ? undefined : this.site.nameOf('layout', this.path)) ?? 'base';
  }

  #calledNamesake(): string {
    const name = this.namesake();
    return this.#define(name) + this.#define('content', this.#call(name));
  }

  #noOutput(): string {
    return this.random.pick(['\n', '<!-- note -->', '{{/* note */}}', '{{$a := 1}}']);
  }

  #hole(): string {
    const name = this.random.pick(HOLES);
    if (this.random.oneIn(10)) return `{{include "${name}" .}}`;
    return this.random.oneIn(2) ? this.#call(name) : this.#block(name) || this.#call(name);
  }

  #call(name: string | undefined): string {
    return name === undefined ? '' : `{{template ${JSON.stringify(name)} .}}`;
  }

  #blocks(): string {
    return this.random.many(0, 2, () => this.#define(this.random.pick(BLOCKS))).join('');
  }

  #define(name: string, inside = ''): string {
    const empty = () => this.sometimes(25, () => `{{define "${name}"}}{{end}}`);
    return this.once(
      name,
      () => `${empty()}{{define "${name}"}}${this.#contents(name, inside)}{{end}}${empty()}`,
    );
  }

  #block(name: string): string {
    return this.once(name, () => `{{block "${name}" .}}${this.#contents(name, '')}{{end}}`);
  }

  #contents(name: string, inside: string): string {
    if (!inside && this.random.oneIn(7)) return this.random.pick(['', '', ' ', '{{""}}']);
    return this.#body(name) + inside;
  }

  #body(label: string): string {
    const callable = () => this.site.callable(this.path);
    const extra = () =>
      this.random.either(
        () => this.#call(callable()),
        () => this.#call(callable()),
        () => this.#call(this.site.nameOf('partial', this.path)),
        () => `{{include ${JSON.stringify(callable() ?? 'row')} .}}`,
        () =>
          this.random.pick(['{{.name}}', '{{viewName}}', '{{if .off}}{{include .pick}}{{end}}']),
        () => this.#block(this.random.pick(BLOCKS)),
        () => this.sometimes(3, () => `<script>${this.#block('nav')}</script>`),
        () => (label === 'part' ? '' : this.usePart()),
      );
    return `(${this.path} ${label})${this.sometimes(2, extra)}`;
  }
}

/** One for each rule of docs/attributes.md that involves no other template. */
const ELEMENTS = `
  <p g-inner-text="[[ .name ]]">a</p>
  <p data-g-inner-text="long" g-inner-text="short">a</p>
  <p g-outer-text="[[ .name ]]">a</p>
  <p g-inner-html="[[ .items[1] ]]">a</p>
  <p g-if="[[ .on ]]">a</p><p g-if="[[ .no ]]">b</p><p g-if="[[ !.off ]]">c</p>
  <p g-with="[[ .user ]]">[[ .name ]]</p><p g-with="[[ .absent ]]">[[ .name ]]</p>
  <p g-outer-repeat="[[ .items ]]" g-if="[[ ?.!='x' ]]">[[ . ]]</p>
  <p g-inner-repeat="[[ .user ]]">[[ .Key ]]=[[ .Value ]]</p><p g-outer-repeat="[[ .name ]]">a</p>
  <p g-ignore>a</p><p g-ignore="inner">b</p><p g-ignore="outer-only">c</p><p g-ignore="none">d</p>
  <p g-ignore="[[ 'inner' ]]">a</p><p g-ignore="[[ .name ]]">b</p><br g-if="[[ .on ]]"/>
  <a href="#" g-href="[[ .url ]]" g-class="[[ .name ]]">a</a><img g-src="/[[ .url ]]">
  <input g-att-checked="[[ .off ]]" g-att-title="[[ .name ]]" g-attif-disabled="[[ .on ]]">
  <input id=[[.name]] hidden g-attif-hidden="[[ .off ]]" lang="{{.tag}}">
  <p g-trans="[[ .tag ]]">a</p><p g-trans="h2">b</p><p g-trans="[[ .absent ]]">c</p>
  <p g-as-template>{{.name}}</p><p g-as-unsafe-template>{{.name}}</p><p>{{.name}}</p>
  <script g-as-template>f({{.name}})</script><script>[[ .name ]]</script>
  [[ 'Hi, ' .name '!' ]] [[ '[[' ]] [[ .user[name] ]] [[ ?.user.a=='1' ]] [[ len .items ]] [[1, 2], [3]]
  <p g-define-slot="top">sample</p>
  <p g-define-slot>sample</p>`
  .trim()
  .split(/\n */);

class AttributeWriter extends Writer {
  page(): string {
    const name = () => (this.random.oneIn(2) ? this.namesake() : this.random.pick(HOLES));
    return this.#scaffolding(this.#define(name()) + this.#others());
  }

  layout(): string {
    const name = this.random.pick(['base', 'layout', 'shell', this.namesake()]);
    const hole = this.random.pick([
      '<main g-define-slot>sample</main>',
      '<main g-define-slot="">sample</main>',
      '<main g-use="content"></main>',
      '<main g-define-slot="top"></main>',
    ]);
    const tag = this.random.pick(['html', 'div']);
    return this.#define(name, `[[ .name ]]${hole}`, tag) + this.sometimes(3, () => this.#others());
  }

  partial(): string {
    const name = this.random.oneIn(2) ? this.namesake() : this.random.pick(BLOCKS);
    return this.#scaffolding(this.#define(name) + this.#others());
  }

  #scaffolding(templates: string): string {
    return this.random.oneIn(3) ? `<!doctype html><h1>Preview</h1>${templates}` : templates;
  }

  #others(): string {
    return this.random
      .many(0, 2, () => this.#define(this.random.pick([...BLOCKS, 'card'])))
      .join('');
  }

  #define(name: string, inside = '', tag = 'div'): string {
    return this.once(name, () => {
      const head = this.random.pick([
        `data-g-define="${name}"`,
        `g-define="${name}" class="root"`,
        `g-define id="${name}"`,
        `g-define="${name}" g-if="[[ .on ]]"`,
      ]);
      return `<${tag} ${head}>(${this.path} ${name})${this.#extra()}${inside}</${tag}>`;
    });
  }

  #extra(): string {
    const { random } = this;
    const name = this.site.callable(this.path);
    if (name === undefined || random.oneIn(2)) return random.pick(ELEMENTS);
    return random.either(
      () => `<p g-use="${name}"></p>`,
      () => `<p g-use="${name}" g-override-att="class" class="wide"><b g-use-slot="top">t</b>c</p>`,
      () => `<p g-use="${name}" g-override-att="title,id" g-att-title="[[ .name ]]" id="i"></p>`,
      () => `<p g-inner-use="${name}">c</p>`,
      () => `<p g-use="[[ print '${name}' ]]"></p>`,
      () => `[[ :${name} ]]`,
      () => `<p g-as-template>{{${random.pick(['template', 'GTemplate'])} "${name}" .}}</p>`,
      () => this.once('note', () => '<p g-as-template="note">{{.name}}</p>'),
      () => this.#define(random.pick(BLOCKS)),
      () => this.usePart(),
    );
  }
}
