import { test } from 'node:test';
import { words, type Random } from '../conformance/generate/random.ts';
import { agreeExactly, generate, type Probe } from './agreement/exactly.ts';

const ZONES = words(`UTC Europe/London Europe/Paris America/New_York America/St_Johns Asia/Kolkata
  Asia/Kathmandu Asia/Tokyo Australia/Sydney Australia/Lord_Howe America/Sao_Paulo Pacific/Auckland`);

/** Many fall within hours of a change of clocks. */
function recentDate(random: Random): Date {
  const day = random.pick(['2024-03-10', '2024-03-31', '2024-10-27', '2024-11-03', '2024-02-29']);
  return random.oneIn(2)
    ? new Date(Date.parse(day) + (random.below(48) - 12) * 1_800_000)
    : new Date(Date.UTC(2005, 0, random.below(7000), 0, 0, 0, random.below(86_400_000)));
}

function probe(random: Random, source: string, more = {}): Probe {
  const data = { a: recentDate(random), b: recentDate(random), ...more };
  return { mode: 'text', source, data, timeZone: random.pick(ZONES) };
}

test('layouts', (t) => {
  const pieces =
    words(`2006 06 January Jan 1 01 Monday Mon 2 02 _2 __2 002 15 3 03 4 04 5 05 PM pm MST
    -07 -0700 -07:00 -070000 -07:00:00 Z07 Z0700 Z07:00 Z070000 Z07:00:00 .0 .000 ,000000 .9 .999
    .999999999 .000000000000 ␣ ␣ ␣ : - _ 0 9 7 . uary day e T Z é`);
  agreeExactly(
    t,
    generate(1500, (random) =>
      probe(random, '{{.a.Format .layout}}', { layout: random.text(1, 6, pieces) }),
    ),
  );
});

test('the calendar, far into the past and the future', (t) => {
  const probes = generate(500, (random) => {
    const date = new Date(0);
    date.setUTCFullYear(
      random.below(9999) + 1,
      0,
      random.pick([0, 1, 2, 59, 60, 61, random.below(365)]),
    );
    const shifted = `(.AddDate ${random.below(9000) - 6000} 0 0)`;
    return {
      source: `{{.}} {{.YearDay}} {{.Weekday}} {{${shifted}.Format "2006 06 1 2 002 Mon"}}<script>{{${shifted}}}</script>`,
      data: date,
    };
  });
  agreeExactly(t, probes);
});

test('methods', (t) => {
  const small = (random: Random) => random.below(29) - 14;
  const unit = (random: Random) => random.pick([0, -1e6, 1e6, 1e9, 6e10, 9e11, 3.6e12, 8.64e13]);
  const date = (random: Random): string =>
    random.either(
      () => random.pick(['.a', '.a.UTC']),
      () => `(.a.AddDate ${random.below(2)} ${small(random)} ${small(random)})`,
      () => `(.a.AddDate 0 0 ${random.below(3) - 1})`,
      () => `(.a.Add (.b.Sub .a))`,
      () => `(.a.${random.pick(['Add', 'Round', 'Truncate'])} ${unit(random)})`,
    );
  const ofDate =
    words(`String Year Month Day Weekday YearDay Hour Minute Second Nanosecond Unix UnixMilli
    UnixMicro UnixNano IsZero Location Month.String Before␣.b After␣.b Equal␣.a Compare␣.b Sub␣.b
    Month|printf␣"%d␣%[1]s␣%[1]T␣%02[1]d" Weekday|eq␣0 Month|lt␣6 Year␣1 Format Format␣1 Before␣1 Nothing`);
  const ofSpan = words(`String Milliseconds Microseconds Nanoseconds Abs Hours|printf␣"%.9f"
    Minutes|printf␣"%g" Seconds|printf␣"%g" Round␣60000000000 Truncate␣3600000000000 Hours␣1 Days`);
  const probes = generate(2000, (random) =>
    probe(
      random,
      random.oneIn(4)
        ? `{{(${date(random)}.Sub .a).${random.pick(ofSpan)}}}`
        : `{{${date(random)}.${random.pick(ofDate)}}}`,
    ),
  );
  agreeExactly(t, probes);
});

test('the offset and the abbreviation of every zone', (t) => {
  const data = [new Date('2025-01-15'), new Date('2025-07-15')];
  const source = '{{range .}}{{.}} {{end}}';
  agreeExactly(
    t,
    Intl.supportedValuesOf('timeZone').map((timeZone) => ({
      mode: 'text',
      source,
      data,
      timeZone,
    })),
  );
});
