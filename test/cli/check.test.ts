import assert from 'node:assert/strict';
import { test } from 'node:test';
import { located } from '../views/support.ts';
import { projectOf } from './support.ts';

test('every fault is reported once, with its place', (t) => {
  const page = '{{define "content"}}A{{end}}';
  const { run } = projectOf(t, {
    'views/base.html': '{{shuot .}}{{template "content" .}}{{template "foot"}}',
    'views/a.html': page,
    'views/b.html': page,
    'views/context.html': '<p>\n<a href="{{.}}>',
    'views/part.html': '<x-card :a="1"><i slot="b"></i></x-card>',
    'views/parts/x-card.html': '<template>{{.a}}</template>',
    'views/syntax.html': '{{if .a}}',
    'config.js': 'export const load = { nowhere() {} };',
  });
  const { status, stdout } = run('check views --json --config config.js');
  assert.equal(status, 1);
  const { errors } = JSON.parse(stdout);
  assert.deepEqual(
    errors.map(({ path, line, code }) => [path, line, code]),
    [
      ['views/base.html', 1, 'unknown-function'],
      ['views/base.html', 1, 'unknown-template'],
      ['views/context.html', 2, 'context'],
      ['views/part.html', 1, 'markup'],
      ['views/syntax.html', 1, 'syntax'],
      [null, null, 'option'],
    ],
  );
  const text = run('check views --config config.js').stdout;
  for (const { path, line, column, reason, frame } of errors.slice(0, -1)) {
    assert.equal(text.split(`${path}:${line}:${column}: ${reason}\n${frame}\n`).length, 2);
  }
  assert.match(text, /\nChecked 7 files: 6 faults, no warnings.\n$/);
});

test('warnings fail only a strict check', (t) => {
  const { run } = projectOf(t, {
    'views/base.html': '{{template "content"}}',
    'views/a.html': '{{define "content"}}<a x-init="{{.a}}">{{end}}\n{{define "titel"}}A{{end}}',
  });
  const { status, stdout } = run('check');
  assert.equal(status, 0);
  assert.match(stdout, /^views\/a.html:2:1: warning: .*"titel".*\n {3}1 \| /m);
  const strict = run('check --strict --json');
  assert.equal(strict.status, 1);
  assert.deepEqual(located(JSON.parse(strict.stdout).warnings), [
    'a.html 1 32 script-attribute',
    'a.html 2 1 unused-define',
    'base.html 1 1 no-dot',
  ]);
});

test('sound templates pass', (t) => {
  assert.deepEqual(projectOf(t, { 'views/a.html': '{{.}}' }).run('check views'), {
    status: 0,
    stdout: 'Checked 1 file: no faults, no warnings.\n',
    stderr: '',
  });
});
