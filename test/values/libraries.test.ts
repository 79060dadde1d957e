/** The objects that real libraries hand to a page. The ORMs build their rows with no server. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Decimal } from 'decimal.js';
import mongoose from 'mongoose';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { fails, html } from './support.ts';

const ID = '65f1c0ffee0123456789abcd';
const born = new Date('1815-12-10T00:00:00Z');

test('a Sequelize row', () => {
  const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: {} });
  class Author extends Model {
    signs(word: string) {
      return `${word}, ${this.get('name')}`;
    }
  }
  const loud = {
    type: DataTypes.VIRTUAL,
    get() {
      return this.name.toUpperCase();
    },
  };
  Author.init(
    { name: DataTypes.STRING, born: DataTypes.DATE, bio: DataTypes.TEXT, loud },
    { sequelize, timestamps: false },
  );
  const Book = sequelize.define('Book', { title: DataTypes.STRING }, { timestamps: false });
  Author.hasMany(Book, { as: 'books' });
  const values = { id: 1, name: 'Ada', born, bio: null, books: [{ id: 5, title: 'Notes' }] };
  const build = () => Author.build(values, { isNewRecord: false, include: 'books' });
  const data = { row: build(), same: build() };

  assert.equal(
    html(
      '{{with .row}}{{.name}} {{.loud}} {{.born.Year}} [{{.bio}}] {{.signs "Yours"}} {{range .books}}{{.title}}{{end}}{{end}} {{eq .row .same}}',
      data,
    ),
    'Ada ADA 1815 [] Yours, Ada Notes true',
  );
  assert.equal(
    html('<script>{{.row}}</script>', data),
    '<script>{"bio":null,"books":[{"id":5,"title":"Notes"}],"born":"1815-12-10T00:00:00Z","id":1,"loud":"ADA","name":"Ada"}</script>',
  );
  assert.equal(html('{{.name}}', data.row), 'Ada');
});

const schema = new mongoose.Schema(
  {
    name: String,
    born: Date,
    tags: [String],
    address: { city: String },
    scores: { type: Map, of: Number },
    fee: mongoose.Schema.Types.Decimal128,
    posts: [{ _id: false, title: String }],
  },
  { autoCreate: false, autoIndex: false },
);
schema.virtual('loud').get(function () {
  return this.name!.toUpperCase();
});
const Member = mongoose.model('Member', schema);

test('a Mongoose document', () => {
  const doc = Member.hydrate({
    _id: ID,
    name: 'Ada',
    born,
    tags: ['b', 'a'],
    address: { city: 'London' },
    scores: { z: 1, a: 2 },
    fee: '9.5',
    posts: [{ title: 'One' }],
  });

  assert.equal(
    html(
      '{{.id}} {{._id}} {{.loud}} {{.born.Month}} {{.address.city}} {{printf "%.2f" .fee}}',
      doc,
    ),
    `${ID} ${ID} ADA December London 9.50`,
  );
  assert.equal(
    html(
      '{{.tags}} {{len .tags}} {{reverse .tags}} {{rest .tags}} {{uniq .tags}} {{.scores}} {{.scores.a}} {{range .posts}}{{.title}}{{end}}',
      doc,
    ),
    '[b a] 2 [a b] [a] [b a] map[z:1 a:2] 2 One',
  );
  const [, json] = /<script>(.*)<\/script>/.exec(html('<script>{{.}}</script>', doc))!;
  assert.deepEqual(JSON.parse(json), {
    ...JSON.parse(JSON.stringify(doc)),
    born: '1815-12-10T00:00:00Z',
  });
});

test('a Mongoose query that was not awaited is refused, and not run', () => {
  const query = Member.find();
  query.exec = () => assert.fail('The query ran.');
  fails(() => html('{{range .members}}{{end}}', { members: query }), 'async', /Await it/);
});

test('an ObjectId', () => {
  const { ObjectId } = mongoose.Types;
  const data = { id: new ObjectId(ID), same: new ObjectId(ID), other: new ObjectId(), hex: ID };
  assert.equal(
    html('<a href="/users/{{.id}}" onclick="open({{.id}})">{{printf "%.6s" .id}}</a>', data),
    `<a href="/users/${ID}" onclick="open(&#34;${ID}&#34;)">65f1c0</a>`,
  );
  assert.equal(
    html(
      '{{eq .id .same}} {{eq .id .other}} {{eq .hex .id}} {{eq .id .none}} {{has .same (list .other .id)}} {{len (uniq (list .id .same))}}',
      data,
    ),
    'true false true false true 1',
  );
});

test('a decimal', () => {
  const data = { price: new Decimal('19.9'), huge: new Decimal('12345678901234567890.126') };
  assert.equal(
    html(
      '{{.price}} {{.price.toFixed 2}} {{printf "%.2f" .huge}} {{mulf .price 3}} {{int .price}} {{eq .price 19.9}} {{.price.lt 20}}<script>{{.price}}</script>',
      data,
    ),
    '19.9 19.90 12345678901234567890.13 59.7 19 true true<script>"19.9"</script>',
  );
});
