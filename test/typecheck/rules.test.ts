/** What `check --types` finds in a page, and what it lets pass. */
import { checkPages } from './support.ts';

const PRELUDE = `
import { createEngine, definePart, safe } from 'gopherview';

interface Customer { name: string; email?: string; address: { city: string } | null }
export interface Order {
  id: number; rush: boolean; status: 'open' | 'paid' | 'sent'; note?: string; price: string;
  placed: Date; tags: string[]; customer: Customer; coupon: { code: string } | null;
  gift?: { to: string }; lines: { sku: string; count: number }[];
}
type Payment = { kind: 'card'; last4: string } | { kind: 'bank'; iban: string } | { kind: 'cash' };
type Result = { ok: true; order: Order } | { ok: false; problem: string };
interface Comment { text: string; replies: Comment[]; parent: Comment | null }
enum Role { Admin = 'admin', Guest = 'guest' }
class Account {
  role = Role.Guest;
  private secret = '';
  get label() { return 'a'; }
  can(action: 'edit' | 'delete', order?: Order) { return true; }
  initials(length = 2) { return 'AB'; }
  latest(): Order | null { return null; }
  async load() { return 1; }
}
class Id { equals(other: unknown) { return true; } }
type Branded = string & { readonly brand: 'sku' };
interface Paged<Item> { items: Item[]; next: number | null }
declare const order: Order, orders: Order[], payment: Payment, result: Result, comment: Comment;
declare const account: Account, id: Id, sku: Branded, paged: Paged<Order>, flag: boolean;
declare const anything: any, mystery: unknown, byId: Record<string, Order>, map: Map<string, Order>;
declare const maybe: Order | undefined, nullable: Order | null, pair: [string, Order];
declare const either: Customer | { handle: string }, holes: (Order | null)[];

function show(value: Date): string;
function show(value: number, digits?: number): number;
function show(value: Date | number) { return value as never; }

const engine = createEngine({
  data: { site: { title: 'Shop' } },
  funcs: {
    money: (cents: number, currency: 'EUR' | 'USD' = 'EUR') => '',
    total: (all: readonly Order[]) => ({ amount: 1 }),
    link: (to: { path: string; query?: string }) => '',
    oneOf: <Item>(items: Item[]): Item => items[0]!,
    isCard: (value: Payment): value is Payment & { kind: 'card' } => true,
    skuOf: (value: Branded) => '',
    later: async () => 1,
    title: (order: Order) => '',
    show,
  },
  load: { 'order-total': async (props: { id: number }) => ({ amount: 1 }) },
  parts: [definePart('x-clock', { source: '', load: () => ({ at: new Date() }) })],
});
`;

const files = {
  'views/partials/bits.html': [
    '{{define "line"}}{{.line.sku}}{{if .compact}}.{{end}}{{end}}',
    '{{define "size"}}{{if .compact}}.{{end}}{{end}}{{define "banner"}}{{if .banner}}!{{end}}{{end}}',
    '{{define "coupon"}}{{.coupon.code}}{{end}}',
    '{{define "gift"}}{{.gift.to}}{{end}}',
    '{{define "badge"}}{{if eq .status "paid"}}{{else if eq .status "sent"}}{{end}}{{end}}',
    '{{define "tree"}}{{.text}}{{range .replies}}{{template "tree" .}}{{end}}{{end}}',
    '{{define "deep"}}{{.c.text}}{{range .c.replies}}{{template "deep" dict "c" . "up" $}}{{end}}{{end}}',
    `{{define "typed"}}{{/* @type { order: import('../../src/app.js').Order, size?: 's' | 'l' } */}}{{.order.id}}{{end}}`,
  ].join(''),
  'views/unrendered.html': '{{template "banner" .}}',
  'views/parts/order-card.html':
    '<template><b class="card {{.extra}}">{{.order.id}}</b>{{if .featured}}!{{end}}<slot></slot></template>',
  'views/parts/ui-link.html': '<template bare><a>{{.to.id}}<slot></slot></a></template>',
  'views/parts/order-total.html': '<template>{{.id}}{{.amount}}</template>',
};

