/** All that generated code may call. Precompiled modules import these names, so none may change. */
export * from './functions/index.ts';
export {
  fitsFixed,
  isSimpleClass,
  isSimpleUrl,
  isSimpleValue,
  plainClock,
  printApart,
  writeAttributes,
  writeFixed,
} from './runtime/direct.ts';
export * from './runtime/escapers/index.ts';
export * from './runtime/intrinsics.ts';
export * from './runtime/printers.ts';
export { callByName, includeMarkup, printFill, refuse, refuseDepth } from './runtime/calls.ts';
export { isChosen } from './runtime/choices.ts';
export { placeOf, reportRefusal, unwind } from './runtime/failure.ts';
export {
  callValue,
  field,
  invoke,
  member,
  missingField,
  objectPrototype,
  ready,
  settleDateField,
  settleField,
  sharedField,
} from './runtime/fields.ts';
export { openCursor } from './runtime/iterate.ts';
export { called } from './runtime/methods.ts';
export { draft } from './runtime/merge/memory.ts';
export { encode } from './runtime/pieces.ts';
export { closeOnce, openOnce, printMark } from './runtime/stacks/stacks.ts';
export { elementFor } from './runtime/time/layout.ts';
export { isTrue } from './runtime/values.ts';
export { isCount, writeAscii, writeBytes, writePadded, writeText } from './runtime/write.ts';
