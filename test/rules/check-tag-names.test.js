import { testEmission } from '../helpers/test-emission.js';
import { doc, testRule } from '../helpers/test-rule.js';

const typed = { options: [{ typed: true }], filename: 'file.ts' };
const redundant = (...tags) => tags.map((at) => ({ messageId: 'redundant', at }));
const prefer = (tagNamePreference) => ({ tagNamePreference });

testRule('check-tag-names', {
  valid: {
    'tags of TypeScript, TSDoc and TypeDoc': doc('@satisfies {Plan}', '@remarks Slow.', '@category Plans'),
    'a Closure tag in its mode': { code: doc('@nocollapse', '@return {void}'), settings: { mode: 'closure' } },
    'a defined tag': { code: doc('@route /home'), options: [{ definedTags: ['route'] }] },
    'a structured tag': { code: doc('@route /home'), settings: { structuredTags: { route: {} } } },
    'an alias that is mapped to itself': { code: doc('@extends Base'), settings: prefer({ extends: 'extends' }) },
    'JSX pragmas with `jsxTags`': { code: doc('@jsxImportSource solid'), options: [{ jsxTags: true }] },
    'inline tags in code and examples': doc('Write `{@html x}`.', '@example {@render row()}'),
    'a listed inline tag': { code: doc('See {@api users}.'), options: [{ inlineTags: ['api'] }] },
    'a release tag outside a class': { ...typed, code: '/** @public */\nexport function run() {}' },
    'a modifier in ambient code': { ...typed, code: '/** @global */\nexport declare let port: number;' },
    'a modifier in a declaration file': { ...typed, filename: 'file.d.mts', code: '/** @global */\nlet port: 1;' },
    'a named template': { ...typed, code: '/** @template Item */\nclass Box<Item> {}' },
    'a block about the whole module': { ...typed, code: doc('@module plans') },
  },
  invalid: {
    'a misspelled tag': { code: doc('@retruns {void}'), errors: [{ messageId: 'unknown', at: '@retruns' }] },
    'a tag named like an object member': { code: doc('@toString', '@__proto__'), errors: [{ line: 2 }, { line: 3 }] },
    'a tag of another mode': {
      code: doc('@template T'),
      settings: { mode: 'jsdoc' },
      errors: [{ message: /`jsdoc` mode/ }],
    },
    'an unknown inline tag': {
      code: doc('@param id The key,', '  see {@lnk Store}.'),
      errors: [{ messageId: 'unknownInline', at: '@lnk', line: 3 }],
    },
    'aliases that share a line': {
      code: '/** @arg {string} id @return {void} */',
      errors: [{ at: '@arg' }, { at: '@return' }],
      output: '/** @param {string} id @returns {void} */',
    },
    'a banned tag': { code: doc('@todo Sort.'), settings: prefer({ todo: false }), errors: [{ messageId: 'banned' }] },
    "a tag with the user's message": {
      code: doc('@todo Sort.'),
      settings: prefer({ todo: { message: '$& {{tagName}} is now {{replacement}}', replacement: 'later' } }),
      errors: [{ message: '$& todo is now later' }],
      output: doc('@later Sort.'),
    },
    'a rename that hides a tag from the compiler, without a fix': {
      code: doc('@returns {string}'),
      settings: prefer({ returns: 'gives' }),
      errors: [{ messageId: 'alias', suggestions: [doc('@gives {string}')] }],
    },
    'a rename that makes a JavaScript class generic, without a fix': {
      code: doc('@typeParam T'),
      errors: [{ suggestions: [doc('@template T')] }],
    },
    'the same alias in TypeScript, with a fix': {
      code: doc('@typeParam T'),
      filename: 'file.ts',
      errors: [{ messageId: 'alias' }],
      output: doc('@template T'),
    },
    'a rename that hides a deprecation in TypeScript, without a fix': {
      code: doc('@deprecated'),
      filename: 'file.ts',
      settings: prefer({ deprecated: 'obsolete' }),
      errors: [{ suggestions: [doc('@obsolete')] }],
    },
    'a block of only redundant tags': {
      ...typed,
      code: 'class Job {\n  /** @private @readonly */\n  id = 1;\n}',
      errors: redundant('@private', '@readonly'),
      output: 'class Job {\n  id = 1;\n}',
    },
    'redundant tags after a description': {
      ...typed,
      code: `${doc('The port.', '@readonly @type {number}', '@template', '@static')}let port = 80;`,
      errors: redundant('@readonly', '@type', '@template', '@static'),
      output: `${doc('The port.')}let port = 80;`,
    },
    'a redundant tag, keeping its words': {
      ...typed,
      code: doc('@property {number} port Where to', '  listen.'),
      errors: redundant('@property'),
      output: doc('port Where to', '  listen.'),
    },
    'a description that would join another tag, and moves it up': {
      ...typed,
      code: doc('@since 1.0.0', '@type {number} Where to listen.'),
      errors: redundant('@type'),
      output: doc('Where to listen.', '@since 1.0.0'),
    },
    'described typedefs below another tag, in one fix': {
      ...typed,
      code: doc('@typedef {1} A One.', '@since 1.0.0', '@typedef B Two', '  lines.', '@property b Three.'),
      errors: redundant('@typedef', '@typedef', '@property'),
      output: doc('A One.', 'B Two', '  lines.', 'b Three.', '@since 1.0.0'),
    },
    'a callback with parameters, without a fix': {
      ...typed,
      code: `${doc('@callback Visit', '@param node')}function walk() {}`,
      errors: redundant('@callback'),
    },
    'a redundant tag with the fixer off': {
      code: doc('@enum'),
      options: [{ typed: true, enableFixer: false }],
      errors: redundant('@enum'),
    },
  },
});

testEmission(
  'check-tag-names and the compilers',
  { rules: { 'check-tag-names': ['error'] } },
  {
    'keeps the types of renamed tags': {
      code: `${doc('@typedef {object} Row', '@prop {number} id')}
${doc('@template T')}class Base {\n/** @type {T | undefined} */\n item; }
${doc('@extends {Base<string>}')}export class Names extends Base {}
${doc('@arg {Row} row', '@return {1}')}export function count(row) { return 1; }`,
      emits: `export declare class Names { item: string | undefined }
export declare function count(row: { id: number }): 1;`,
    },
  },
);
