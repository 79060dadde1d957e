/** Any file can be a live render's layout. To build each page in each would be quadratic. */
import { eachNode } from '../../syntax/walk.ts';
import type { Snapshot } from '../../views/snapshot.ts';
import type { Template } from '../../views/view.ts';

/** The names by which a render can choose a layout. `asked` adds to those that look like one. */
export function layoutNames(snapshot: Snapshot, asked: readonly string[]): string[] {
  const { catalog, viewFiles } = snapshot;
  const askedFiles = asked.flatMap((name) => catalog.names.find(name));
  const paths = new Set<string>();
  const names = [...asked];
  for (const file of viewFiles) {
    const view = snapshot.view(file);
    const isLayout = file.role === 'layout' || askedFiles.includes(file.path);
    const frames = [...view.definitions.values()].filter((template) =>
      view.attributeSyntax
        ? isLayout || looksLikeLayout(template)
        : isLayout && !view.calls(template.tree.name),
    );
    if (isLayout || frames.includes(view.frame!)) paths.add(file.path);
    for (const { tree } of frames) names.push(tree.name, `${file.path}#${tree.name}`);
  }
  const spellings = [...catalog.names.all()].filter((name) =>
    catalog.names.fits(name, false).some((group) => group.some((path) => paths.has(path))),
  );
  const short = spellings.map((name) => name.replace(/\.layout$/, ''));
  return [...new Set([...spellings, ...short, ...names])];
}

/** In attribute syntax a card has a slot too, but only a layout has a document around it. */
function looksLikeLayout({ tree }: Template): boolean {
  let hasSlot = false;
  let isFrame = /layout/i.test(tree.name);
  eachNode(tree.body, (node) => {
    hasSlot ||= node.type === 'slot' && node.name === '';
    isFrame ||= node.type === 'text' && /<(?:html|body)\b/i.test(node.text);
  });
  return hasSlot && isFrame;
}
