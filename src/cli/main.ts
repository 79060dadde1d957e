import { Console } from 'node:console';
import { FAILED } from './command.ts';
import { runCommandLine } from './run.ts';

const { stdout, stderr } = process;

// Standard output is the command's result, so whatever a config logs goes beside it.
globalThis.console = new Console(stderr);

stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader has seen enough, as `head` does.
  if (error.code === 'EPIPE') return;
  stderr.write(`gopherview: cannot write the output: ${error.message}\n`);
  process.exit(FAILED);
});

process.once('beforeExit', () => {
  stderr.write('gopherview: the config or a loader waits for something that cannot happen\n');
  process.exit(FAILED);
});

void runCommandLine(process.argv.slice(2)).then(async (status) => {
  await Promise.all(
    [stdout, stderr].map((stream) => new Promise((done) => stream.write('', done))),
  );
  // A config may have left a database or a timer open.
  process.exit(status);
});
