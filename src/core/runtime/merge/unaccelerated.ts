/** Stands for accelerated.ts in a browser's bundle, which would carry the kernel and never run it. */
export const accelerated = undefined;
