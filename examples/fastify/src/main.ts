import { join, resolve } from 'node:path';
import { createApp } from './app.ts';
import { openPages } from './pages.ts';
import { samples } from './samples.ts';

const { PORT, DATA_DIR, NODE_ENV } = process.env;
const GRACE_MS = 2000;

try {
  const pages = await openPages(resolve(DATA_DIR || join(import.meta.dirname, '../data')), samples);
  const app = await createApp(pages, { isProduction: NODE_ENV === 'production' });
  const address = await app.listen({ host: '127.0.0.1', port: Number(PORT || 3000) });

  const shutDown = () => {
    setTimeout(() => app.server.closeAllConnections(), GRACE_MS).unref();
    void app.close();
  };
  // Not `once`: Ctrl-C arrives twice, from the terminal and again from npm.
  process.on('SIGINT', shutDown).on('SIGTERM', shutDown);
  console.log(`The wiki is at ${address}/`);
} catch (error) {
  console.error(`The wiki cannot start: ${error instanceof Error ? error.message : String(error)}`);
  process.exit(1);
}
