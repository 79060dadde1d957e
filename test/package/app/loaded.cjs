// Prints the source files that loading an entry runs, by the maps: `node loaded.cjs ENTRY [CODE]`.
// The code runs first, with the entry's exports in scope.
const { existsSync, readFileSync } = require('node:fs');

const [entry, code = ''] = process.argv.slice(2);
const exported = require(entry);
new Function('exported', `with (exported) ${code};`)(exported);
for (const map of Object.keys(require.cache).map((file) => `${file}.map`)) {
  if (existsSync(map)) console.log(JSON.parse(readFileSync(map)).sources.join('\n'));
}
