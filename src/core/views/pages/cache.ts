import type { LayoutChoice } from '../../runtime/program.ts';
import type { ViewPage } from './page.ts';
import { RecentlyUsed } from './recently-used.ts';

/** A source this long takes the room of one more page. */
const CHARACTERS_PER_PAGE = 50_000;

/** At most `max` pages, by name or source and then by layout, so that a hit builds no key. */
export class PageCache {
  readonly #pages: RecentlyUsed<ReadonlyMap<LayoutChoice, ViewPage>>;

  constructor(max: number) {
    this.#pages = new RecentlyUsed(max);
  }

  get(key: string, layout: LayoutChoice): ViewPage | undefined {
    return this.#pages.get(key)?.get(layout);
  }

  add(key: string, layout: LayoutChoice, page: ViewPage): ViewPage {
    const others = [...(this.#pages.get(key) ?? [])].filter(([choice]) => choice !== layout);
    const pages = new Map([...others, [layout, page] as const].slice(-this.#pages.room));
    this.#pages.set(key, pages, pages.size * (1 + Math.floor(key.length / CHARACTERS_PER_PAGE)));
    return page;
  }

  clear(): void {
    this.#pages.clear();
  }
}
