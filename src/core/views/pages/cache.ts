import { LRUCache } from 'lru-cache';
import type { LayoutChoice } from '../../runtime/program.ts';
import type { ViewPage } from './page.ts';

/** A source this long takes the room of one more page. */
const CHARACTERS_PER_PAGE = 50_000;

/** At most `max` pages, by name or source and then by layout, so that a hit builds no key. */
export class PageCache {
  readonly #pages: LRUCache<string, ReadonlyMap<LayoutChoice, ViewPage>>;

  constructor(max: number) {
    this.#pages = new LRUCache({
      maxSize: max,
      sizeCalculation: ({ size }, key) =>
        Math.min(max, size * (1 + Math.floor(key.length / CHARACTERS_PER_PAGE))),
    });
  }

  get(key: string, layout: LayoutChoice): ViewPage | undefined {
    return this.#pages.get(key)?.get(layout);
  }

  add(key: string, layout: LayoutChoice, page: ViewPage): ViewPage {
    const others = [...(this.#pages.get(key) ?? [])].filter(([choice]) => choice !== layout);
    this.#pages.set(key, new Map([...others, [layout, page] as const].slice(-this.#pages.maxSize)));
    return page;
  }

  clear(): void {
    this.#pages.clear();
  }
}
