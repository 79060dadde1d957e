/** The render options `slots` and `layoutSlot`. */
import { Fault } from '../../errors.ts';
import { listed, quoted } from '../../suggest.ts';
import type { Render } from '../render.ts';

export function givenSlot(this: Render, name: string): unknown {
  const { slots } = this;
  return (slots && Object.hasOwn(slots, name) ? slots[name] : undefined) ?? '';
}

export function isPageSlot(this: Render, name: string): boolean {
  return name === this.layoutSlot;
}

/** `names` are those of the layout's slots. */
export function requirePageSlot(this: Render, ...names: string[]): void {
  const { layoutSlot, page } = this;
  if (names.includes(layoutSlot)) return;
  const slot = layoutSlot === '' ? 'default slot' : `slot named ${quoted(layoutSlot)}`;
  const hint = `Its slots are ${listed(names)}. Choose one with the layoutSlot option.`;
  throw new Fault('layout', `this layout has no ${slot} for ${page!.name}`, hint);
}
