import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createApp } from './app.js';
import { openArticles } from './lib/articles.js';
import { openDatabase } from './lib/database.js';
import { openImages } from './lib/images.js';
import { keptSecret } from './lib/session.js';

const { PORT, DATA_DIR, SESSION_SECRET } = process.env;
const HOST = '127.0.0.1';
const GRACE_MS = 2000;

const folder = resolve(DATA_DIR || join(import.meta.dirname, 'data'));
mkdirSync(folder, { recursive: true });

const database = openDatabase(join(folder, 'blog.db'));
const images = openImages(join(folder, 'images'));
const articles = openArticles(database, images);
const secret = SESSION_SECRET || keptSecret(join(folder, 'session-secret'));

const app = createApp({ articles, images, secret });
const server = app.listen(Number(PORT || 3000), HOST, (error) => {
  if (error) {
    console.error(`The blog cannot start (${error.message}). Set PORT to use another port.`);
    process.exit(1);
  }
  console.log(`The blog is at http://${HOST}:${server.address().port}/`);
});

function shutDown() {
  // Ctrl-C arrives twice: from the terminal, and again from npm.
  if (!server.listening) return;
  server.close(() => database.close());
  setTimeout(() => server.closeAllConnections(), GRACE_MS).unref();
}

process.on('SIGINT', shutDown).on('SIGTERM', shutDown);
