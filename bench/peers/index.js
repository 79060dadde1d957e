/** The peers, each escaping, with no `with` and no debugging code. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { peerHelpers } from '../lib/helpers.js';
import { byName, mapValues } from '../lib/measure.js';
import { inBench } from '../lib/pages.js';

export const etaOptions = { autoTrim: false, useWith: false, debug: false };

export const ejsOptions = {
  _with: false,
  localsName: 'it',
  compileDebug: false,
  unsafePrototypeLocals: true,
};

export const pathOf = (peer, name) => inBench('generated', peer, `${name}.html`);

const sourceOf = (peer, name) => readFileSync(pathOf(peer, name), 'utf8');

function partialsOf(peer, page) {
  const folder = inBench('generated', peer, `${page}.partials`);
  const names = existsSync(folder) ? readdirSync(folder).map((file) => parse(file).name) : [];
  return byName(names, (name) => sourceOf(peer, `${page}.partials/${name}`));
}

/** For the peers that take `{ dot, h }`. `compile` turns a source into a function of that. */
function withHelpers(peer, compile) {
  const helpersOf = (page) => ({ ...peerHelpers, ...mapValues(partialsOf(peer, page), compile) });
  return {
    helpersOf,
    compile(page) {
      const template = compile(sourceOf(peer, page));
      const h = helpersOf(page);
      return (dot) => template({ dot, h });
    },
  };
}

/**
 * Each loads a peer, whose `compile(page)` reads and compiles the page afresh, and gives a function
 * from data to a string.
 */
export const peers = {
  async Eta() {
    const { Eta } = await import('eta');
    const eta = new Eta(etaOptions);
    return withHelpers('Eta', (source) => eta.compile(source).bind(eta));
  },

  /** Kita compiles JSX and has no templates, so its escaper runs in Eta's. */
  async Kita() {
    const [{ Eta }, kita] = await Promise.all([import('eta'), import('@kitajs/html')]);
    const eta = new Eta({ ...etaOptions, escapeFunction: kita.default.escapeHtml });
    return withHelpers('Eta', (source) => eta.compile(source).bind(eta));
  },

  async Pug() {
    const { default: pug } = await import('pug');
    const options = { self: true, compileDebug: false, doctype: 'html' };
    return {
      compile(page) {
        const template = pug.compileFile(inBench('peers', 'pug', `${page}.pug`), options);
        return (dot) => template({ dot, h: peerHelpers });
      },
    };
  },

  async EJS() {
    const { default: ejs } = await import('ejs');
    return withHelpers('EJS', (source) => ejs.compile(source, ejsOptions));
  },

  async Handlebars() {
    const { default: Handlebars } = await import('handlebars');
    const helpers = { ...peerHelpers, eq: (a, b) => a === b, dict: ({ hash }) => hash };
    const options = {
      knownHelpers: mapValues(helpers, () => true),
      knownHelpersOnly: true,
      data: false,
      preventIndent: true,
    };
    const access = { allowProtoPropertiesByDefault: true, allowProtoMethodsByDefault: true };
    const compile = (source) => Handlebars.compile(source, options);
    Handlebars.registerHelper(helpers);
    return {
      compile(page) {
        Handlebars.registerPartial(mapValues(partialsOf('Handlebars', page), compile));
        const template = compile(sourceOf('Handlebars', page));
        return (data) => template(data, access);
      },
    };
  },

  async Nunjucks() {
    const { default: nunjucks } = await import('nunjucks');
    const environment = new nunjucks.Environment([], { autoescape: true });
    for (const [name, helper] of Object.entries(peerHelpers)) environment.addGlobal(name, helper);
    return withHelpers('Nunjucks', (source) => {
      const template = nunjucks.compile(source, environment, undefined, true);
      return (context) => template.render(context);
    });
  },

  async doT() {
    const { default: doT } = await import('dot');
    const settings = { ...doT.templateSettings, strip: false };
    // Left to itself, doT prints nothing for 0, and does not escape what looks like an entity.
    const escape = doT.encodeHTMLSource(true);
    globalThis._encodeHTML = (value) => (typeof value === 'number' ? value : escape(value));
    return withHelpers('doT', (source) => doT.template(source, settings));
  },

  async 'art-template'() {
    const { default: art } = await import('art-template');
    const options = { debug: false, compileDebug: false, minimize: false, cache: false };
    return withHelpers('art-template', (source) => art.compile(source, { ...options }));
  },

  async Tempura() {
    const tempura = await import('tempura');
    return withHelpers('Tempura', (source) => tempura.compile(source));
  },
};
