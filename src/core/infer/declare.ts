/** The declarations that `gopherview types` writes. */
import { LoaderTable } from '../engine/loaders.ts';
import { TemplateError } from '../errors.ts';
import type { EngineOptions } from '../options.ts';
import { attempt } from '../views/attempt.ts';
import type { Entry } from '../views/inventory.ts';
import { baseName, withoutExtension } from '../views/names.ts';
import type { Unit, ViewPage } from '../views/page.ts';
import type { Views } from '../views/views.ts';
import { shapeOf, type ReadingSettings } from './reader.ts';
import { TypeWriter } from './type-writer.ts';

export function declareViews(views: Views, options: EngineOptions): string {
  const loaders = new LoaderTable(views, options);
  const settings: ReadingSettings = {
    strict: options.missingKey === 'error',
    ownFunctions: new Set(Object.keys(options.funcs ?? {})),
    hasLoader: (tag) => loaders.byName.has(tag),
  };
  const supplied = Object.keys(options.data ?? {});
  const writer = new TypeWriter();

  /** Undefined for what cannot be rendered. */
  const readingOf = (page: ViewPage, label: string, unit: () => Unit) => {
    const found = attempt(unit);
    if (found instanceof TemplateError) return undefined;
    return writer.reading(shapeOf(found, page, settings), supplied, identifier(label));
  };
  const membersFor = ({ path, names }: Entry): string[] => {
    const members = (suffix: string, ...readings: (string | undefined)[]) => {
      const type = [JSON.stringify(path), ...new Set(readings)].filter(Boolean).join(', ');
      return names.map((name) => `    ${JSON.stringify(name + suffix)}: View<${type}>;`);
    };
    const pages = [undefined, false as const]
      .map((layout) => attempt(() => views.page(names[0]!, layout)))
      .filter((page): page is ViewPage => !(page instanceof TemplateError));
    const stem = withoutExtension(baseName(path));
    const wholes = pages.map((page) => readingOf(page, stem, () => page.wholeUnit()));
    const fragments = (pages[0]?.blocks() ?? []).flatMap((block) => {
      const reading = readingOf(pages[0]!, block, () => pages[0]!.fragmentUnit(block));
      return reading ? members(`#${block}`, reading) : [];
    });
    // Its name is declared even so, as a render may yet choose a layout or a fragment.
    return [...members('', ...wholes), ...fragments];
  };

  const members = views.inventory().pages.flatMap(membersFor);
  return `import type { data, View } from 'gopherview';

declare module 'gopherview' {
  interface Views {
${members.join('\n')}
  }
}

${writer.declarations.join('\n\n')}
`;
}

function identifier(label: string): string {
  const words = label.match(/[a-z][a-z\d]*/gi) ?? ['page'];
  return words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
}
