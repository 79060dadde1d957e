import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { fails, html, text } from './support.ts';

const date = new Date('2024-07-01T23:30:00Z');

test("a date is read in the engine's zone, which is UTC unless it is set", () => {
  const source =
    '{{.Day}} {{date "15:04 MST" .}} {{.UTC.Hour}} {{.UTC.Local.Hour}}<script>{{.}}</script>';
  assert.equal(html(source, date), '1 23:30 UTC 23 23<script>"2024-07-01T23:30:00Z"</script>');
  assert.equal(
    html(source, date, { timeZone: 'Europe/Paris' }),
    '2 01:30 CEST 23 1<script>"2024-07-02T01:30:00+02:00"</script>',
  );
});

test('.In takes the name of a zone, which later methods keep', () => {
  assert.equal(
    text('{{((.In "Asia/Tokyo").AddDate 0 0 1).Format "Jan 2 15:04 MST"}}', date),
    'Jul 3 08:30 JST',
  );
  assert.equal(
    text('{{(.In "Europe/Paris").IsDST}} {{(.In "Australia/Sydney").IsDST}}', date),
    'true false',
  );
  fails(() => text('{{.In "Mars/Olympus"}}', date), 'value', /no time zone named "Mars\/Olympus"/);
});

test("the host's zone and locale change nothing", () => {
  const source =
    '{{.}} {{.Weekday}} {{.Format "January 3PM"}} {{(.AddDate 0 6 0).Hour}} {{upper "i"}} {{printf "%.1f" 1234.5}}';
  const program = `
    import { html } from ${JSON.stringify(new URL('support.ts', import.meta.url))};
    process.stdout.write(html(${JSON.stringify(source)}, new Date(${+date}), { timeZone: 'America/New_York' }));`;
  for (const [TZ, LANG] of [
    ['Pacific/Kiritimati', 'tr_TR.UTF-8'],
    ['America/St_Johns', 'ar_EG.UTF-8'],
  ]) {
    const page = execFileSync(
      process.execPath,
      ['--import', 'tsx', '--input-type=module', '-e', program],
      { env: { ...process.env, TZ, LANG, LC_ALL: LANG }, encoding: 'utf8' },
    );
    assert.equal(page, '2024-07-01 19:30:00 -0400 EDT Monday July 7PM 19 I 1234.5');
  }
});

test('a date from another realm is a date', () => {
  assert.equal(
    text('{{.Year}} {{.}}', runInNewContext('new Date(0)')),
    '1970 1970-01-01 00:00:00 +0000 UTC',
  );
});

test("a function receives a moved date as a Date, and the caller's own is not changed", () => {
  const funcs = { iso: (moved: Date) => moved.toISOString() };
  assert.equal(
    html('{{iso (.AddDate 1 0 0)}} {{iso .}}', date, { funcs }),
    '2025-07-01T23:30:00.000Z 2024-07-01T23:30:00.000Z',
  );
});

test('eq compares instants, and lt points to .Before', () => {
  const data = { a: date, b: new Date(+date) };
  assert.equal(text('{{eq .a .b}} {{eq .a .b.UTC}}', data), 'true true');
  fails(() => text('{{lt .a .b}}', data), 'value', /\.Before/);
});

test('an invalid date is an error wherever it is read', () => {
  for (const source of ['{{.}}', '{{.Year}}', '{{date "2006" .}}', '<script>{{.}}</script>']) {
    fails(() => html(source, new Date(NaN)), 'value', /invalid Date/);
  }
  fails(
    () => html('{{(.AddDate 900000 0 0).Year}}', date, { timeZone: 'Asia/Tokyo' }),
    'value',
    /invalid Date/,
  );
});

test('methods check their arguments', () => {
  fails(() => text('{{.Format}}', date), 'value', /Format takes 1 argument, but was given 0/);
  fails(
    () => text('{{.AddDate 1 2 "3"}}', date),
    'value',
    /AddDate needs a whole number, but was given a string/,
  );
  fails(() => text('{{.Before 1}}', date), 'value', /Before needs a date/);
});
