/** Workloads that give a function a large value on every turn of a loop over as many rows. */
import { createEngine } from './gopherview.js';

export const LOOPS = [
  'with $.byKey}}{{end',
  'len $.byKey',
  'has .key (keys $.byKey)',
  'has . $.rows',
  'has .key (splitList "," $.csv)',
  'len (uniq $.rows)',
  '(first (reverse $.rows)).key',
  'index $.text .id',
  'abbrev 9 $.text',
].map((action) => `{{${action}}}`);

/** One render of the small size is too short to time. */
const RENDERS = 20;

export const loopOf = (action) => (size) => {
  const rows = Array.from({ length: size }, (_, id) => ({ id, key: `k${id}` }));
  const data = {
    rows,
    byKey: Object.fromEntries(rows.map((row) => [row.key, row])),
    csv: rows.map(({ key }) => key).join(),
    text: 'é'.repeat(size),
  };
  const templates = { 'page.html': `{{range .rows}}${action}{{end}}` };
  const engine = createEngine({ templates, cache: true });
  const render = () => engine.renderBytes('page.html', data);
  render();
  return () => Array.from({ length: RENDERS }, render);
};
