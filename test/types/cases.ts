/** Templates, each with data that the types must accept and data that they must reject. */

export const templates = {
  'shop/base.html': '{{.site}}{{template "nav" .}}{{template "content" .}}',
  'shop/partials/nav.html': '{{define "nav"}}{{with .user}}{{.name}}{{end}}{{.csrf}}{{end}}',
  'shop/cart.html':
    '{{define "content"}}{{.total}}{{range .lines}}{{block "row" .}}{{.sku}}{{end}}{{end}}{{end}}',
  'shop/post.html': '{{define "content"}}{{.post.title}}{{end}}',
  'partials/shared.html': `
    {{define "card"}}{{.item.name}}{{if .wide}}wide{{end}}{{.absent}}{{end}}
    {{define "tree"}}{{.name}}{{range .children}}{{template "tree" .}}{{end}}{{end}}
    {{define "thread"}}{{.post.text}}{{with .post.reply}}{{template "thread" dict "post" .}}{{end}}{{end}}`,
  'parts/user-card.html': '<template>{{.who.name}}<slot></slot></template>',
  'parts/user-stats.html': '<template>{{.who.visits}}</template>',
  'feeds.htm': '<p data-g-define="feed">[[ .news ]]</p><p data-g-define="more">[[ .page ]]</p>',
  'list.htm': `<ul data-g-define="people"><li data-g-outer-repeat="[[ .people ]]">
    <b data-g-inner-text="[[ .name ]]"></b><i data-g-if="[[ .boss ]]" data-g-inner-text="[[ .boss.name ]]"></i>
    <u data-g-with="[[ .home ]]" data-g-use="town"></u></li></ul>
    <p data-g-define="town" data-g-inner-text="[[ .town ]]"></p>`,
};

export const preamble = `
  class User {
    #first = 'Ann';
    get name() { return this.#first; }
    home() { return { town: 'Oslo' }; }
    greet(other: string) { return other; }
  }
  interface Named { name: string; age?: number }
  const named: Named = { name: 'Ann' };
  const nobody = null as Named | null;
  function* people() { yield named; }
`;

