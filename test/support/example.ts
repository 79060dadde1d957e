import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');

export function installExample(name: string): void {
  const command = ['scripts/install.js', `examples/${name}`];
  execFileSync(process.execPath, command, { cwd: root, stdio: 'inherit' });
}

/** Starts an example on a free loopback port, and waits until it says where. The caller stops it. */
export async function startExample(name: string, env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [`examples/${name}/server.js`], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'development', PORT: '0', ...env },
  });
  const closed = once(child, 'close');
  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        log += text;
        const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(log) ?? [];
        if (address) resolve(address);
      });
    }
    closed.then(() => reject(new Error(`The example did not start:\n${log}`)), reject);
  });
  return {
    /** With no slash at its end. */
    url,
    log: () => log,
    /** The engine's warnings so far. */
    warnings: () => log.match(/^gopherview: .*/gm) ?? [],
    /** Gives the exit code, or null if the signal killed it. */
    async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
      child.kill(signal);
      const [code] = await closed;
      return code;
    },
  };
}
