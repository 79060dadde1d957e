/**
 * How each peer spells what the pages do. Most are given `{ dot, h }`: the data, and an object of
 * helpers and compiled partials. Calling a compiled partial is faster than their `include`.
 */

function javascript({ dot = 'it.dot', h = 'it.h', code, print, raw }) {
  return {
    dot,
    preamble: '',
    noArgs: '()',
    variable: (name) => name,
    equal: (a, b) => `${a} === ${b}`,
    object: (pairs) => `{ ${pairs.map(([key, value]) => `${key}: ${value}`).join(', ')} }`,
    helper: (name, args) => `${h}.${name}(${args.join(', ')})`,
    print,
    partial: (name, argument) => raw(`${h}.${name}({ dot: ${argument}, h: ${h} })`),
    if: (test, yes, no) => code(`if (${test}) {`) + yes + (no && code('} else {') + no) + code('}'),
    each: (list, item, body) => code(`for (const ${item} of ${list}) {`) + body + code('}'),
  };
}

const percentTags = (raw) => ({
  code: (code) => `<% ${code} %>`,
  print: (value) => `<%= ${value} %>`,
  raw: (value) => `<%${raw} ${value} %>`,
});

const braces = (value) => `{{ ${value} }}`;

const hashIf = (otherwise) => (test, yes, no) =>
  `{{#if ${test}}}${yes}${no && otherwise + no}{{/if}}`;

export const dialects = {
  Eta: javascript(percentTags('~')),

  EJS: javascript(percentTags('-')),

  'art-template': javascript({ ...percentTags('-'), dot: 'dot', h: 'h' }),

  doT: {
    ...javascript({ code: braces, print: (value) => `{{! ${value} }}` }),
    // This is what doT's own partials, its compile-time definitions, expand to.
    inline: (variable, argument, body) => braces(`var ${variable} = ${argument};`) + body,
  },

  Tempura: {
    ...javascript({ dot: 'dot', h: 'h', print: braces, raw: (value) => `{{{ ${value} }}}` }),
    preamble: '{{#expect dot, h}}',
    if: hashIf('{{#else}}'),
    each(list, item, body) {
      // Tempura keeps every loop's list in one variable, which an inner loop overwrites.
      const restore = body.includes('{{#each') ? `{{#var $$a = ${list}}}` : '';
      return `{{#each ${list} as ${item}, ${item}At}}${body}${restore}{{/each}}`;
    },
  },

  Nunjucks: {
    ...javascript({ dot: 'dot', h: 'h', print: braces }),
    helper: (name, args) => `${name}(${args.join(', ')})`,
    macro: (name, body) => `{% macro ${name}(dot) %}${body}{% endmacro %}`,
    partial: (name, argument) => braces(`${name}(${argument})`),
    if: (test, yes, no) => `{% if ${test} %}${yes}${no && `{% else %}${no}`}{% endif %}`,
    each: (list, item, body) => `{% for ${item} in ${list} %}${body}{% endfor %}`,
  },

  Handlebars: {
    preamble: '',
    noArgs: '',
    variable: () => 'this',
    equal: (a, b) => `(eq ${a} ${b})`,
    object: (pairs) => `(dict ${pairs.map((pair) => pair.join('=')).join(' ')})`,
    helper: (name, args) => `(${name} ${args.join(' ')})`,
    print: (value) => braces(value.replace(/^\((.*)\)$/, '$1')),
    partial: (name, argument) => `{{> ${name} ${argument}}}`,
    if: hashIf('{{else}}'),
    each: (list, _, body) => `{{#each ${list}}}${body}{{/each}}`,
  },
};
