/** Small folders of views, and the renders to ask of each. A folder depends on its number alone. */
import { Random, words } from '../../conformance/generate/random.ts';
import { DATA, stemOf, textOf, type Kind, type Site } from './files.ts';

export const FOLDERS = 2000;

export interface Folder {
  readonly options: {
    templates: Record<string, string>;
    layout?: string | false;
    partials?: string[];
  };
  readonly requests: readonly Request[];
}

export interface Request {
  readonly name: string;
  readonly options: { layout?: string | false; layoutData?: unknown; fragment?: string | string[] };
}

/** Few names, so that they often meet. */
const PATHS: Record<Kind, string[]> = {
  page: words(`home.html home.html login.html pages/home.html pages/login.tmpl home.page.tmpl
    index.html header.html nav.html content.html Login.HTML café.html a␣b.html row.htm home.htm
    kit.htm kit/card.html parts/plain.html`),
  layout: words(`base.html base.html base.html layout.html base.tmpl base.layout.tmpl layout.a.html
    wide.layout.html layouts/base.html layouts/default.html layouts/main.html layouts/index.html
    layouts/wide.html Layouts/Wide.html layouts/shell.htm base.htm`),
  partial: words(`partials/nav.html partials/nav.html partials/row.html _nav.html nav.partial.tmpl
    components/card.htm includes/header.html include/title.html common/row.html shared/content.html
    layouts/partials/nav.html partials/forms/row.html`),
  part: words('parts/user-card.html parts/ui-box.html'),
};
const SECTIONS = ['', '', '', '', '', 'admin/', 'admin/', 'admin/users/'];

class GeneratedSite implements Site {
  readonly random: Random;
  readonly files = new Map<string, Kind>();
  readonly definitions: { path: string; name: string }[] = [];
  readonly tags: string[];

  constructor(random: Random) {
    this.random = random;
    // Files are written in this order, so each can call what those before it define.
    this.#add('partial', 0, 2);
    this.#add('part', 0, random.oneIn(4) ? 1 : 0);
    this.#add('layout', random.oneIn(4) ? 0 : 1, random.oneIn(2) ? 1 : 3);
    this.#add('page', 1, 2);
    this.tags = this.pathsOf('part').map(stemOf);
  }

  #add(kind: Kind, least: number, most: number): void {
    const { random } = this;
    for (const path of random.many(
      least,
      most,
      () => random.pick(SECTIONS) + random.pick(PATHS[kind]),
    )) {
      this.files.set(path, kind);
    }
  }

  pathsOf(...kinds: Kind[]): string[] {
    return [...this.files].filter(([, kind]) => kinds.includes(kind)).map(([path]) => path);
  }

  spell(path: string): string {
    const stem = stemOf(path);
    const usual = [path, path, path.replace(/\.\w+$/, ''), path.replace(/^.*\//, ''), stem, stem];
    const odd = [stem.toUpperCase(), stemOf(stem), `./${path}`, `/${path}`, path.normalize('NFD')];
    return this.random.pick(this.random.oneIn(6) ? [...odd, path.replace('/', '\\')] : usual);
  }

  nameOf(kind: Kind, from = ''): string | undefined {
    const paths = this.pathsOf(kind).filter((path) => path !== from);
    if (paths.length === 0) return undefined;
    const path = this.random.pick(paths);
    return (this.random.oneIn(5) && this.definitionIn(path)) || this.spell(path);
  }

  /** By its bare name, or after the file's. */
  definitionIn(path: string): string | undefined {
    const { name } = this.random.pick(this.definitions.filter((each) => each.path === path)) ?? {};
    return name && (this.random.oneIn(3) ? `${this.spell(path)}#${name}` : name);
  }

  callable(from: string): string | undefined {
    const { random } = this;
    if (random.oneIn(4)) return this.nameOf(random.pick(['page', 'partial']), from);
    if (random.oneIn(20)) return stemOf(from);
    if (random.oneIn(20))
      return `${random.pick([...this.files.keys()])}#${random.pick(['row', 'title'])}`;
    const { path } = random.pick(this.definitions) ?? {};
    return path && this.definitionIn(path);
  }

  define(path: string, name: string): void {
    this.definitions.push({ path, name });
  }
}

export function folderNumber(number: number): Folder {
  const random = new Random(number);
  const site = new GeneratedSite(random);
  const templates = Object.fromEntries(
    [...site.files].map(([path, kind]) => [path, textOf(site, path, kind)]),
  );
  const layout = () =>
    (!random.oneIn(4) && site.nameOf(random.oneIn(8) ? 'page' : 'layout')) || (false as const);
  const listed = () => {
    const path = random.pick(site.pathsOf('page', 'layout', 'partial'));
    return random.pick([path, path.replace(/\.\w+$/, ''), path.replace(/\/[^/]*$/, '')]);
  };
  const options = {
    templates,
    ...(random.oneIn(3) && { layout: layout() }),
    ...(random.oneIn(5) && { partials: [listed()] }),
  };

  const block = () => random.pick(site.definitions)?.name ?? 'content';
  const variation = (path: string): Request =>
    random.either<Request>(
      () => ({ name: path, options: { layout: false } }),
      () => ({ name: path, options: { layout: layout() } }),
      () => ({ name: path, options: { layout: layout(), layoutData: { ...DATA, name: 'L' } } }),
      () => ({ name: `${path}#${block()}`, options: random.oneIn(3) ? { layout: layout() } : {} }),
      () => ({ name: path, options: { fragment: random.many(1, 2, block) } }),
      () => ({ name: site.definitionIn(path) ?? path, options: {} }),
    );
  const requests = site.pathsOf('page', 'layout', 'partial').flatMap((path) => {
    const count = site.files.get(path) === 'page' ? 2 : random.below(2);
    return [
      { name: site.spell(path), options: {} },
      ...random.many(count, count, () => variation(path)),
    ];
  });
  return { options, requests };
}
