/** The declarations that `gopherview types` writes. */
import { LoaderTable } from '../../core/engine/loaders.ts';
import { attempt, TemplateError } from '../../core/errors.ts';
import type { EngineOptions } from '../../core/options.ts';
import type { FilePages } from '../../core/views/index.ts';
import type { Runnable, ViewPage } from '../../core/views/pages/page.ts';
import { inventoryOf, type InventoryEntry } from '../inventory.ts';
import { shapeOf, type ReadingSettings } from './reader.ts';
import { Shape } from './shape.ts';
import { objectType, TypeWriter } from './type-writer.ts';

export function declareViews(views: FilePages, options: EngineOptions): string {
  const loaders = new LoaderTable(views, options);
  const settings: ReadingSettings = {
    strict: options.missingKey === 'error',
    ownFunctions: new Set(Object.keys(options.funcs ?? {})),
    hasLoader: (tag) => loaders.byName.has(tag),
  };
  const writer = new TypeWriter(Object.keys(options.data ?? {}));
  const members = inventoryOf(views.snapshot()).pages.flatMap((entry) => {
    const type = declarePage(entry, views, settings, writer);
    return entry.names.map((name) => `    ${JSON.stringify(name)}: ${type};`);
  });
  return `import type { data } from 'gopherview';

declare module 'gopherview' {
  interface Views {
${members.join('\n')}
  }
}

${writer.declarations().join('\n\n')}

export {};
`;
}

function declarePage(
  { path, names }: InventoryEntry,
  views: FilePages,
  settings: ReadingSettings,
  writer: TypeWriter,
): string {
  const read = (page: ViewPage, unit: Runnable) => shapeOf(unit, page, settings);
  const whole = (layout: false | undefined) => {
    const shape = attempt(() => {
      const page = views.page(names[0]!, layout);
      return read(page, page.wholeUnit());
    });
    // A page that cannot run so is declared even so, as a render may choose a layout or a fragment.
    return writer.reading(shape instanceof TemplateError ? new Shape() : shape);
  };

  const own: [string, string][] = [];
  const shared: [string, string][] = [];
  const page = attempt(() => views.page(names[0]!, undefined));
  for (const block of page instanceof TemplateError ? [] : page.blocks()) {
    const unit = attempt(() => (page as ViewPage).fragmentUnit(block));
    if (unit instanceof TemplateError) continue;
    const reading = writer.reading(read(page as ViewPage, unit));
    (unit.entry.source.name === path ? own : shared).push([block, reading]);
  }
  const fragments = [
    own.length > 0 && objectType(own),
    shared.length > 0 && writer.name('shared blocks', objectType(shared)),
  ];
  const view = objectType([
    ['path', JSON.stringify(path)],
    ['inLayout', whole(undefined)],
    ['alone', whole(false)],
    ['fragments', fragments.filter(Boolean).join(' & ') || 'object'],
  ]);
  return writer.name(`${path.replace(/\.\w+$/, '')} view`, view, path);
}
