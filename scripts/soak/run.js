/** Soaks one set-up: requests in ten rounds, templates rewritten meanwhile, and memory after each. */
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { send, verify } from './client.js';
import { orderOf } from './orders.js';
import { startServers } from './servers.js';
import { writeTemplates } from './site.js';

const ROUNDS = 10;
const CONNECTIONS = 32;
const REQUESTS_PER_REWRITE = 400;

/** Rejects at the first wrong response, or when the signal aborts. */
export async function run(setUp, requests, signal) {
  const root = mkdtempSync(join(tmpdir(), 'gopherview-soak-'));
  const agent = new Agent({ keepAlive: true });
  let servers;
  try {
    return await new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener('abort', () => reject(signal.reason));
      writeTemplates(root, 1);
      servers = startServers(setUp, root, (violation) => reject(new Error(violation)));
      drive(servers, root, agent, requests).then(resolve, reject);
    });
  } finally {
    await servers?.stop();
    agent.destroy();
    rmSync(root, { recursive: true });
  }
}

async function drive(servers, root, agent, requests) {
  const [port] = await servers.ask('listen');
  const counts = { whole: 0, failed: 0, dropped: 0, reloads: 0, refusedReloads: 0 };
  /** The versions that compile. Every process is known to have reached the one at `counts.reloads`. */
  const versions = [1];
  let lastVersion = 1;
  let lastId = 0;
  let rewriting = Promise.resolve();

  async function rewrite() {
    const version = ++lastVersion;
    const isSound = writeTemplates(root, version);
    if (isSound) versions.push(version);
    if ((await servers.ask('reload')).includes(!isSound)) {
      throw new Error(
        `reload ${isSound ? 'refused a sound' : 'took a broken'} version, ${version}`,
      );
    }
    counts[isSound ? 'reloads' : 'refusedReloads']++;
  }

  async function visit(order) {
    const oldest = counts.reloads;
    try {
      const response = await send(order, port, agent);
      if (response) verify(order, response, versions.slice(oldest));
    } catch (cause) {
      throw new Error(`request ${order.id} (${order.kind}): ${cause.message}`, { cause });
    }
    counts[order.isDropped ? 'dropped' : order.fault ? 'failed' : 'whole']++;
  }

  async function keepVisiting(endId) {
    while (lastId < endId) {
      const id = ++lastId;
      // Only this connection waits for the rewrite. The others keep the servers busy.
      if (id % REQUESTS_PER_REWRITE === 0) await (rewriting = rewriting.then(rewrite));
      await visit(orderOf(id));
    }
  }

  const rounds = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const endId = Math.round((requests * round) / ROUNDS);
    await Promise.all(Array.from({ length: CONNECTIONS }, () => keepVisiting(endId)));
    rounds.push(await servers.ask('measure'));
  }
  const processes = rounds.at(-1).map((tally, index) => ({
    ...tally,
    memory: rounds.map((round) => round[index].memory),
  }));
  return { ...counts, processes };
}
