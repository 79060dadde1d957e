/** Date patterns of other libraries, which Go prints as they stand, and Go's spelling of each. */
import { quoted } from '../../../core/suggest.ts';
import type { Slip } from './subject.ts';

const spellings = (table: string) =>
  new Map(table.split(/\s+/).map((pair) => pair.split('=') as [string, string]));

/** Moment, Day.js, date-fns and Java. A lone letter counts only beside a sure sign. */
const LETTERS = spellings(
  `YYYY=2006 yyyy=2006 YY=06 yy=06 MMMM=January MMM=Jan MM=01 M=1 DD=02 dd=02 Do=2 D=2 d=2
  dddd=Monday ddd=Mon EEEE=Monday EEE=Mon HH=15 H=15 hh=03 h=3 mm=04 m=4 ss=05 s=5 SSS=000
  A=PM a=pm ZZ=-0700 Z=Z07:00 XXX=Z07:00`,
);

const STRFTIME = spellings(
  `Y=2006 y=06 B=January b=Jan m=01 -m=1 d=02 -d=2 e=_2 j=002 A=Monday a=Mon H=15 I=03 -I=3 M=04
  S=05 p=PM z=-0700 Z=MST F=2006-01-02 T=15:04:05 R=15:04`,
);

/** A run of one letter, or `Do`, that is in no longer word. The T of ISO 8601 may stand beside it. */
const WORD = /[A-SU-Za-z]+/g;
const RUN = /Do|([A-Za-z])\1*/g;

export function patternSlip(pattern: unknown): Slip | undefined {
  if (typeof pattern !== 'string') return undefined;
  const spelling =
    fromStrftime(pattern) ?? fromPhp(pattern) ?? fromLetters(pattern) ?? fromOtherDate(pattern);
  if (spelling === undefined) return undefined;
  const text = `a pattern shows how to write Mon Jan 2 15:04:05 2006, and this one does not. Write ${quoted(spelling)}.`;
  return ['date', text];
}

function fromStrftime(pattern: string): string | undefined {
  const spelling = pattern.replace(/%(-?\w)/g, (all, name: string) => STRFTIME.get(name) ?? all);
  return spelling === pattern ? undefined : spelling;
}

const PHP = spellings('Y=2006 y=06 F=January M=Jan m=01 n=1 d=02 j=2 H=15 i=04 s=05');

function fromPhp(pattern: string): string | undefined {
  if (!/^[YyFMmndj](?:[-/., :]+[YyFMmndjHis]){2,}$/.test(pattern) || !/y/i.test(pattern))
    return undefined;
  return pattern.replace(/\w/g, (letter) => PHP.get(letter)!);
}

function fromLetters(pattern: string): string | undefined {
  const hasHours = /hh?:/i.test(pattern);
  let isSure = false;
  const spelling = pattern.replace(WORD, (word, at: number) => {
    const runs = word.match(RUN)!;
    const isOfPattern = runs.every((run) => LETTERS.has(run) && (runs.length === 1 || run[1]));
    if (!isOfPattern) return word;
    isSure ||= word.length > 1 && word !== 'Do';
    // People write mm for months and MM for minutes, so the neighbours decide.
    const isMinutes = hasHours && pattern[at - 1] === ':';
    const spell = (run: string) => {
      if (!/^(?:mm?|MM?)$/.test(run) || runs.length > 1) return LETTERS.get(run)!;
      return LETTERS.get(isMinutes ? run.toLowerCase() : run.toUpperCase())!;
    };
    return runs.map(spell).join('');
  });
  return isSure ? spelling : undefined;
}

/** An example that shows some other day. */
function fromOtherDate(pattern: string): string | undefined {
  const year = /(?<!\d)(?:19|20)\d\d(?!\d)/;
  if (!year.test(pattern) || pattern.includes('2006')) return undefined;
  return pattern
    .replace(/\d{4}([-/])\d\d\1\d\d/, '2006$101$102')
    .replace(/\d\d:\d\d(:\d\d)?/, (_, seconds?: string) => (seconds ? '15:04:05' : '15:04'))
    .replace(year, '2006');
}
