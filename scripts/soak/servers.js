import { fork } from 'node:child_process';
import cluster from 'node:cluster';
import { once } from 'node:events';
import { join } from 'node:path';

const exec = join(import.meta.dirname, 'server.js');

/** One plain process, or several cluster workers on one port. They share only the templates' folder. */
export function startServers({ framework, workers }, root, onViolation) {
  const args = [framework, root];
  const settings = { execArgv: ['--expose-gc'], stdio: ['ignore', 'inherit', 'pipe', 'ipc'] };
  const env = { ...process.env, NODE_ENV: 'production' };
  cluster.setupPrimary({ exec, args, ...settings });
  const children = workers
    ? Array.from({ length: workers }, () => cluster.fork(env).process)
    : [fork(exec, args, { ...settings, env })];

  let isStopping = false;
  const exits = children.map(async (child) => {
    child.stderr.on('data', (text) => onViolation(`a server printed: ${text}`));
    const [code, signal] = await once(child, 'close');
    if (!isStopping) onViolation(`a server ended with ${signal ?? code}`);
  });
  const answerOf = async (child) => (await once(child, 'message'))[0];
  const ready = Promise.all(children.map(answerOf));

  return {
    /** Gives every process's answer. Send one command at a time. */
    async ask(command) {
      await ready;
      for (const child of children) child.send(command);
      return Promise.all(children.map(answerOf));
    },
    async stop() {
      isStopping = true;
      for (const child of children) child.kill('SIGKILL');
      await Promise.all(exits);
    },
  };
}
