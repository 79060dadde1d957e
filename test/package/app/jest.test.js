/* global expect, test */
const useFeatures = require('./features.cjs');

test('renders', () => useFeatures(require('gopherview')));

test('has one TemplateError', () => {
  expect(require('gopherview/runtime').TemplateError).toBe(require('gopherview').TemplateError);
});
