import i18next from 'i18next';
import { en } from './locales/en.ts';
import { fr } from './locales/fr.ts';

/** Each one's name, in its own words. */
export const languages = { en: 'English', fr: 'Français' };

/** i18next adds the ending of a plural itself, by `count`. */
type WithoutPlural<Key> = Key extends `${infer Stem}_${string}` ? Stem : Key;
export type MessageKey = WithoutPlural<keyof typeof en>;

/** Narrower than i18next's own type, so that `gopherview check --types` finds a misspelt key. */
export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

await i18next.init({
  resources: { en: { translation: en }, fr: { translation: fr } },
  fallbackLng: 'en',
  // The template escapes the whole sentence, so i18next must not escape it first.
  interpolation: { escapeValue: false },
});

export function translator(language: string): Translate {
  return (key, values) => i18next.t(key, { ...values, lng: language });
}
