/** WebAssembly and `Buffer`, where the host has them. All else runs on the language alone. */

export interface Memory {
  readonly buffer: ArrayBuffer;
}

interface Assembler {
  Memory: new (size: { initial: number; maximum: number }) => Memory;
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
}

const host = globalThis as { WebAssembly?: Assembler; Buffer?: typeof Buffer };

// A browser has no Buffer, and its page may forbid WebAssembly. Its memory is little-endian.
const isSuited = host.Buffer && new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const assembler = isSuited ? host.WebAssembly : undefined;

const PAGE_SIZE = 64 * 1024;

export function newMemory(size: number): Memory {
  const pages = Math.ceil(size / PAGE_SIZE);
  try {
    if (assembler) return new assembler.Memory({ initial: pages, maximum: pages });
  } catch {
    // Such a memory reserves gigabytes of addresses, which `ulimit -v` may not allow.
  }
  return { buffer: new ArrayBuffer(size) };
}

/** The module's exports, or undefined where it cannot run. */
export function instantiate(base64: string, imports: object): object | undefined {
  if (!assembler) return undefined;
  try {
    const module = new assembler.Module(Buffer.from(base64, 'base64'));
    return new assembler.Instance(module, { host: imports }).exports;
  } catch {
    // The memory is a plain one, the processor lacks vectors, or the host forbids compiling.
    return undefined;
  }
}
