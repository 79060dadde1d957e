/** Load generators. Each gives the requests a second, and fails unless every one was answered well. */
import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';

export const CONNECTIONS = 16;

async function wrk(url, seconds) {
  const args = ['-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, url];
  const { stdout } = await promisify(execFile)('wrk', args);
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests failed:\n${stdout}`);
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)[1]);
}

async function autocannon(url, seconds) {
  const { default: fire } = await import('autocannon');
  const result = await fire({ url, connections: CONNECTIONS, duration: seconds });
  if (result.errors + result.non2xx > 0) throw new Error(`Requests to ${url} failed`);
  return result.requests.total / result.duration;
}

/** wrk is preferred, since it leaves more of a small machine to the server. */
export const loadGenerator = () => (spawnSync('wrk', ['--version']).error ? autocannon : wrk);
