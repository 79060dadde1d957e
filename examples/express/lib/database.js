import Database from 'libsql';
import { samples } from './samples.js';

/** Step N takes a database from version N to N + 1. Add steps, and never edit one. */
const migrations = [
  `CREATE TABLE articles (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    title TEXT NOT NULL,
    body TEXT NOT NULL,
    image TEXT,
    created INTEGER NOT NULL DEFAULT (unixepoch())
  ) STRICT`,
];

export function openDatabase(file) {
  const database = new Database(file);
  const { user_version: version } = database.prepare('PRAGMA user_version').get();
  if (version > migrations.length) {
    throw new Error(`${file} has version ${version}, and this blog knows ${migrations.length}.`);
  }
  const upgrade = database.transaction(() => {
    for (const step of migrations.slice(version)) database.exec(step);
    if (version === 0) addSamples(database);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  });
  if (version < migrations.length) upgrade();
  return database;
}

function addSamples(database) {
  const insert = database.prepare(
    `INSERT INTO articles (title, body, created)
     VALUES (:title, :body, unixepoch() - :daysAgo * 24 * 60 * 60)`,
  );
  for (const sample of samples) insert.run(sample);
}
