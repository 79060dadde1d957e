// Assembles kernel.wat into the module beside it. With --check, fails if that is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const source = 'src/core/runtime/merge/kernel.wat';
const target = 'src/core/runtime/merge/kernel.generated.ts';

const wabt = await loadWabt();
const module = wabt.parseWat(source, readFileSync(source, 'utf8'), { simd: true });
module.validate();
const text = `// Written by \`npm run assemble\` from kernel.wat.
export const kernelCode: string =
  '${Buffer.from(module.toBinary({}).buffer).toString('base64')}';
`;

if (!process.argv.includes('--check')) writeFileSync(target, text);
else if (readFileSync(target, 'utf8') !== text) throw new Error('Run `npm run assemble`.');
