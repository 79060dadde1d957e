/** An editor asks at any place, of text that is cut off at any place. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { completionsAt } from '../../src/tools/lsp/completion.ts';
import { diagnosticsOf } from '../../src/tools/lsp/diagnostics.ts';
import { ViewsFolder } from '../../src/tools/lsp/folder.ts';
import { hoverAt } from '../../src/tools/lsp/hover.ts';
import { definitionsAt, referencesAt, symbolsOf } from '../../src/tools/lsp/navigation.ts';
import { SHOP } from './shop.ts';
import { folderOf } from '../views/support.ts';

const TEXTS = {
  'show.html':
    '{{define "content"}}{{range $i, $o := .orders}}<order-card :order="$o" a={{(first $.b).c | print "}}"}}>' +
    '<i slot="actions">{{block "b" $i}}😀{{end}}</i></order-card>{{else}}{{/* x */}}{{end}}{{end}}',
  'kit.htm': `<p g-define="a" g-if="[[ .a == 'b' ]]"><b g-use="a"><i g-use-slot="x">[[ :a ]]</i></b></p>`,
  'parts/order-card.html':
    '<template bare><b forward>{{with $a := .a}}{{$a}}{{end}}<slot></slot></b></template>',
};

for (const [name, whole] of Object.entries(TEXTS)) {
  it(`answers at every key of ${name}, and keeps within the text`, (t) => {
    const folder = new ViewsFolder({ root: `${folderOf(t, SHOP)}/views` }, undefined);
    let offered = 0;
    for (let offset = 0; offset <= whole.length; offset++) {
      for (const text of [whole, whole.slice(0, offset)]) {
        folder.edit(name, text);
        const caret = { folder, source: { name, text }, offset };
        offered += completionsAt(caret).length;
        hoverAt(caret);
        symbolsOf(folder.view(name));
        for (const { source, start, end } of [...definitionsAt(caret), ...referencesAt(caret)]) {
          assert.ok(
            start >= 0 && start <= end && start <= source.text.length,
            `${text} at ${offset}`,
          );
        }
      }
      diagnosticsOf(folder);
    }
    assert.ok(offered > 0);
  });
}
