/**
 * Go prints the abbreviations of the IANA database, which `Intl` does not expose.
 * They follow from its English names, mostly as initials.
 */

const BY_INITIALS =
  /^(Eastern|Central|Mountain|Pacific|Atlantic|Newfoundland|Cuba|Greenwich|British|Irish|Israel|India|China|Japan|Korean|Hong Kong|New Zealand|South Africa|(Central|East|West) Africa|(Central|Eastern|Western) European|Australian (Central|Eastern|Western))( Standard| Daylight| Summer| Mean)? Time$/;

const IRREGULAR: Readonly<Record<string, string>> = {
  'Coordinated Universal': 'UTC',
  'Central European Standard': 'CET',
  'Eastern European Standard': 'EET',
  'Western European Standard': 'WET',
  'West Africa Standard': 'WAT',
  'Hong Kong Standard': 'HKT',
  'Moscow Standard': 'MSK',
  'Moscow Summer': 'MSD',
  'Volgograd Standard': 'MSK',
  'Alaska Standard': 'AKST',
  'Alaska Daylight': 'AKDT',
  'Hawaii-Aleutian Standard': 'HST',
  'Hawaii-Aleutian Daylight': 'HDT',
  'Mexican Pacific Standard': 'MST',
  'Mexican Pacific Daylight': 'MDT',
  Yukon: 'MST',
  'Taipei Standard': 'CST',
  'Taiwan Standard': 'CST',
  'Pakistan Standard': 'PKT',
  'Philippine Standard': 'PST',
  'Chamorro Standard': 'ChST',
  'Samoa Standard': 'SST',
  'American Samoa Standard': 'SST',
  'Western Indonesia': 'WIB',
  'Central Indonesia': 'WITA',
  'Eastern Indonesia': 'WIT',
};

/** `Intl` lends these the name of another zone, whose letters they do not use. */
const WITHOUT_LETTERS = /^(Antarctica\/(Casey|Troll)|Asia\/Colombo|Europe\/Minsk|Pacific\/Apia)$/;

export function abbreviate(zone: string, longName: string, offset: number): string {
  if (/^(Etc\/)?GMT$/.test(zone)) return 'GMT';
  if (/Guernsey|Isle_of_Man|Jersey/.test(zone) && offset === 3600) return 'BST';
  if (!WITHOUT_LETTERS.test(zone)) {
    const irregular = IRREGULAR[longName.replace(/ Time$/, '')];
    if (irregular) return irregular;
    if (BY_INITIALS.test(longName)) return longName.replace(/[^A-Z]/g, '');
  }
  // Before standard time, each town kept its local mean time.
  if (offset % 60 !== 0) return 'LMT';
  return formatOffset(offset, offset % 3600 === 0 ? '-07' : '-0700');
}

/** Writes an offset in the shape of `pattern`, such as `-07:00` or `Z0700`. */
export function formatOffset(offset: number, pattern: string): string {
  if (offset === 0 && pattern.startsWith('Z')) return 'Z';
  const size = Math.abs(offset);
  const fields = [size / 3600, (size / 60) % 60, size % 60];
  const digits = pattern.slice(1).replace(/\d\d/g, () => twoDigits(Math.floor(fields.shift()!)));
  return (offset <= -60 ? '-' : '+') + digits;
}

export function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}
