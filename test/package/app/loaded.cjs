// Prints the source files that loading an entry runs, by the maps: `node loaded.cjs ENTRY`.
const { existsSync, readFileSync } = require('node:fs');

require(process.argv[2]);
for (const map of Object.keys(require.cache).map((file) => `${file}.map`)) {
  if (existsSync(map)) console.log(JSON.parse(readFileSync(map)).sources.join('\n'));
}
