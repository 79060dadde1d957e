/** The types of real libraries raise no false alarm, and a mistake about them is still found. */
import { checkPages, named } from './support.ts';

const PRELUDE = `/// <reference types="node" />
import { createEngine } from 'gopherview';
import { Decimal } from 'decimal.js';
import { count, eq, relations, sql } from 'drizzle-orm';
import * as pg from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pg-proxy';
import i18next from 'i18next';
import mongoose, { Schema, type HydratedDocument, type Types } from 'mongoose';
import { Model, Sequelize, DataTypes, type CreationOptional, type InferAttributes } from 'sequelize';
import type { InferCreationAttributes, NonAttribute, ForeignKey } from 'sequelize';
import { z } from 'zod';

const users = pg.pgTable('users', { id: pg.serial().primaryKey(), name: pg.text().notNull(), bio: pg.text() });
const posts = pg.pgTable('posts', {
  id: pg.serial().primaryKey(), title: pg.text().notNull(), authorId: pg.integer().notNull(),
  status: pg.text({ enum: ['draft', 'live'] }).notNull(), at: pg.timestamp().notNull(), edited: pg.timestamp(),
  price: pg.numeric().notNull(), meta: pg.jsonb(), tags: pg.text().array().notNull(),
  views: pg.bigint({ mode: 'bigint' }).notNull(), seo: pg.jsonb().$type<{ slug: string }>(),
});
const postLinks = relations(posts, ({ one }) => ({ author: one(users, { fields: [posts.authorId], references: [users.id] }) }));
const userLinks = relations(users, ({ many }) => ({ posts: many(posts) }));
const db = drizzle(async () => ({ rows: [] }), { schema: { users, posts, postLinks, userLinks } });
const rows = await db.select().from(posts);
const joined = await db.select().from(posts).leftJoin(users, eq(users.id, posts.authorId));
const totals = await db.select({ n: count(), raw: sql\`1\`, name: users.name }).from(users);
const nested = await db.query.users.findFirst({ with: { posts: { with: { author: true } } } });

const bookSchema = new Schema({
  title: { type: String, required: true }, blurb: String, pages: { type: Number, required: true },
  state: { type: String, enum: ['new', 'used'], required: true }, tags: [String],
  owner: { type: Schema.Types.ObjectId, ref: 'User', required: true },
  shelf: { type: Schema.Types.ObjectId, required: true },
  reviews: [{ stars: { type: Number, required: true }, by: { type: Schema.Types.ObjectId, ref: 'User' } }],
  address: { city: String }, extras: { type: Map, of: Number, required: true }, mixed: Schema.Types.Mixed,
  cost: { type: Schema.Types.Decimal128, required: true },
}, { timestamps: true, methods: { shout() { return 'A'; } } });
bookSchema.virtual('url').get(() => '/');
const Book = mongoose.model('Book', bookSchema);
const books = await Book.find().populate('owner').populate({ path: 'reviews.by' });
const book = await Book.findById(1);
const lean = await Book.find().lean();
interface Pet { name: string; keeper: Types.ObjectId; toys: Types.Array<string> }
const petSchema = new Schema<Pet>({ name: String }, { timestamps: true });
declare const pet: HydratedDocument<Pet>;

class Task extends Model<InferAttributes<Task>, InferCreationAttributes<Task>> {
  declare id: CreationOptional<number>;
  declare title: string;
  declare due: CreationOptional<Date>;
  declare done: CreationOptional<boolean>;
  declare state: CreationOptional<'todo' | 'doing'>;
  declare parentId: ForeignKey<Task['id']> | null;
  declare steps?: NonAttribute<Task[]>;
  declare parent?: NonAttribute<Task>;
  get label(): NonAttribute<string> { return ''; }
}
class Terse extends Model<{ code: string }> {}
const Loose = new Sequelize('').define('Loose', { name: DataTypes.STRING });
const tasks = await Task.findAndCountAll(), terse = await Terse.findAll(), loose = await Loose.findAll();

const Signup = z.object({
  email: z.email(), age: z.coerce.number().optional(), plan: z.enum(['free', 'pro']), id: z.string().brand<'id'>(),
  pay: z.discriminatedUnion('by', [z.object({ by: z.literal('card'), last4: z.string() }), z.object({ by: z.literal('cash') })]),
});
const parsed = Signup.safeParse({});
const Node = z.object({ name: z.string(), get children() { return z.array(Node); } });

declare module 'i18next' {
  interface CustomTypeOptions { resources: { translation: { hello: 'Hello {{name}}'; cart: { items_one: 'one'; items_other: 'many' } } } }
}
const engine = createEngine({
  funcs: {
    t: i18next.t,
    groupBy: <Item, Key extends keyof Item>(key: Key, items: Item[]) => new Map<Item[Key], Item[]>(),
    pluck: <Item, Key extends keyof Item>(item: Item, key: Key) => item[key],
    newest: <Item extends { at: Date }>(items: readonly Item[]): Item | undefined => items[0],
    euros: new Intl.NumberFormat().format,
    round: Math.round, encode: encodeURIComponent, json: JSON.stringify, text: String,
    untyped: (a, b) => a,
  },
});
import { Base, type Shape } from 'not-installed';
class Derived extends Base { own = 1 }
interface Extended extends Shape { own: number }
declare const extended: Extended;
declare const decimal: Decimal, url: URL, error: Error, headers: Headers;
`;

