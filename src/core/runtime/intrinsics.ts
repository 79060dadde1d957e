/** The functions that lowered markup calls. No template can name them, and no user replace them. */
export {
  callOrJoin,
  holds,
  item,
  joinAsText,
  negate,
  same,
  writeRaw,
} from './markup/expressions.ts';
export { dotOr, isKept, itemsToRepeat } from './markup/directives.ts';
export {
  forwardToTag,
  givenClass,
  isPremerged,
  mergeIntoTag,
  premerged,
  printClass,
  refuseForwarded,
} from './markup/forwarding.ts';
export {
  addOthers,
  keepsOwn,
  markOutput,
  overrides,
  refuseUse,
  showsTags,
  takeAttribute,
  takeBetween,
} from './markup/overrides.ts';
export { rename, tagName } from './markup/tag-names.ts';
export { givenSlot, isPageSlot, requirePageSlot } from './markup/slots.ts';
