/** Gathers what the walks of all renders find, and decides which of it is a fault. */
import { TemplateError } from '../../core/errors.ts';
import { formatPosition, positionOf, type Place, type Position } from '../../core/source.ts';
import { editsBetween, nearest, quoted } from '../../core/suggest.ts';
import type { Absence, Variant } from './model/types.ts';
import { hintFor, reasonFor } from './templates/fields.ts';

/** How a place in a template was reached. */
export interface Trail {
  /** The render in the application's source. */
  readonly render: Place | undefined;
  /** The calls of templates, innermost first. */
  readonly callers: readonly Place[];
}

export class TypeFault extends TemplateError {
  /** The call in the application that gave the page its data. */
  readonly renderedFrom: Position | undefined;

  constructor(place: Place, reason: string, hint?: string, trail?: Trail) {
    super('type', reason, { place, callers: trail?.callers, hint });
    this.renderedFrom = trail?.render && positionOf(trail.render);
    if (!this.renderedFrom) return;
    const lines = this.message.split('\n');
    const line = `  rendered from ${formatPosition(this.renderedFrom)}`;
    this.message = lines.toSpliced(hint ? -1 : lines.length, 0, line).join('\n');
  }
}

/** Something that is wrong for one caller, and a fault only if it is right for none. */
interface Doubt {
  /** It is a slip of the pen, so a caller of unknown type does not excuse it. */
  readonly isSlip: boolean;
  readonly fault: () => TypeFault;
}

interface Need {
  readonly absence: Absence;
  readonly trail: Trail;
}

export class TypeFaults {
  readonly #faults = new Map<string, TypeFault>();
  readonly #doubts = new Map<string, Doubt>();
  readonly #cleared = new Map<string, 'surely' | 'perhaps'>();
  readonly #needs: Need[] = [];
  /** The fields that a file tests, and so knows may be missing. */
  readonly #tested = new Map<Variant, Set<string>>();
  /** The keys of each `dict`, or of a part's props, that a template has asked for. */
  readonly #asked = new Map<Variant, Map<string, Trail>>();
  #areRendersOver = false;

  /** One place has one fault, unless each is `blamed` on another place. */
  report(place: Place, reason: string, hint?: string, trail?: Trail, blamed = place): void {
    this.#add(keyOf(blamed), () => new TypeFault(place, reason, hint, trail));
  }

  doubt(place: Place, doubt: Doubt): void {
    const key = keyOf(place);
    if (!this.#doubts.get(key)?.isSlip) this.#doubts.set(key, doubt);
  }

  /** Some caller makes sense of what stands at `place`. */
  clear(place: Place, how: 'surely' | 'perhaps'): void {
    const key = keyOf(place);
    if (how === 'perhaps' && this.#areRendersOver) return;
    if (this.#cleared.get(key) !== 'surely') this.#cleared.set(key, how);
  }

  /** Every render has been walked. A page that is left has no data, and so excuses nothing. */
  endRenders(): void {
    this.#areRendersOver = true;
  }

  /** A field is read that is not there. `isExcused` leaves only a slip to be reported. */
  lacks(absence: Absence, trail: Trail, isExcused: boolean): void {
    const { name, holder, place, isOnRoot } = absence;
    const isSlip = isOnRoot || slipFor(name, holder.fields?.names() ?? []) !== undefined;
    // A part may take more props than this application gives it.
    if (!isSlip && (isExcused || holder.written)) return;
    const fault = () => new TypeFault(place, reasonFor(absence), hintFor(absence), trail);
    this.doubt(place, { isSlip, fault });
  }

  /** The page goes wrong without the field, unless it also tests for it. */
  needs(absence: Absence, trail: Trail): void {
    this.#needs.push({ absence, trail });
  }

  /** The page fails without the field, whatever else it does. */
  failsWithout(absence: Absence, trail: Trail): void {
    this.report(absence.place, reasonFor(absence), hintFor(absence), trail);
  }

  tests(absence: Absence): void {
    const whole = absence.holder.unnarrowed ?? absence.holder;
    this.#tested.set(whole, (this.#tested.get(whole) ?? new Set<string>()).add(inFile(absence)));
  }

  asks(holder: Variant, name: string, trail: Trail): void {
    const whole = holder.unnarrowed ?? holder;
    this.#asked.set(whole, (this.#asked.get(whole) ?? new Map<string, Trail>()).set(name, trail));
  }

  all(): TypeFault[] {
    const explained = this.#reportMisspeltKeys();
    for (const { absence, trail } of this.#needs) {
      const { holder, name } = absence;
      const whole = holder.unnarrowed ?? holder;
      if (this.#tested.get(whole)?.has(inFile(absence)) || explained.get(whole)?.has(name))
        continue;
      // Where other callers give it, the mistake is this caller's.
      if (holder.written && this.#cleared.has(keyOf(absence.place)))
        this.#reportUngiven(absence, trail);
      else this.failsWithout(absence, trail);
    }
    for (const [key, { isSlip, fault }] of this.#doubts) {
      const cleared = this.#cleared.get(key);
      if (!cleared || (cleared === 'perhaps' && isSlip)) this.#add(key, fault);
    }
    return [...this.#faults.values()];
  }

  /** Finds each key that nothing reads, beside one that is read and that other callers give. */
  #reportMisspeltKeys(): Map<Variant, Set<string>> {
    const explained = new Map<Variant, Set<string>>();
    const given = new Set(
      [...this.#asked.keys()].flatMap((each) => [...each.written!.keys.keys()]),
    );
    for (const [holder, asked] of this.#asked) {
      const { keys } = holder.written!;
      const lacking = [...asked.keys()].filter((name) => !keys.has(name) && given.has(name));
      for (const [key, place] of keys) {
        const meant = asked.has(key) ? undefined : slipFor(key, lacking);
        if (meant === undefined) continue;
        const trail = { render: asked.get(meant)!.render, callers: [] };
        this.report(place, `nothing reads ${quoted(key)}`, `Did you mean ${quoted(meant)}?`, trail);
        explained.set(holder, (explained.get(holder) ?? new Set<string>()).add(meant));
      }
    }
    return explained;
  }

  #reportUngiven(absence: Absence, { render }: Trail): void {
    const { place } = absence.holder.written!;
    const hint = `It is read at ${formatPosition(positionOf(absence.place))}. Give it here, or test for it there.`;
    const fault = () => new TypeFault(place, reasonFor(absence), hint, { render, callers: [] });
    this.#add(`${keyOf(place)} ${absence.name}`, fault);
  }

  #add(key: string, fault: () => TypeFault): void {
    if (!this.#faults.has(key)) this.#faults.set(key, fault());
  }
}

/** The name that `name` is one slip from. Short names are all near each other, so they do not count. */
export function slipFor(name: string, names: Iterable<string>): string | undefined {
  const near = nearest(name, names);
  if (near === undefined || Math.max(name.length, near.length) < 4) return undefined;
  return editsBetween(name.toLowerCase(), near.toLowerCase()) <= 1 ? near : undefined;
}

function inFile({ name, place }: Absence): string {
  return `${place.source.name} ${name}`;
}

function keyOf({ source, start, end }: Place): string {
  return `${source.name}:${start}:${end}`;
}
