import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-overloads', {
  valid: {
    'a licence that touches the comment': '/** @license MIT *//** @param {1} a */\nfunction f(a) {}',
    'overloads with an implementation':
      doc('@overload', '@param {1} a', '@returns {1}') +
      doc('@overload', '@returns {2}') +
      doc('@param {1} [a]', '@returns {1 | 2}') +
      'function f(a) { return 1; }',
    'overloads in one block':
      doc(
        '@overload',
        '@param {1} a',
        '@returns {1}',
        '@overload',
        '@param {2} a',
        '@returns {2}',
        '@param {1 | 2} a',
      ) + 'function f(a) { return a; }',
    'no implementation where there is no parameter to type':
      doc('@overload', '@param {1} a', '@returns {1}') +
      doc('@overload', '@returns {2}') +
      'function f() { return arguments[0]; }',
    'inline types as the implementation':
      doc('@overload', '@param {1} a', '@returns {void}') + 'function f(/** @type {1} */ a) {}',
    'a constructor without return types':
      'class A {\n' +
      doc('@overload') +
      doc('@overload', '@param {1} a') +
      doc('@param {1} [a]') +
      'constructor(a) {}\n}',
    'a callback that touches the block of a function':
      '/** @callback Done *//** @param {Done} done */\nfunction f(done) {}',
    'run-together blocks in jsdoc mode': {
      code: '/** @returns {1} *//** @param {2} a */\nfunction f(a) {}',
      settings: { mode: 'jsdoc' },
    },
    'a TypeScript file': { code: '/** @returns {1} *//** @param {2} a */\nfunction f(a) {}', filename: 'file.ts' },
    'an intersection on an arrow function': '/** @type {(() => 1) & ((a: 2) => 2)} */\nconst f = () => 1;',
  },
  invalid: {
    'run-together blocks in a class': {
      code: 'class A {\n  /**\n   * Gets.\n   * @returns {1} One.\n   *//**\n   * Sets.\n   * @param {1} value - The value.\n   * @returns {A} This.\n   */\n  value() { return arguments[0]; }\n}',
      errors: [{ messageId: 'runTogether', at: '/**' }],
      output:
        'class A {\n  /**\n   * Gets.\n   * @overload\n   * @returns {1} One.\n   */\n  /**\n   * Sets.\n   * @overload\n   * @param {1} value - The value.\n   * @returns {A} This.\n   */\n  /**\n   * @returns {1 | A}\n   */\n  value() { return arguments[0]; }\n}',
    },
    'run-together blocks with preferred tag names': {
      code: '/** @return {1} *//** @arg {2} a */\nfunction f(a) { return 1; }',
      settings: { tagNamePreference: { param: 'arg', returns: 'return' } },
      errors: [{ messageId: 'runTogether', at: '/**' }],
      output:
        doc('@overload', '@return {1}') +
        doc('@overload', '@arg {2} a', '@return {void}') +
        doc('@arg {2} [a]', '@return {1 | void}') +
        'function f(a) { return 1; }',
    },
    'run-together private blocks, which overloads would make public': {
      code: 'class A {\n/** @private @returns {1} *//** @private @param {2} a */\nm(a) {}\n}',
      errors: [{ messageId: 'runTogetherHidden', at: '/**', suggestions: [] }],
    },
    'overloads of a protected method': {
      code: `class A {\n${doc('@overload', '@returns {1}')}${doc('@protected')}m() {}\n}`,
      errors: [{ messageId: 'hiddenOverloads', at: '@protected' }],
    },
    'run-together private blocks, for a version that keeps them private': {
      code: 'class A {\n/** @private @returns {1} *//** @private @param {{a: 2}} o */\nm({ a }) {}\n}',
      settings: { typescriptVersions: ['5.9'] },
      errors: [{ messageId: 'runTogether', at: '/**' }],
      output:
        'class A {\n' +
        doc('@private', '@overload', '@returns {1}') +
        doc('@private', '@overload', '@param {{a: 2}} o', '@returns {void}') +
        doc('@private', '@param {{a: 2}} [root0]', '@returns {1 | void}') +
        'm({ a }) {}\n}',
    },
    'run-together blocks where @overload is banned': {
      code: '/** @returns {1} *//** @param {2} a */\nfunction f(a) {}',
      settings: { tagNamePreference: { overload: false } },
      errors: [{ messageId: 'runTogether', at: '/**' }],
    },
    'repeated `@type` tags with rest parameters': {
      code: doc('@type {(...a: 1[]) => void} Ones.', '@type {function(...2)}') + 'function f(...a) {}',
      errors: [{ messageId: 'stackedTypes', at: '@type' }],
      output:
        doc('Ones.', '@overload', '@param {...1} a', '@returns {void}') +
        doc('@overload', '@param {...2} arg0', '@returns {any}') +
        doc('@param {...(1 | 2)} a', '@returns {any}') +
        'function f(...a) {}',
    },
    'repeated `@type` tags that are names': {
      code: doc('@type {A}', '@type {B}') + 'function f(a) {}',
      errors: [{ messageId: 'stackedTypes', at: '@type' }],
    },
    'repeated `@type` tags beside parameters': {
      code:
        doc('Words.', '@type {() => 1}', '@type {(a: 2) => 2}', '@param {2} [a] Two.') + 'function f(a) { return 1; }',
      errors: [{ messageId: 'stackedTypes', at: '@type' }],
      output:
        doc('Words.', '@overload', '@returns {1}') +
        doc('Words.', '@overload', '@param {2} a', '@returns {2}') +
        doc('@param {2} [a] Two.') +
        'function f(a) { return 1; }',
    },
    'repeated `@type` tags with descriptions on an arrow function': {
      code: doc('@type {() => 1} One.', '@type {(a: 2) => 2} Two.') + 'const f = () => 1;',
      errors: [{ messageId: 'stackedTypes', at: '@type' }],
    },
    'overloads on an arrow function': {
      code: doc('@overload', '@returns {1}') + 'const f = () => 1;',
      errors: [{ messageId: 'notOverloadable', at: '@overload' }],
    },
    'overloads on the method of an object': {
      code: 'const o = {\n' + doc('@overload', '@returns {1}') + 'm() { return 1; },\n};',
      errors: [{ messageId: 'notOverloadable', at: '@overload' }],
    },
    'a missing return type where a value is returned': {
      code: doc('@overload', '@param {1} a') + doc('@param {1} a') + 'function f(a) { return a; }',
      errors: [
        {
          messageId: 'noReturnType',
          at: '@overload',
          suggestions: [
            doc('@overload', '@param {1} a', '@returns {void}') + doc('@param {1} a') + 'function f(a) { return a; }',
          ],
        },
      ],
    },
    'a missing return type on an async function': {
      code: doc('@overload', '@returns Nothing.') + 'async function f() {}',
      errors: [{ messageId: 'noReturnType', at: '@returns' }],
      output: doc('@overload', '@returns {Promise<void>} Nothing.') + 'async function f() {}',
    },
    'a missing implementation': {
      code:
        doc('@template {string} T', '@overload', '@param {T} a', '@returns {asserts a is T}') +
        doc('@overload', '@param {() => void} a', '@param {*} b', '@returns {1}') +
        'function f(a, b) { return 1; }',
      errors: [{ messageId: 'noImplementation', at: '@overload' }],
      output:
        doc('@template {string} T', '@overload', '@param {T} a', '@returns {asserts a is T}') +
        doc('@overload', '@param {() => void} a', '@param {*} b', '@returns {1}') +
        doc('@template {string} T', '@param {T | (() => void)} a', '@param {*} [b]', '@returns {void | 1}') +
        'function f(a, b) { return 1; }',
    },
    'no implementation, for types that a union cannot hold as written': {
      code:
        doc('@overload', '@param {module:a~B} a', '@returns {Date?}') +
        doc('@overload', '@param {1} a', '@returns {1}') +
        'function f(a) { return 1; }',
      errors: [{ messageId: 'noImplementation', at: '@overload' }],
      output:
        doc('@overload', '@param {module:a~B} a', '@returns {Date?}') +
        doc('@overload', '@param {1} a', '@returns {1}') +
        doc('@param {any} a', '@returns {Date | null | 1}') +
        'function f(a) { return 1; }',
    },
    'a duplicate': {
      code:
        doc('@overload', '@param {1} a', '@returns {1}') +
        doc('@overload', '@param {1} b', '@returns {2}') +
        doc('@param {1} a') +
        'function f(a) {}',
      errors: [{ messageId: 'duplicate', at: '@overload' }],
    },
    'a parameter without a name': {
      code: doc('@overload', '@param {1} - One.', '@returns {1}') + doc('@param {1} a') + 'function f(a) {}',
      errors: [{ messageId: 'nameless', at: '@param' }],
      output: doc('@overload', '@param {1} a - One.', '@returns {1}') + doc('@param {1} a') + 'function f(a) {}',
    },
    'a tag between the parameters and the return type': {
      code:
        doc('@overload', '@param {1} a', '@throws {Error}', '@returns {1}') + doc('@param {1} a') + 'function f(a) {}',
      errors: [{ messageId: 'cutOff', at: '@returns' }],
      output:
        doc('@overload', '@param {1} a', '@returns {1}', '@throws {Error}') + doc('@param {1} a') + 'function f(a) {}',
    },
  },
});
