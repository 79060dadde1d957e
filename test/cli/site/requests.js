const user = { name: 'Zoë <b>' };
const item = (name) => ({ name, url: 'javascript:run()', price: 1.5 });
const tree = { name: 'a', children: [{ name: 'b', children: [{ name: 'c' }] }] };
const list = { items: ['a&b', 'c d', 'e', 'f'].map(item), tree, user };
const entries = [{ label: 'A', kind: 'badge', tag: 'p', more: { markup: '<hr>' } }, { label: '' }];

/** Each is an engine's method, and its arguments. */
export const requests = [
  ...['pages/list.html', 'pages/list', 'list.html', 'list', './Pages/LIST'].map((name) => [
    'render',
    name,
    list,
  ]),
  ...[false, 'print', 'layouts/print.html', 'PRINT', 'admin/base', 'shell'].map((layout) => [
    'render',
    'list',
    list,
    { layout },
  ]),
  ['renderBytes', 'list#row', item('é')],
  ['render', 'list', list, { fragment: ['title', 'flash'] }],
  ['render', 'list', list, { locals: { section: 'Sale' } }],
  ['render', 'contexts', { text: '"</script>\'', url: '/a b.png', map: { b: 1, a: [2] } }],
  ['render', 'dates', { day: '2024-07-01T10:00:00Z' }],
  ['render', 'pages/index'],
  ['render', 'pages/index', {}, { layout: 'main' }],
  ['render', 'admin/index', { user: { address: { city: 'Oslo' } } }],
  ['render', 'menu', { entries }],
  ['render', 'widgets/all.htm#badge', { label: 'B' }, { layout: 'shell' }],
  ['renderAsync', 'loaded', { id: 7 }],
  ['renderAsync', 'parts', { user, sku: 'ABC', note: 'Hi' }],
  ['renderStream', 'parts', { user, sku: 'ABC' }, { nonce: 'n' }],
  ...['own', 'flash', 'partials/tree', 'TREE.html', 'badge', 'pages/index', 'list#row'].map(
    (which) => ['render', 'chosen', { which, ...item('x') }],
  ),

  ['render', 'admin/index', { user: { address: null } }],
  ['render', 'list', { ...list, items: [{ name: 'a', price: 'free' }] }],
  ['render', 'chosen', { which: 'flahs' }],
  ['render', 'loaded'],
  ['render', 'lsit'],
  ['render', 'index'],
  ['render', 'list#rwo'],
  ['render', 'contexts#script'],
  ['render', 'list', list, { layout: 'pirnt' }],
];

/** What a request gives: its text, or all that its error says. */
export async function answer(engine, [method, ...args]) {
  try {
    return { text: await new Response(await engine[method](...args)).text() };
  } catch (error) {
    const { name, code, file, line, column, frame, hint, callers } = error;
    // Only a live engine can say which folder it looked in.
    const message = error.message.replace(/(named ".*") in .*/, '$1');
    const said = { name, code, file, line, column, message, frame, hint, callers };
    return { error: JSON.parse(JSON.stringify(said)) };
  }
}

export function answers(engine, asked = requests) {
  return Promise.all(asked.map((request) => answer(engine, request)));
}
