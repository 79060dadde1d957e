/** Any file can be a live render's layout. To build each page in each would be quadratic. */
import { eachNode } from '../../core/syntax/walk.ts';
import type { Snapshot } from '../../core/views/files/snapshot.ts';
import type { ViewTemplate } from '../../core/views/files/view.ts';

/** The names by which a render can choose a layout. `asked` adds to those that look like one. */
export function layoutNames(snapshot: Snapshot, asked: readonly string[]): string[] {
  const { catalog, sites } = snapshot;
  const askedFiles = sites.flatMap((site) =>
    asked.flatMap((name) => site.catalog.names.find(name)),
  );
  const paths = new Set<string>();
  const names = [...asked];
  for (const file of catalog.named) {
    const view = snapshot.view(file);
    const isLayout = file.role === 'layout' || askedFiles.includes(file.path);
    const frames = [...view.definitions.values()].filter((template) =>
      view.pages.includes(template)
        ? isLayout || looksLikeLayout(template)
        : isLayout && !view.called.has(template.tree.name),
    );
    if (isLayout || frames.some((frame) => frame === view.asLayout)) paths.add(file.path);
    for (const { tree } of frames) names.push(tree.name, `${file.path}#${tree.name}`);
  }
  const spellings = [...catalog.names.all()].filter((name) =>
    catalog.names.fits(name, false).some((group) => group.some((path) => paths.has(path))),
  );
  const short = spellings.map((name) => name.replace(/\.layout$/, ''));
  return [...new Set([...spellings, ...short, ...names])];
}

/** In attribute syntax a card has a slot too, but only a layout has a document around it. */
function looksLikeLayout({ tree }: ViewTemplate): boolean {
  let hasSlot = false;
  let isFrame = /layout/i.test(tree.name);
  eachNode(tree.body, (node) => {
    hasSlot ||= node.type === 'slot' && node.name === '';
    isFrame ||= node.type === 'text' && /<(?:html|body)\b/i.test(node.text);
  });
  return hasSlot && isFrame;
}
