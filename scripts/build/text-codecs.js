// Stands for these globals in Node's bundle, since Jest's jsdom environment removes them.
export { TextDecoder, TextEncoder } from 'node:util';