// prettier-ignore
checkPages(PRELUDE, {
  'unknown fields': [
    ['{ order }', '{{.order.id}}{{.order.customer.name}}{{.order.note}}{{.order.gift.to}}{{.site.title}}'],
    ['{ order }', '{{.order.idd}}', /^Order has no field "idd"\. Did you mean "id"/],
    ['{ order }', '{{if .order.rsh}}!{{end}}', /^Order has no field "rsh"\. Did you mean "rush"/],
    ['{ order }', '{{with .order.discount}}{{.}}{{end}}', /Order has no field "discount"/],
    ['{ order }', '{{.ordr.id}}', /the page's data has no field "ordr"\. Did you mean "order"/],
    ['{ order }', '{{.site.titel}}', /^\.site has no field "titel"/],
    ['{ order }', '{{$c := .order.customer}}{{$c.nmae}}', /Customer has no field "nmae"/],
    ['{ order }', '{{range $i, $l := .order.lines}}{{add $i 1}}{{$l.sku}}{{.cuont}}{{end}}', /"cuont"/],
    ['{ order }', '{{if not .order}}{{.ordre}}{{end}}', /"ordre"/],
    ['{ orders, csrf: "" }', '{{range .orders}}{{.csrf}}{{end}}', /Write \$\.csrf/],
    ['{ order, csrf: "" }', '{{range .order.tags}}{{.csrf}}{{end}}', /dot is a string.*Write \$\.csrf/],
    ['{ paged }', '{{range .paged.items}}{{.id}}{{.totl}}{{end}}', /Order has no field "totl"/],
    ['account', '{{.label}}{{.role}}{{.secret}}{{.site.title}}{{.lable}}', /Account has no field "lable"/],
  ],
  'a page with several callers': [
    [['{ order }', '{ order, error: "x" }'], '{{if .error}}{{.error}}{{end}}{{default "" .error}}{{or .error "-"}}'],
    [['{ order }', '{ order, email: "x" }'], '<input value="{{.email}}"><textarea>{{.email}}</textarea>'],
    [['{ editing: false }', '{ editing: true, order }'], '{{if .editing}}{{.order.id}}{{end}}'],
    [['{ mode: "new" }', '{ mode: "edit", order }'], '{{if eq .mode "edit"}}{{.order.id}}{{end}}'],
    [['{ order }', '{ order, heading: "x" }'], '<h1>{{.heading}}</h1>', /has no field "heading"/],
    [['{}', '{ compact: true }'], '{{template "size" .}}{{.compact}}', /has no field "compact"/],
    ['{ order }', '{{template "banner" .}}', /has no field "banner"/],
    [['{ order }', '{ orders }'], '{{if .notice}}!{{end}}', /has no field "notice"/],
  ],
  'what is never a fault': [
    ['{ anything, mystery, byId }', '{{.anything.a.b 1}}{{len .mystery}}{{range .mystery.x}}{{.y}}{{end}}{{.byId.x.id}}'],
    ['anything', '{{.a.b}}{{upper .c}}'],
    ['{ ...anything, order }', '{{.whatever}}'],
    ['{ ...byId, order }', '{{.whatever.x}}'],
    ['{ either }', '{{.either.name}}{{.either.handle}}'],
    ['{ order }', '{{$x := ""}}{{range .order.lines}}{{if $x}}{{$x.sku}}{{end}}{{$x = .}}{{end}}{{$x.sku}}'],
    ['{ order }', '{{if index . "flash"}}{{.flash}}{{end}}{{if hasKey .order "extra"}}{{.order.extra}}{{end}}'],
  ],
  'null': [
    ['{ order }', '{{.order.coupon.code}}', /^\.order\.coupon may be null.*\{\{with \.order\.coupon\}\}/],
    ['{ order }', '{{with .order.coupon}}{{.code}}{{$.order.coupon.code}}{{end}}'],
    ['{ order }', '{{if .order.coupon}}{{.order.coupon.code}}{{else}}{{.order.coupon.code}}{{end}}', /may be null/],
    ['{ order }', '{{if and .order.coupon .order.coupon.code}}{{.order.coupon.code}}{{end}}'],
    ['{ order }', '{{if or (not .order.coupon) .order.coupon.code}}{{end}}'],
    ['{ order }', '{{if or .order.rush .order.coupon}}{{.order.coupon.code}}{{end}}', /may be null/],
    ['{ order }', '{{if ne .order.coupon nil}}{{.order.coupon.code}}{{end}}{{if eq .order.coupon nil}}{{else}}{{.order.coupon.code}}{{end}}'],
    ['{ order }', '{{$c := .order.coupon}}{{$c.code}}{{(.order.coupon).code}}{{if $c}}{{.order.coupon.code}}{{end}}'],
    ['{ order }', '{{$ok := and .order.rush .order.coupon}}{{if $ok}}{{.order.coupon.code}}{{end}}'],
    ['{ orders }', '{{range .orders}}{{if not .coupon}}{{continue}}{{end}}{{.coupon.code}}{{end}}'],
    ['{ order }', '{{if .order.coupon}}{{template "coupon" .order}}{{end}}'],
    ['{ order }', '{{template "coupon" .order}}', /^\.coupon may be null/],
    ['{ order }', '{{template "gift" dict "gift" .order.gift}}', /^\.gift may be null/],
    ['{ maybe, nullable }', '{{.maybe.id}}{{(or .nullable .maybe).id}}{{.nullable.id}}', /\.nullable may be null/],
    ['{ orders }', '{{if (first .orders).coupon}}{{(first .orders).coupon.code}}{{(last .orders).coupon.code}}{{end}}', /^\(last .orders\).coupon may be null/],
    ['{ holes }', '{{range .holes}}{{.id}}{{end}}', /dot may be null/],
    ['{ account }', '{{if .account.latest}}{{.account.latest.id}}{{end}}{{.account.latest.id}}', /may be null/],
    ['{ order }', '{{upper .order.note}}', /\.order\.note may be missing, but upper needs a string/],
    ['{ order }', '{{with .order.note}}{{upper .}}{{end}}{{.order.note | default "" | upper}}'],
  ],
  'unions': [
    ['{ payment }', '{{if eq .payment.kind "card"}}{{.payment.last4}}{{else if eq .payment.kind "bank"}}{{.payment.iban}}{{end}}'],
    ['{ payment }', '{{if ne .payment.kind "cash"}}{{if ne .payment.kind "card"}}{{.payment.iban}}{{end}}{{end}}'],
    ['{ payment }', '{{with .payment}}{{$k := .kind}}{{if eq "card" $k}}{{.last4}}{{end}}{{end}}{{with .payment.iban}}{{.}}{{end}}'],
    ['{ payment }', '{{if or (eq .payment.kind "card") (eq .payment.kind "cash")}}{{else}}{{.payment.iban}}{{end}}'],
    ['{ payment }', '{{if isCard .payment}}{{.payment.last4}}{{end}}'],
    ['{ payment }', '{{if eq .payment.kind "card"}}{{.payment.iban}}{{end}}', /has no field "iban"/],
    ['{ payment }', '{{if eq .payment.kind "crad"}}{{end}}', /is never "crad": it is "card", "bank" or "cash"\. Did you mean "card"/],
    ['{ result }', '{{if .result.ok}}{{.result.order.id}}{{else}}{{.result.problem}}{{end}}'],
    ['{ result }', '{{.result.order.id}}', /has no field "order"/],
    ['{ order }', '{{if eq .order.status "open" "shipped"}}{{end}}', /is never "shipped"/],
    ['{ order }', '{{if eq .order.status "open"}}{{template "badge" .order}}{{end}}'],
    ['{ account }', '{{if eq .account.role "admin"}}{{end}}{{if ne .account.role "Guest"}}{{end}}', /is never "Guest"/],
  ],
  'comparisons': [
    ['{ order, id, sku }', '{{eq .order.id 1}}{{eq .id "a"}}{{eq .sku "a"}}{{eq .order.note "a"}}{{lt .order.id 2.5}}{{eq .order.placed now}}'],
    ['{ order }', '{{if eq .order.id "7"}}{{end}}', /\.order\.id is a number, so it cannot be compared with a string/],
    ['{ order }', '{{eq .order.rush "true"}}', /is a boolean/],
    ['{ order }', '{{eq .order.customer "Ada"}}', /a Customer.*one of its fields/],
    ['{ order }', '{{gt .order.price 10}}', /is a string.*addf/],
    ['{ order }', '{{lt .order.placed now}}', /\.Before/],
    ['{ order }', '{{gt .order.tags 0}}', /\(len \.order\.tags\)/],
  ],
  'lists, strings and dates': [
    ['{ order, map }', '{{len .order.tags}}{{len .map}}{{range $k, $v := .map}}{{upper $k}}{{$v.id}}{{end}}{{range .order.id}}{{.}}{{end}}{{.map.a.id}}'],
    ['{ order }', '{{.order.placed.Format "2006"}}{{(.order.placed.AddDate 0 1 0).Month.String}}{{(now.Sub .order.placed).Hours}}'],
    ['{ orders, byId, pair }', '{{(first .orders).id}}{{(index .orders 0).id}}{{(index .byId "a").id}}{{(index .pair 1).id}}{{range slice (reverse .orders) 1}}{{.id}}{{end}}'],
    ['{ orders }', '{{(first .orders).idd}}', /Order has no field "idd"/],
    ['{ orders, order }', '{{range append .orders .order}}{{.idd}}{{end}}', /Order has no field "idd"/],
    ['{ orders }', '{{range rest .orders}}{{.idd}}{{end}}', /Order has no field "idd"/],
    ['{ orders }', '{{.orders.length}}', /is a list.*Write len \.orders/],
    ['{ orders }', '{{if .orders.length}}{{(first .orders).title}}{{end}}', /Write len/, /"title"/],
    ['{ orders }', '{{.orders.rush}}', /Go through them with range/],
    ['{ map }', '{{.map.size}}', /Write len \.map/],
    ['{ order }', '{{.order.tags.join ", "}}', /Write join ", " \.order\.tags/],
    ['{ order }', '{{.order.price.toUpperCase}}', /Write upper \.order\.price/],
    ['{ order }', '{{.order.placed.toISOString}}', /Go's methods/],
    ['{ order }', '{{.order.placed.Fromat "2006"}}', /Did you mean "Format"/],
    ['{ order }', '{{.order.placed.Format}}', /takes 1 argument, but was given 0/],
    ['{ order }', '{{.order.price.Format "2006"}}', /Make a Date/],
    ['{ order }', '{{range .order.price}}{{end}}', /is a string, so range cannot/],
    ['{ account }', '{{range .account}}{{end}}', /an Account, so range cannot/],
    ['{ order }', '{{len .order.id}}', /is a number, but len needs/],
    ['{ order }', '{{index .order.tags "a"}}', /indexed by a number/],
    ['{ order }', '{{add .order 1}}{{formatMoney "EUR" .order.customer}}', /an Order, but add needs a number/, /needs a number or a string\./],
    ['{ order }', '{{date "2006" .order.price}}', /date needs a date/],
    ['{ order }', '{{trunc .order.price 3}}', /trunc needs a number/, /trunc needs a string/],
    ['{ order }', '{{printf "%.2f" .order.price}}', /but %\.2f needs a number/],
    ['{ order }', '{{printf "%d%% %s %v" .order.id .order.price .order.rush}}'],
  ],
  'functions and methods': [
    ['{ order, orders }', '{{money .order.id}}{{.order.id | money}}{{money 1 "USD"}}{{(total .orders).amount}}{{title .order}}{{skuOf "a"}}'],
    ['{ order }', '{{link (dict "path" "/")}}{{total (list .order)}}{{upper (show .order.placed)}}{{add (show 1 2) 1}}'],
    ['{ order }', '{{money .order.price}}', /\.order\.price is a string, but money needs a number for cents/],
    ['{ order }', '{{money 1 "GBP"}}', /"GBP", but money needs "EUR" or "USD"/],
    ['{ order }', '{{money}}', /money takes 1 to 2 arguments, but was given 0/],
    ['{ order }', '{{total .order.tags}}', /a list in which each is an Order/],
    ['{ order }', '{{title .order.customer}}', /does not fit title: it lacks "id"/],
    ['{ nullable }', '{{title .nullable}}', /may be null, but title needs an Order/],
    ['{ order }', '{{link (dict "pth" "/")}}', /it lacks "path"/],
    ['{ orders }', '{{(total .orders).amuont}}', /"amuont"/],
    ['{ orders }', '{{(oneOf .orders).id}}{{(oneOf .orders).idd}}', /"idd"/],
    ['{ order }', '{{show .order.price}}', /show needs/],
    ['{ order }', '{{upper (show 1)}}', /is a number, but upper/],
    ['{ account, order }', '{{if .account.can "edit" .order}}{{end}}{{upper .account.initials}}{{.account.initials 1}}'],
    ['{ account }', '{{.account.can "remove"}}', /"edit" or "delete"/],
    ['{ account }', '{{if .account.can}}{{end}}', /takes 1 to 2 arguments/],
    ['{ account }', '{{.account.label 1}}', /is a string, so it takes no arguments/],
    ['{ f: (n: number) => order, g: flag ? (n: number) => 1 : undefined }', '{{(call .f 1).id}}{{(.f 1).id}}{{if .g}}{{.g 1}}{{end}}{{call .f "a"}}', /needs a number/],
  ],
  'helpers': [
    ['{ order }', '{{formatNumber 1}}{{formatNumber (dict "style" "percent") 1}}{{formatMoney "EUR" .order.price | upper}}{{formatDate .order.placed}}{{formatDate "long" .order.placed}}{{formatList .order.tags}}{{"/" | withQuery "a" 1 "b" .order.note}}{{dig "a" "b" "" .order}}'],
    ['{ order }', '<input {{attrs (dict "value" .order.note) .order.gift}} class="{{classes "a" (dict "on" .order.rush)}}" {{checked .order.rush}}><option {{selected .order.id .order.tags}}>'],
    ['{ order }', '<b class="{{classes (dict "on" .order.rsh)}}" {{attrs (dict "id" .order.idd)}} {{checked .order.rsuh}}></b>', /"rsh"/, /"idd"/, /"rsuh"/],
    ['{ order }', '{{formatDate "long" .order.rush}}{{formatList .order.price}}{{formatMoney "EUR" .order.customer.address}}', /formatDate needs/, /formatList needs a list/, /may be null/],
    ['{ order }', '{{(pick .order "id").id}}{{(omit .order "id").customer.nmae}}{{(omit .order "price").price}}', /"nmae"/, /"price"/],
    ['{ orders }', '{{range chunk 2 (concat .orders (initial .orders))}}{{range compact .}}{{.rsh}}{{end}}{{end}}', /"rsh"/],
    ['{ order }', '{{stack "head"}}{{if once "a"}}{{push "head" (include "coupon" (dict "coupon" (dict "code" .order.id)))}}{{end}}{{csv .order.id .order.note .order.tags}}'],
    ['{ order }', '{{if once .order.id}}{{push "head" .order.titel}}{{end}}{{csv .order.nte}}', /once needs a string/, /"titel"/, /"nte"/],
    ['{ order }', '<ui-link href="/" :to=".order">{{.order.id}}</ui-link><ui-link :to=".order.customer"></ui-link>', /Customer has no field "id"/],
  ],
  'promises': [
    ['{ orders: Promise.resolve(orders) }', '{{range .orders}}{{end}}', /is a promise.*Await it/],
    ['{ order: Promise.resolve(order) }', '{{.order.id}}', /is a promise/],
    ['{ account }', '{{if .account.load}}{{end}}', /is a promise/],
    ['{}', '{{later}}', /is a promise/],
  ],
  'partials and parts': [
    ['{ order }', '{{range .order.lines}}{{template "line" dict "line" .}}{{end}}'],
    ['{ order }', '{{range .order.lines}}{{template "line" dict "lien" .}}{{end}}', /nothing reads "lien"\. Did you mean "line"/],
    ['{ order }', '{{template "line" dict "compact" true}}', /is given no "line"/],
    ['{ order }', '{{include "line" (dict "line" .order)}}', /Order has no field "sku"/],
    ['{ comment }', '{{template "tree" .comment}}{{template "deep" dict "c" .comment}}'],
    ['{ order }', '<order-card :order=".order" :featured>{{.order.id}}</order-card><x-clock></x-clock>'],
    ['{ order }', '<order-card :order=".order" :featurd></order-card>', /nothing reads "featurd"/],
    ['{ order }', '<order-card></order-card>', /is given no "order"/],
    ['{ order }', '<order-card :order=".order">{{.order.idd}}</order-card>', /"idd"/],
    ['{ order }', '<order-total :id=".order.id"></order-total>'],
    ['{ order }', '<order-total :id=".order.price"></order-total>', /its "id" can be a string, and has to be a number/],
  ],
  'declared types': [
    ['{ order }', '{{template "typed" dict "order" .order "size" "s"}}{{template "typed" .}}'],
    ['{ order }', '{{template "typed" dict "order" .order "size" "m"}}', /its "size" can be "m", and has to be "s" or "l"/],
    ['{ order }', '{{template "typed" dict "order" .order "szie" "s"}}', /takes no "szie", but "size"/],
    ['{ order }', '{{template "typed" dict "size" "s"}}', /it lacks "order"/],
    ['anything', `{{/* @type { order: import('../src/app.js').Order } */}}{{.order.idd}}{{.site.title}}`, /"idd"/],
    ['{ orders }', '{{/* @type { count: number } */}}{{.count}}', /the data does not fit this type: it lacks "count"/],
    ['{}', `{{- /* @type import('../src/none.js').Order */ -}}x`, /there is no module "..\/src\/none.js"/],
    ['{}', `{{/* @type import('../src/app.js').Ordr */}}x`, /exports no type "Ordr"/],
    ['{}', '{{/* @type Order */}}x', /there is no type "Order"/],
    ['{}', 'x{{/* @type string */}}', /declares nothing/],
  ],
  'attribute templates': [
    ['{ orders }', '<ul g-define="a"><li g-outer-repeat="[[ .orders ]]" g-if="[[ .coupon ]]">[[ .coupon.code ]] [[ .tags[0] ]]</li></ul>'],
    ['{ orders }', '<ul g-define="b"><li g-outer-repeat="[[ .orders ]]" g-inner-text="[[ .idd ]]"></li></ul>', /"idd"/],
    ['{ order }', `<p g-define="c" g-with="[[ .order ]]"><b g-if="[[ .id == '1' ]]"></b><b g-if="[[ .status == 'piad' ]]"></b></p>`, /is never "piad"/],
    ['{ order }', '<p g-define="d"><b g-if="[[ !.order.rsh ]]"></b></p>', /"rsh"/],
  ],
}, { files });
