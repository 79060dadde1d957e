/** Whether a form's value is one that was chosen. Forms post text, so values compare as text. */
import type { Environment } from './environment.ts';
import { textOf } from './escapers/text.ts';
import { Findings, MANY } from './findings.ts';
import { itemsOf } from './format/walk.ts';
import { kindOf } from './values.ts';

export function isChosen(value: unknown, choice: unknown, env: Environment): boolean {
  if (value === undefined || value === null) return false;
  if (Number.isInteger(value) && Number.isInteger(choice)) return value === choice;
  const text = textOf(value, env);
  const kind = kindOf(choice);
  if (kind === 'list' || kind === 'sequence') return textsOf(choice as object, env).has(text);
  return choice !== undefined && choice !== null && textOf(choice, env) === text;
}

const choiceTexts = /* @__PURE__ */ new Findings<ReadonlySet<string>>();

/** Each option of a long list asks about the same choices. */
function textsOf(choices: object, env: Environment): ReadonlySet<string> {
  const known = choiceTexts.get(choices);
  if (known) return known;
  const items = itemsOf(choices, env.limits);
  const texts = new Set<string>();
  for (const item of items) if (item !== undefined && item !== null) texts.add(textOf(item, env));
  if (items.length >= MANY) choiceTexts.set(choices, texts);
  return texts;
}
