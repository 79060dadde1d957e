import { decodeHTMLAttribute } from 'entities/decode';
import { TEXT, type Context, type ElementKind, type State } from './context.ts';
import type { Rules } from './rules.ts';

/** Ends the pass with an error about the text at an offset. */
export type Refuse = (at: number, reason: string, hint: string) => never;

/** A reading of some template text. Each language's file moves it on through its own states. */
export class Scan {
  text: string;
  at = 0;
  /** Where the token that `find` last found begins. */
  tokenStart = 0;
  context: { -readonly [Key in keyof Context]: Context[Key] };
  readonly rules: Rules;
  readonly refuse: Refuse;

  constructor(text: string, context: Context, rules: Rules, refuse: Refuse) {
    this.text = text;
    this.context = { ...context };
    this.rules = rules;
    this.refuse = refuse;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** Moves past the next match of a global pattern, or else to the end. */
  find(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    this.tokenStart = found ? found.index : this.text.length;
    this.at = found ? pattern.lastIndex : this.text.length;
    return found?.[0];
  }

  /** Moves past what a sticky pattern matches here, and gives it. */
  take(pattern: RegExp): string {
    const from = this.at;
    pattern.lastIndex = from;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(from, this.at);
  }

  /** Moves past the character after a backslash. A value there would lose its own escaping. */
  skipEscaped(): void {
    if (this.done) {
      this.refuse(
        this.at - 1,
        'this backslash would escape whatever is printed next',
        'Finish the escape sequence, or write \\\\ for a backslash.',
      );
    }
    this.at++;
  }

  /** Begins afresh in a state, forgetting all but the element. */
  enter(state: State, element: ElementKind = ''): void {
    this.context = { ...TEXT, state, element };
  }

  /** A reading of the text from `from` on, as a browser sees it once it is decoded. */
  decoded(text: string, from: number, context: Context): Scan {
    const unchanged = this.text.startsWith(text, from);
    return new Scan(text, context, this.rules, (at, reason, hint) =>
      this.refuse(unchanged ? from + at : from, reason, hint),
    );
  }
}

/** Most values have no reference, and so the table of entities need not load. */
export function decodedAttribute(value: string): string {
  return value.includes('&') ? decodeHTMLAttribute(value) : value;
}
