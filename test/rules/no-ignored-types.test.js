import { doc, testRule } from '../helpers/test-rule.js';

testRule('no-ignored-types', {
  valid: {
    'tags right before a class expression': 'const A =\n/** @template T */\nclass {};',
    'a plain base above a class expression': '/** @extends {Date} */\nconst A = class extends Date {};',
    'types where compilers read them':
      '/** @type {number} */\nlet a = /** @type {1} */ (b);\nfunction f(/** @type {1} */ x) {}',
    'prose before a parameter': 'function f(/** the count */ x, /** unused */ y) {}',
    'code that is commented out': '// /** @param {1} a */\n// function f(a) {}\nlet v;',
    'a tag name in backticks': doc('Use `@type` here.', '@param {1} a') + 'function f(a) {}',
    "Closure's tags in closure mode": { code: '/** @const {number} */\nconst a = 1;', settings: { mode: 'closure' } },
    'a TypeScript file': { code: '/** @const {number} */\nconst a = 1;', filename: 'file.ts' },
  },
  invalid: {
    'a block that a mark switches off': {
      code: '/*?\n * @type {number}\n */\nlet v;',
      errors: [{ messageId: 'plainComment', at: '@type', suggestions: ['/**?\n * @type {number}\n */\nlet v;'] }],
    },
    'a plain block comment': {
      code: '/* @type {number} */\nlet v = 1;',
      errors: [{ messageId: 'plainComment', at: '@type' }],
      output: '/** @type {number} */\nlet v = 1;',
    },
    'line comments': {
      code: '// Adds.\n// @param {1} a\nfunction f(a) {}',
      errors: [{ messageId: 'plainComment', at: '@param' }],
      output: doc('Adds.', '@param {1} a') + 'function f(a) {}',
    },
    'a typedef in a plain comment': {
      code: '/* @typedef {1} One */',
      errors: [{ messageId: 'plainComment', at: '@typedef', suggestions: ['/** @typedef {1} One */'] }],
    },
    'tags in the wrong case or number': {
      code: doc('@Param {1} a', '@params {2} b', "@timport { A } from 'a'") + 'function f(a, b) {}',
      errors: [
        { messageId: 'misspelled', at: '@Param' },
        { messageId: 'misspelled', at: '@params' },
        { messageId: 'misspelled', at: '@timport' },
      ],
      output: doc('@param {1} a', '@param {2} b', "@import { A } from 'a'") + 'function f(a, b) {}',
    },
    'inline types': {
      code: 'function /** string */ f(/** !Date */ a, /** number= */ b) {}',
      errors: [
        { messageId: 'inlineType', at: 'string' },
        { messageId: 'inlineType', at: '!Date' },
        { messageId: 'inlineType', at: 'number=' },
      ],
      output: doc('@returns {string}', '@param {number=} b') + 'function f(/** @type {!Date} */ a, b) {}',
    },
    'an inline type of a variable': {
      code: 'let /** string */ v;',
      errors: [{ messageId: 'inlineType', at: 'string' }],
      output: 'let /** @type {string} */ v;',
    },
    'types without braces': {
      code: doc('@param string[] a Words.', '@param (Date|1) b', '@param the c') + 'function f(a, b, c) {}',
      errors: [
        { messageId: 'bracelessType', at: 'string[]' },
        { messageId: 'bracelessType', at: '(Date|1)' },
      ],
      output: doc('@param {string[]} a Words.', '@param {Date|1} b', '@param the c') + 'function f(a, b, c) {}',
    },
    'a link as a type': {
      code: '/** @param {@link Date} a */\nfunction f(a) {}',
      errors: [{ messageId: 'linkAsType', at: '{@link Date}' }],
      output: '/** @param {Date} a */\nfunction f(a) {}',
    },
    'a type on @const': {
      code: '/** @const {number} */\nvar a = 1;',
      errors: [{ messageId: 'typeOnOtherTag', at: 'number' }],
      output: '/** @const @type {number} */\nvar a = 1;',
    },
    'a type on @private': {
      code: 'class A {\n  /**\n   * @private {number}\n   */\n  a = 1;\n}',
      errors: [{ messageId: 'typeOnOtherTag', at: 'number' }],
      output: 'class A {\n  /**\n   * @private\n   * @type {number}\n   */\n  a = 1;\n}',
    },
    'a type on @member': {
      code: 'class A {\n  /** @member {number} */\n  a = 1;\n}',
      errors: [{ messageId: 'typeOnOtherTag', at: 'number' }],
      output: 'class A {\n  /** @type {number} */\n  a = 1;\n}',
    },
    '@access': {
      code: 'class A {\n  /** @access protected */\n  m() {}\n}',
      errors: [{ messageId: 'access', at: '@access protected' }],
      output: 'class A {\n  /** @protected */\n  m() {}\n}',
    },
    '@yields without @returns': {
      code: doc('@yields {1}') + 'function* f() { use(yield 1); }',
      errors: [{ messageId: 'yields', at: '1' }],
      output: doc('@yields {1}', '@returns {Generator<1, void, any>}') + 'function* f() { use(yield 1); }',
    },
    '@yields where a value is returned': {
      code: doc('@yields {1}') + 'function* f() { return 2; }',
      errors: [{ messageId: 'yields', at: '1' }],
    },
    '@yields of a namepath': {
      code: doc('@yields {module:a~B}') + 'function* f() { yield 1; }',
      errors: [{ messageId: 'yields', at: 'module:a~B' }],
    },
    '@enum': {
      code: '/** @enum */\nconst Mode = Object.freeze({ ON: 1, OFF: -1 });',
      errors: [{ messageId: 'enum', at: '@enum' }],
      output: '/** @typedef {number} Mode */\nconst Mode = Object.freeze({ ON: 1, OFF: -1 });',
    },
    '@enum beside tags that a typedef would take': {
      code: doc('@enum {string}', '@property {string} ON On.') + "export const Mode = { ON: 'on' };",
      errors: [{ messageId: 'enum', at: '@enum' }],
      output:
        '/** @typedef {string} Mode */\n' + doc('@property {string} ON On.') + "export const Mode = { ON: 'on' };",
    },
    'a block after an opening brace': {
      code: 'class A { /** @param {1} a */ m(a) {} }',
      errors: [{ messageId: 'behindCode', at: '/**' }],
      output: 'class A {\n  /** @param {1} a */ m(a) {} }',
    },
    'a block at the end of a line': {
      code: 'call(); /** @type {1} */\nlet v;',
      errors: [{ messageId: 'behindCode', at: '/**', suggestions: ['call();\n/** @type {1} */\nlet v;'] }],
    },
    'a block inside a declaration': {
      code: 'export /** @type {1} */ const a = 1;',
      errors: [{ messageId: 'insideDeclaration', at: '/**' }],
      output: '/** @type {1} */\nexport const a = 1;',
    },
    'a block that a typedef hides': {
      code: '/** @param {One} a */\n/** @typedef {1} One */\nfunction f(a) {}',
      errors: [{ messageId: 'hidden', at: '/**' }],
      output: '/** @typedef {1} One */\n/** @param {One} a */\nfunction f(a) {}',
    },
    'a cast without parentheses': {
      code: 'const a = /** @type {1} */ b;',
      errors: [{ messageId: 'castWithoutParentheses', at: '@type', suggestions: ['const a = /** @type {1} */ (b);'] }],
    },
    'a type above a return statement': {
      code: 'function f() {\n  /** @type {1} */\n  return b;\n}',
      errors: [
        {
          messageId: 'castWithoutParentheses',
          at: '@type',
          suggestions: ['function f() {\n  return /** @type {1} */ (b);\n}'],
        },
      ],
    },
    'a constructor function': {
      code: '/** @constructor */\nfunction A() {}',
      errors: [{ messageId: 'constructorFunction', at: '@constructor' }],
    },
    'a function that builds instances': {
      code: '/** @param {1} a */\nfunction A(a) { this.a = a; }',
      errors: [{ messageId: 'constructorFunction', at: '/**' }],
    },
    'a bare member of this': {
      code: 'class A {\n  constructor() {\n    /** @type {1} */\n    this.a;\n  }\n}',
      errors: [{ messageId: 'bareThis', at: '@type' }],
    },
    'a bare member of a prototype': {
      code: '/** @type {1} */\nA.prototype.a;',
      errors: [{ messageId: 'bareMember', at: '@type' }],
    },
    'parameters on a class': {
      code: doc('A thing.', '@param {1} a The size.') + 'class A {\n  constructor(a) {}\n}',
      errors: [{ messageId: 'paramsOnClass', at: '@param' }],
      output: doc('A thing.') + 'class A {\n  /**\n   * @param {1} a The size.\n   */\n  constructor(a) {}\n}',
    },
    'a tag name in prose': {
      code: doc('Has the @type of its input.', '@param {1} a') + 'function f(a) {}',
      errors: [{ messageId: 'tagInProse', at: '@type' }],
      output: doc('Has the `@type` of its input.', '@param {1} a') + 'function f(a) {}',
    },
    'a tag name in a code fence': {
      code: doc('```', '@type {string}', '```', '@param {1} a') + 'function f(a) {}',
      errors: [
        {
          messageId: 'tagInCode',
          at: '@type',
          suggestions: [doc('```', '\\@type {string}', '```', '@param {1} a') + 'function f(a) {}'],
        },
      ],
    },
    'tags above the variable of a class expression': {
      code: doc('A box.', '@template T The content.', '@extends {Set<T>}') + 'const A = class extends Set {};',
      errors: [{ messageId: 'awayFromClass', at: '@template' }],
      output:
        doc('A box.') + 'const A =\n' + doc('@template T The content.', '@extends {Set<T>}') + 'class extends Set {};',
    },
    'a tag above a class expression that starts its line': {
      code: '/** @extends {Set<1>} */\nmodule.exports =\n  class extends Set {};',
      errors: [{ messageId: 'awayFromClass', at: '@extends' }],
      output: 'module.exports =\n  /** @extends {Set<1>} */\n  class extends Set {};',
    },
    'a tag above a returned class, where a line break would end the statement': {
      code: 'function f() {\n  /** @template T */\n  return class {};\n}',
      errors: [{ messageId: 'awayFromClass', at: '@template' }],
    },
    'a type on another tag, with a name that nothing defines': {
      code: '/** @member {app.Mode} */\nthis.mode = 1;',
      errors: [
        { messageId: 'typeOnOtherTag', at: 'app.Mode', suggestions: ['/** @type {app.Mode} */\nthis.mode = 1;'] },
      ],
    },
    'a type on another tag, with a name that another fix corrects': {
      code: '/** @member {int} */\nthis.mode = 1;',
      errors: [{ messageId: 'typeOnOtherTag', at: 'int' }],
      output: '/** @type {int} */\nthis.mode = 1;',
    },
  },
});
