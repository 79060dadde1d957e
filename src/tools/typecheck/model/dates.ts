/** The types of the methods that a template finds on a date: those of `runtime/time/methods.ts`. */
import { BOOLEAN, NUMBER, STRING, type Members, type Type, type Variant } from './types.ts';

type Method = readonly [result: () => Type, parameters?: Readonly<Record<string, () => Type>>];

function membersOf(methods: Readonly<Record<string, Method>>): Members {
  const types = new Map(
    Object.entries(methods).map(([name, [resultOf, takes = {}]]): [string, Type] => {
      const overloads = () => {
        const parameters = Object.entries(takes).map(([name, type]) => ({ name, type: type() }));
        return [{ parameters, required: parameters.length, rest: undefined, resultOf }];
      };
      return [name, [{ kind: 'function', isMethod: true, overloads }]];
    }),
  );
  return { get: (name) => types.get(name), names: () => [...types.keys()] };
}

const all = (names: string, method: Method) =>
  Object.fromEntries(names.split(' ').map((name) => [name, method]));

const number = () => NUMBER;
const text = () => STRING;
const date = (): Type => DATE;
const duration = (): Type => DURATION;
const named = (): Type => NAMED_INTEGER;

const NAMED_INTEGER: Type = [{ kind: 'number', fields: membersOf({ String: [text] }) }];

const DURATION: Type = [
  {
    kind: 'number',
    fields: membersOf({
      ...all('Hours Minutes Seconds Milliseconds Microseconds Nanoseconds', [number]),
      ...all('Truncate Round', [duration, { unit: number }]),
      Abs: [duration],
      String: [text],
    }),
  },
];

export const DATE: readonly [Variant] = [
  {
    kind: 'date',
    isFilled: true,
    fields: membersOf({
      ...all('Year Day YearDay Hour Minute Second Nanosecond', [number]),
      ...all('Unix UnixMilli UnixMicro UnixNano', [number]),
      ...all('Month Weekday', [named]),
      ...all('String Location', [text]),
      ...all('IsZero IsDST', [() => BOOLEAN]),
      ...all('Before After Equal', [() => BOOLEAN, { other: date }]),
      ...all('Add Truncate Round', [date, { duration: number }]),
      ...all('UTC Local', [date]),
      Format: [text, { pattern: text }],
      Compare: [number, { other: date }],
      Sub: [duration, { other: date }],
      AddDate: [date, { years: number, months: number, days: number }],
      In: [date, { zone: text }],
    }),
  },
];