// prettier-ignore
checkPages(PRELUDE, {
  'Drizzle': [
    ['{ rows }', '{{range .rows}}{{.id}}{{upper .title}}{{.at.Format "2006"}}{{with .edited}}{{.Year}}{{end}}{{.meta.any.thing}}{{join ", " .tags}}{{if gt .views 1}}{{end}}{{if eq .status "live"}}{{end}}{{with .seo}}{{.slug}}{{end}}{{end}}'],
    ['{ joined, totals }', '{{range .joined}}{{.posts.title}}{{with .users}}{{.name}}{{end}}{{end}}{{range .totals}}{{add .n 1}}{{upper .raw}}{{end}}'],
    ['{ nested }', '{{.nested.name}}{{range .nested.posts}}{{.author.name}}{{default "" .author.bio | upper}}{{end}}'],
    ['{ rows }', '{{range .rows}}{{.titel}}{{.edited.Year}}{{if eq .status "published"}}{{end}}{{printf "%.2f" .price}}{{end}}', /Did you mean "title"/, /may be null/, /never "published"/, /needs a number/],
    ['{ joined }', '{{range .joined}}{{.users.name}}{{end}}', /\.users may be null/],
    ['{ nested }', '{{range .nested.posts}}{{.author.posts}}{{end}}', /no field "posts"/],
    ['{ rows: db.select().from(posts) }', '{{range .rows}}{{end}}', /is a promise/],
  ],
  'Mongoose': [
    ['{ books }', '{{range .books}}{{.id}}{{._id}}{{._id.toString}}{{upper .title}}{{.url}}{{.shout}}{{.createdAt.Year}}{{join "," .tags}}{{len .reviews}}{{range .reviews}}{{.stars}}{{._id}}{{.id}}{{with .by}}{{.name}}{{end}}{{end}}{{end}}'],
    ['{ books }', '{{range .books}}{{.owner.name}}{{.mixed.a.b}}{{.address.city}}{{range $k, $v := .extras}}{{add $v 1}}{{end}}{{.extras.a}}{{addf .cost 1}}{{if .isNew}}{{end}}{{end}}'],
    ['{ books, pet }', '{{range .books}}{{if eq .shelf $.pet.keeper}}{{end}}{{if .shelf.equals $.pet._id}}{{end}}{{if eq .shelf "a"}}{{end}}{{printf "%s" .shelf}}{{(first .reviews).stars}}{{end}}'],
    ['{ pet }', '{{.pet.name}}{{range .pet.toys}}{{upper .}}{{end}}{{.pet.createdAt.Year}}{{.pet.get "name"}}{{.pet.toJSON.name}}'],
    ['{ lean }', '{{range .lean}}{{._id}}{{.title}}{{range .reviews}}{{.stars}}{{end}}{{range .extras}}{{end}}{{end}}'],
    ['{ books }', '{{range .books}}{{.titel}}{{range .reviews}}{{.strs}}{{end}}{{.tags.length}}{{if eq .state "old"}}{{end}}{{.shelf.name}}{{end}}', /"titel"/, /"strs"/, /Write len/, /never "old"/, /"name"/],
    ['{ book }', '{{.book.title}}', /\.book may be null/],
    ['{ books: Book.find() }', '{{range .books}}{{end}}', /is a promise/],
  ],
  'Sequelize': [
    ['tasks', '{{.count}}{{range .rows}}{{add .id 1}}{{upper .label}}{{.due.Year}}{{if .done}}{{end}}{{if eq .state "todo"}}{{end}}{{if eq .parentId 1}}{{end}}{{range .steps}}{{.title}}{{end}}{{.parent.title}}{{.get "title"}}{{.dataValues.title}}{{.createdAt}}{{end}}'],
    ['{ terse, loose }', '{{range .terse}}{{upper .code}}{{.id}}{{end}}{{range .loose}}{{.name}}{{.owner.name}}{{end}}'],
    ['tasks', '{{range .rows}}{{.titel}}{{range .steps}}{{.dun}}{{end}}{{if eq .state "done"}}{{end}}{{.reload}}{{end}}', /Task has no field "titel"/, /"dun"/, /never "done"/, /is a promise/],
    ['{ terse }', '{{range .terse}}{{.cdoe}}{{end}}', /"cdoe"/],
  ],
  'Zod': [
    ['{ parsed }', '{{if .parsed.success}}{{with .parsed.data}}{{upper .id}}{{.age}}{{if eq .pay.by "card"}}{{.pay.last4}}{{end}}{{end}}{{else}}{{range .parsed.error.issues}}{{.message}}{{join "." .path}}{{if eq .code "too_small"}}{{.minimum}}{{end}}{{end}}{{end}}'],
    ['{ errors: z.flattenError(parsed.error!).fieldErrors, tree: z.treeifyError(parsed.error!) }', '{{range .errors.email}}{{.}}{{end}}{{with .errors.age}}{{first .}}{{end}}{{range $name, $all := .errors}}{{join "," $all}}{{end}}{{range .tree.properties.email.errors}}{{end}}'],
    ['{ parsed }', '{{.parsed.data.email}}{{.parsed.error.message}}{{with .parsed.error}}{{.flatten.fieldErrors.email}}{{end}}'],
    ['{ node: Node.parse({}) }', '{{range .node.children}}{{range .children}}{{.name}}{{.nmae}}{{end}}{{end}}', /"nmae"/],
    ['{ form: Signup.parse({}) }', '{{.form.emial}}{{if eq .form.plan "gold"}}{{end}}{{.form.pay.last4}}', /"emial"/, /never "gold"/, /"last4"/],
    ['{ errors: z.flattenError(parsed.error!).fieldErrors }', '{{range .errors.emial}}{{end}}', /"emial"/],
  ],
  'i18next': [
    ['{ rows, t: i18next.getFixedT("en") }', '{{t "hello" (dict "name" "Ada")}}{{t "cart.items" (dict "count" (len .rows))}}{{t "hello" "Hello" | upper}}{{t (printf "a.%s" "b")}}{{.t "hello"}}{{call .t "hello" (dict "name" 1)}}{{t (list "hello" "cart.items")}}'],
    ['{ rows }', '{{t "cart.items" (dict "count" .rows.length)}}', /Write len \.rows/],
  ],
  'generics, overloads and the standard library': [
    ['{ rows }', '{{range $k, $all := groupBy "status" .rows}}{{range $all}}{{.title}}{{end}}{{end}}{{upper (pluck (first .rows) "title")}}{{(newest .rows).title}}{{untyped 1 "a"}}'],
    ['{ rows }', '{{(newest .rows).titel}}', /"titel"/],
    ['{ rows }', '{{euros 1}}{{round 1.5}}{{encode "a"}}{{json .rows}}{{json .rows nil 2}}{{text 1}}{{round "a"}}', /round needs a number/],
    [`function PAGE<Row extends { id: number }>(rows: Row[]) { engine.render('PAGE.html', { rows }) }`, '{{range .rows}}{{.id}}{{.title}}{{end}}'],
    ['{ decimal, url, error, headers }', '{{.decimal}}{{.decimal.toFixed 2}}{{.decimal.toNumber}}{{if .decimal.gt 1}}{{end}}{{addf .decimal 1}}{{.url.pathname}}{{.url.searchParams.get "q"}}{{.error.message}}{{.error.stack}}{{.error.status}}{{.headers.get "a"}}'],
    ['{ entries: Object.entries({ a: rows }), pairs: rows.map((row) => [row.title, row]), groups: Object.fromEntries(rows.map((row) => [row.id, row])) }', '{{range .entries}}{{upper (index . 0)}}{{range index . 1}}{{.title}}{{end}}{{end}}{{range .pairs}}{{(index . 1).title}}{{end}}{{range .groups}}{{.title}}{{end}}'],
    ['{ links: [{ to: "/" }, { to: "/a", badge: 1 }, { divider: true }] }', '{{range .links}}{{if .divider}}<hr>{{else if .to}}{{upper .to}}{{.badge}}{{end}}{{end}}'],
    ['{ derived: new Derived(), extended }', '{{.derived.inherited}}{{.extended.inherited}}'],
    ['{ settled: await Promise.allSettled([rows]) }', '{{range .settled}}{{if eq .status "fulfilled"}}{{len .value}}{{else}}{{.reason.message}}{{end}}{{end}}'],
  ],
}, { packages: named('decimal.js', 'drizzle-orm', 'i18next', 'mongoose', 'sequelize', 'zod', '@types/node') });