/** A page's source, the data that it takes, and the data that it does not. */
export const pages: [source: string, accepted: string[], rejected: string[]][] = [
  ['Static', ['undefined', '{ extra: 1 }', '3'], []],
  [
    '{{define "n"}}{{.who.name}}{{end}}{{template "n" .a}}{{template "n" .b}}{{.a.who.age}}{{with .c}}{{template "n" .}}{{end}}',
    ['{ a: { who: { name: 1, age: 2 } }, b: { who: named } }'],
    ['{ a: { who: { name: 1 } }, b: { who: named } }', '{ a: { who: { name: 1, age: 2 } } }'],
  ],
  ['{{.}}', ['"text"', '[1]', 'null'], []],
  [
    '{{.name}}',
    [
      '{ name: 1, extra: 2 }',
      '{ name: null }',
      'named',
      'new User()',
      'new Map([["name", 1]])',
      'Object.freeze({ name: "a" } as const)',
    ],
    ['{}', '{ nmae: "a" }', 'undefined', 'null', '"text"', '[named]'],
  ],
  [
    '{{.user.home.town}}',
    [
      '{ user: new User() }',
      '{ user: { home: { town: "a", zip: 1 } } }',
      '{ user: () => new User() }',
    ],
    [
      '{ user: named }',
      '{ user: null }',
      '{ user: { home: {} } }',
      '{ user: Promise.resolve(new User()) }',
    ],
  ],
  [
    '{{if .admin}}A{{else if not .guest}}B{{end}}',
    ['undefined', '{ admin: null }', 'named', 'new User()'],
    [],
  ],
  ['{{if eq .state "open"}}A{{end}}{{if .note}}{{.note}}{{end}}', ['{}'], []],
  ['{{if .a.b}}A{{end}}', ['{}', '{ a: named }'], ['{ a: null }']],
  [
    '{{if gt (len .list) .most}}A{{end}}',
    ['{ list: "ab", most: 1 }'],
    ['{ list: [] }', '{ most: 1 }'],
  ],
  [
    '{{with .user}}{{.name}}{{end}}',
    ['{}', '{ user: nobody }', '{ user: false }'],
    ['{ user: { age: 1 } }'],
  ],
  [
    '{{with .a}}{{.x}}{{else with .b}}{{.y}}{{else}}{{.z}}{{end}}',
    ['{ z: 1 }'],
    ['{}', '{ z: 1, b: { x: 1 } }'],
  ],
  ['{{if and .user .user.name}}{{.user.name}}{{end}}', ['{}', '{ user: nobody }'], []],
  [
    '{{if not .user}}A{{else}}{{.user.name}}{{end}}',
    ['{}', '{ user: null }'],
    ['{ user: { age: 1 } }'],
  ],
  ['{{if .known}}{{.user.name}}{{end}}', ['{ user: nobody }'], ['{ known: true }']],
  ['{{.nick | default "friend"}}{{or .a .b}}', ['{ b: 1 }'], ['{ nick: 1, a: 1 }']],
  [
    '{{.name | upper | printf "%s %v" .age}}',
    ['{ name: "a", age: 1 }'],
    ['{ name: "a" }', '{ age: 1 }'],
  ],
  [
    '{{range .list}}{{.name}}{{$.unit}}{{end}}',
    [
      '[named]',
      '[]',
      'null',
      'new Set([new User()])',
      'new Map([[1, named]])',
      'people()',
      '{ a: named }',
      '[{ name: "a", more: 1 }] as const',
    ].map((list) => `{ unit: 1, list: ${list} }`),
    [
      '{ unit: 1 }',
      '{ list: [] }',
      ...['[{ nmae: 1 }]', '["a"]', '"ab"', '[null]', 'new Set([{}])', 'new Map([[1, {}]])'].map(
        (list) => `{ unit: 1, list: ${list} }`,
      ),
    ],
  ],
  ['{{range .list}}{{.}}{{end}}', ['{ list: 3 }', '{ list: named }'], ['{ list: "ab" }']],
  ['{{range .}}{{.name}}{{end}}', ['[named]'], ['[{}]']],
  ['{{range .}}{{if not .}}{{continue}}{{end}}{{.name}}{{end}}', ['[nobody]'], ['[{ age: 1 }]']],
  [
    '{{range $i, $row := .rows}}{{range $row}}{{$i}}{{.x}}{{end}}{{end}}',
    ['{ rows: [[{ x: 1 }]] }'],
    ['{ rows: [[{}]] }'],
  ],
  [
    '{{range .a}}{{range .b}}{{range .c}}{{range .d}}{{.e}}{{end}}{{end}}{{end}}{{end}}',
    ['{ a: [{ b: [{ c: [{ d: [{ e: 1 }] }] }] }] }'],
    ['{ a: [{ b: [{ c: [{ d: [{}] }] }] }] }'],
  ],
  [
    '{{$u := .user}}{{$unused := .other}}{{with .on}}{{$u.name}}{{end}}',
    ['{ user: named }'],
    ['{ user: {} }'],
  ],
  ['{{$u := .a}}{{if .b}}{{$u = .b}}{{end}}{{$u.name}}', ['{ b: named }'], []],
  [
    '{{(index .list 0).name}}{{index .map "a-b"}}',
    ['{ list: [named], map: {} }'],
    ['{ list: [{}], map: {} }', '{ list: [named] }'],
  ],
  ['{{range slice .list 1}}{{.name}}{{end}}', ['{ list: [named] }'], ['{ list: [{}] }']],
  [
    '{{.at.Format "2006"}}{{.at.Month.String}}',
    ['{ at: new Date() }'],
    ['{ at: "2024-01-01" }', '{}'],
  ],
  [
    '{{.user.greet .name}}{{call .make}}',
    ['{ user: new User(), name: "a", make: () => 1 }'],
    ['{ user: named, name: "a", make: () => 1 }', '{ user: new User(), name: "a", make: 1 }'],
  ],
  ['{{template "card" dict "item" .top "wide" .big}}', ['{ top: named }'], ['{}', '{ top: {} }']],
  ['{{include "card" (dict "item" .top)}}', ['{ top: named }'], ['{ top: {} }']],
  [
    '{{template "tree" .root}}',
    [
      '{ root: { name: 1, children: [{ name: 2, children: [{ name: 3 }] }] } }',
      '{ root: { name: 1 } }',
    ],
    [
      '{ root: { name: 1, children: [{ name: 2, children: [{ name: 3, children: [{ children: [] }] }] }] } }',
    ],
  ],
  [
    '{{.title}}{{template "thread" .}}',
    ['{ title: 1, post: { text: 1, reply: { text: 2, reply: { text: 3, reply: null } } } }'],
    ['{ title: 1, post: { text: 1, reply: { text: 2, reply: { text: 3, reply: { txet: 4 } } } } }'],
  ],
  [
    '<user-card :who=".owner">{{.note}}</user-card>',
    ['{ owner: named, note: 1 }'],
    ['{ owner: {}, note: 1 }', '{ owner: named }'],
  ],
  ['{{if .on}}<user-stats :who=".id"></user-stats>{{end}}', ['{ id: 1 }'], ['{}']],
  [
    '{{template "people" .}}',
    ['{ people: [{ name: 1, home: { town: 1 } }] }', '{ people: new User() }'],
    [
      '{ people: [{ home: { town: 1 } }] }',
      '{ people: [{ name: 1, home: {} }] }',
      '{ people: [{ name: 1, home: { town: 1 }, boss: { age: 1 } }] }',
    ],
  ],
  ['{{.größe}}{{.constructor_}}', ['{ größe: 1, constructor_: 1 }'], ['{ constructor_: 1 }']],
];

/** Arguments of any function that renders. `site` is in the config's data, and `csrf` in locals. */
export const calls = {
  accepted: [
    `'shop/cart.html', { total: 1, lines: [{ sku: 1 }] }`,
    `'cart', { total: 1, lines: [], user: named, site: 'Other' }`,
    `'cart#row', { sku: 1 }`,
    `'cart#nav'`,
    `'cart', { sku: 1 }, { fragment: 'row' }`,
    `'cart', { sku: 1 }, { fragment: ['row', 'nav'], onLateError: (error) => error.message }`,
    `'cart', { lines: [] }, { locals: { total: 1 } }`,
    `'cart', { total: 1, lines: [], user: 'anything' }, { layout: false }`,
    `'post'`,
    `'feed'`,
    `'feeds.htm#feed'`,
    `'more'`,
    `'town', { town: 1 }`,
  ],
  rejected: [
    `'crat', { total: 1, lines: [] }`,
    `'cart#rwo', { sku: 1 }`,
    `'cart'`,
    `'cart', { lines: [] }`,
    `'cart', { total: 1, lines: [], user: { age: 1 } }`,
    `'cart#row', {}`,
    `'cart', {}, { fragment: 'row' }`,
    `'cart', { lines: [] }, { layout: false }`,
    `'cart', { lines: [] }, { locals: { other: 1 } }`,
    `'cart', { total: 1, lines: [] }, { layuot: false }`,
    `'post', { post: {} }`,
  ],
};
