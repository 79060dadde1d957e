/** Loaded before a command, this prints the milliseconds of CPU that it used to descriptor 3. */
import { writeSync } from 'node:fs';

process.once('exit', () => {
  const { user, system } = process.cpuUsage();
  writeSync(3, String((user + system) / 1000));
});
