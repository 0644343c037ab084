import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-types', {
  valid: {
    'primitives in lower case, and classes': '/** @type {string | Date | Array<object> | ns.String} */',
    'a wrapper without the defaults': { code: '/** @type {String} */', options: [{ noDefaults: true }] },
    'exempt tags and types': {
      code: doc('@typedef {Object} P', '@param {String} a'),
      options: [
        {
          exemptTagContexts: [
            { tag: 'typedef', types: true },
            { tag: 'param', types: ['String'] },
          ],
        },
      ],
    },
  },
  invalid: {
    'an array with nested tags, without a fix that would detach them': {
      code: '/**\n * @param {object[]} rows\n * @param {1} rows[].id\n */',
      settings: { preferredTypes: { '[]': 'Array<>' } },
      errors: [{ messageId: 'prefer' }],
    },
    'wrappers in a checked file, where code may rest on `Object` and `Symbol`': {
      code: '// @ts-check\n/** @type {String | Symbol} */',
      errors: [
        { messageId: 'prefer', at: 'String' },
        { messageId: 'prefer', at: 'Symbol', suggestions: ['// @ts-check\n/** @type {String | symbol} */'] },
      ],
      output: '// @ts-check\n/** @type {string | Symbol} */',
    },
    '`Object` above nested tags in a checked file': {
      code: '// @ts-check\n' + doc('@param {Object} a', '@param {1} a.b'),
      errors: [{ messageId: 'prefer' }],
      output: '// @ts-check\n' + doc('@param {object} a', '@param {1} a.b'),
    },
    'a wrapper with type arguments, which a keyword cannot take': {
      code: '/** @type {Number.<string>} */',
      errors: [{ messageId: 'prefer' }],
    },
    'wrappers and wrong case': {
      code: '/** @type {String | array<Number> | Object} */',
      errors: [
        { messageId: 'prefer', at: 'String' },
        { messageId: 'prefer', at: 'array' },
        { messageId: 'prefer', at: 'Number' },
        { messageId: 'prefer', at: 'Object' },
      ],
      output: '/** @type {string | Array<number> | object} */',
    },
    'a map': {
      code: '/** @type {object.<string, 1>} */',
      errors: [{ messageId: 'custom', at: 'object.' }],
    },
    'a preferred name': {
      code: '/** @type {Old<Old>} */',
      options: [{ unifyParentAndChildTypeChecks: true }],
      settings: { preferredTypes: { Old: '$&New' } },
      errors: [
        { messageId: 'prefer', at: 'Old' },
        { messageId: 'prefer', at: 'Old' },
      ],
      output: '/** @type {$&New<$&New>} */',
    },
    'a forbidden type with a message': {
      code: '/** @param {*} a */',
      settings: { preferredTypes: { '*': { message: 'No star on {{tagName}} {{tagValue}}.' } } },
      errors: [{ messageId: 'custom', at: '*' }],
    },
    'a forbidden type': {
      code: '/** @type {Date} */',
      settings: { preferredTypes: { Date: false } },
      errors: [{ messageId: 'forbidden', at: 'Date' }],
    },
    'brackets where Array is preferred': {
      code: '/** @type {(1 | 2)[]} */',
      settings: { preferredTypes: { '[]': 'Array<>' } },
      errors: [{ messageId: 'prefer', at: '[]' }],
      output: '/** @type {Array<1 | 2>} */',
    },
    'Array where brackets are preferred': {
      code: '/** @type {Array<1 | 2> | Array.<() => 1>} */',
      settings: { preferredTypes: { 'Array<>': '[]', 'Array.<>': '[]' } },
      errors: [
        { messageId: 'prefer', at: 'Array' },
        { messageId: 'prefer', at: 'Array.' },
      ],
      output: '/** @type {(1 | 2)[] | (() => 1)[]} */',
    },
    'a dot where none is preferred': {
      code: '/** @type {Map.<1, 2>} */',
      settings: { preferredTypes: { '.<>': '<>' } },
      errors: [{ messageId: 'prefer', at: 'Map.' }],
      output: '/** @type {Map<1, 2>} */',
    },
    'a type that structuredTags does not list': {
      code: '/** @level {3} */',
      settings: { structuredTags: { level: { type: ['low', 'high'] } } },
      errors: [{ messageId: 'notListed', at: '3' }],
    },
  },
});
