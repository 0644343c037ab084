import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-signatures', {
  valid: {
    'a type parameter that another tag separates from an object':
      doc('@param {object} o', '@param {T} a', '@template T') + 'function f(o, a) {}',
    'a type parameter below an optional object': doc('@param {object=} o', '@template T') + 'function f(o) {}',
    'rest parameters in both spellings':
      '/** @param {...1} a */\nfunction f(...a) {}\n/** @param {Parameters<typeof f>} a */\nfunction g(...a) {}',
    'an alias of a promise': '/** @typedef {Promise<1>} Later */\n/** @returns {Later} */\nasync function f() {}',
    'a type that cannot be known': "/** @returns {import('absent').Later} */\nasync function f() {}",
    'a generator that returns an iterable': '/** @returns {Iterable<1>} */\nfunction* f() {}',
    'a base class in a namespace': '/** @extends {Base<1>} */\nclass A extends ns.Base {}',
    'a TypeScript file': { code: '/** @returns {1} */\nasync function f() {}', filename: 'file.ts' },
  },
  invalid: {
    'a rest parameter that is not an array': {
      code: '/** @param {string | Date} a */\nfunction f(...a) {}',
      errors: [{ messageId: 'restNotArray', at: 'string | Date' }],
      output: '/** @param {...string | Date} a */\nfunction f(...a) {}',
    },
    'dots on the name': {
      code: '/** @param {1} ...a */\nfunction f(...a) {}',
      errors: [{ messageId: 'dotsOnName', at: '...a' }],
      output: '/** @param {...1} a */\nfunction f(...a) {}',
    },
    'an inline rest type': {
      code: 'function f(/** @type {number} */ ...a) {}',
      errors: [{ messageId: 'restNotArray', at: 'number' }],
      output: 'function f(/** @type {number[]} */ ...a) {}',
    },
    'an optional rest parameter': {
      code: '/** @param {...1} [a] */\nfunction f(...a) {}',
      errors: [{ messageId: 'optionalRest', at: '[a]' }],
      output: '/** @param {...1} a */\nfunction f(...a) {}',
    },
    'dots without a rest parameter': {
      code: '/** @param {...1} a */\nfunction f(a) {}',
      errors: [
        { messageId: 'variadicWithoutRest', at: '...1', suggestions: ['/** @param {1[]} a */\nfunction f(a) {}'] },
      ],
    },
    'dots for arguments': {
      code: '/** @param {...1} a */\nfunction f() { return arguments; }',
      errors: [{ messageId: 'variadicThroughArguments', at: '...1' }],
    },
    'dots in a callback': {
      code: doc('@callback Log', '@param {string} a', '@param {...number} b', '@returns {void}'),
      errors: [{ messageId: 'variadicInTags', at: '...number' }],
      output: doc('@typedef {(a: string, ...b: number[]) => void} Log'),
    },
    'a question mark on the name': {
      code: '/** @param {1} a? */\nfunction f(a) {}',
      errors: [{ messageId: 'optionalMark', at: 'a?' }],
      output: '/** @param {1} [a] */\nfunction f(a) {}',
    },
    'optional before required': {
      code: doc('@param {() => void} [a]', '@param {2} b') + 'function f(a, b) {}',
      errors: [{ messageId: 'optionalBeforeRequired', at: '[a]' }],
      output: doc('@param {(() => void) | undefined} a', '@param {2} b') + 'function f(a, b) {}',
    },
    'an optional value in a setter': {
      code: 'class A {\n  /** @param {1=} a */\n  set v(a) {}\n}',
      errors: [{ messageId: 'optionalInSetter', at: '1=' }],
      output: 'class A {\n  /** @param {1 | undefined} a */\n  set v(a) {}\n}',
    },
    'keys without a parent': {
      code: doc('@param {1} o.a') + 'function f(o) {}',
      errors: [{ messageId: 'missingParent', at: 'o.a' }],
      output: doc('@param {object} o', '@param {1} o.a') + 'function f(o) {}',
    },
    'keys without two levels of parents': {
      code: doc('@param {1} o.a.b') + 'function f(o) {}',
      errors: [{ messageId: 'missingParent', at: 'o.a.b' }],
      output: doc('@param {object} o', '@param {object} o.a', '@param {1} o.a.b') + 'function f(o) {}',
    },
    'a key with dots, which an object type cannot hold': {
      code: doc('@param {?Object} o', '@param {...1} o.a') + 'function f(o) {}',
      errors: [{ messageId: 'parentNotObject', at: '?Object' }],
    },
    'a type parameter below an object, and after another': {
      code: doc('@param {A} a', '@template A', '@param {Object[]} b', '@template B') + 'function f(a, b) {}',
      errors: [{ messageId: 'swallowed', at: '@template' }],
      output: doc('@template A', '@template B', '@param {A} a', '@param {Object[]} b') + 'function f(a, b) {}',
    },
    '`@this` below the keys of an object': {
      code: doc('@param {object} o', '@param {1} o.a', '@this {Date}') + 'function f(o) {}',
      errors: [{ messageId: 'swallowed', at: '@this' }],
      output: doc('@this {Date}', '@param {object} o', '@param {1} o.a') + 'function f(o) {}',
    },
    'an optional value with a trailing `?` in a setter': {
      code: 'class A {\n  /** @param {Date?=} a */\n  set v(a) {}\n}',
      errors: [{ messageId: 'optionalInSetter', at: 'Date?=' }],
      output: 'class A {\n  /** @param {Date | null | undefined} a */\n  set v(a) {}\n}',
    },
    'keys below a nullable object': {
      code: doc('@param {?Object} o', '@param {1} [o.a]') + 'function f(o) {}',
      errors: [{ messageId: 'parentNotObject', at: '?Object' }],
      output: doc('@param {?{a?: 1}} o') + 'function f(o) {}',
    },
    'described keys below an array': {
      code: doc('@param {object[]} o', '@param {1} o[].a The first.') + 'function f(o) {}',
      errors: [
        {
          messageId: 'parentIsArray',
          at: 'object[]',
          suggestions: [doc('@param {{a: 1}[]} o', '- `o[].a` The first.') + 'function f(o) {}'],
        },
      ],
    },
    'keys away from their parent': {
      code: doc('@param {object} o', '@param {2} b', '@param {1} o.a') + 'function f(o, b) {}',
      errors: [{ messageId: 'scattered', at: 'o.a' }],
      output: doc('@param {object} o', '@param {1} o.a', '@param {2} b') + 'function f(o, b) {}',
    },
    'destructured keys as parameters': {
      code: doc('@param {1} a', '@param {2} [b]') + 'function f({ a, b } = {}) {}',
      errors: [{ messageId: 'keyAsParameter', at: 'a' }],
      output:
        doc('@param {object} options', '@param {1} options.a', '@param {2} [options.b]') +
        'function f({ a, b } = {}) {}',
    },
    'an async function without a promise': {
      code: '/** @returns {1 | Promise<2>} */\nasync function f() {}',
      errors: [{ messageId: 'asyncWithoutPromise', at: '1 | Promise<2>' }],
      output: '/** @returns {Promise<1 | 2>} */\nasync function f() {}',
    },
    'a generator without an iterator': {
      code: '/** @returns {number} */\nasync function* f() {}',
      errors: [
        {
          messageId: 'generatorWithoutIterator',
          at: 'number',
          suggestions: ['/** @returns {AsyncGenerator<number>} */\nasync function* f() {}'],
        },
      ],
    },
    'a predicate of another name': {
      code: doc('@param {*} a', '@returns {b is 1}') + 'function f(a) {}',
      errors: [{ messageId: 'predicateOfStranger', at: 'b' }],
    },
    'a constraint and a default after the name': {
      code: '/** @template T extends Date = Date */\nclass A {}',
      errors: [{ messageId: 'templateAsInCode', at: 'T extends Date = Date' }],
      output: '/** @template {Date} [T=Date] */\nclass A {}',
    },
    'a list of type parameters that compilers reject': {
      code: doc('@template [T]', '@template [U=1]', '@template V, T') + 'class A {}',
      errors: [
        { messageId: 'bracketsWithoutDefault', at: '[T]' },
        { messageId: 'requiredAfterDefault', at: 'V' },
        { messageId: 'repeatedTemplate', at: 'T' },
      ],
      output: doc('@template T', '@template [U=1]', '@template V, T') + 'class A {}',
    },
    'a type parameter in braces': {
      code: doc('@template {T}', '@param {T} a') + 'function f(a) {}',
      errors: [{ messageId: 'templateInBraces', at: '{T}' }],
      output: doc('@template T', '@param {T} a') + 'function f(a) {}',
    },
    '@readonly on a getter': {
      code: 'class A {\n  /** @readonly */\n  get v() { return 1; }\n}',
      errors: [{ messageId: 'misfit', at: '@readonly' }],
      output: 'class A {\n  get v() { return 1; }\n}',
    },
    '@template on a constructor': {
      code: 'class A {\n  /** @template T */\n  constructor() {}\n}',
      errors: [{ messageId: 'misfit', at: '@template', suggestions: ['class A {\n  constructor() {}\n}'] }],
    },
    '@override without a base': {
      code: 'class A {\n  /** @override */\n  m() {}\n}',
      errors: [{ messageId: 'misfit', at: '@override', suggestions: ['class A {\n  m() {}\n}'] }],
    },
    '@private on a private name': {
      code: 'class A {\n  /** Words. @private @type {1} */\n  #a;\n  /** @private */\n  #b;\n}',
      errors: [{ messageId: 'misfit', at: '@private' }],
      output: 'class A {\n  /** Words. @private @type {1} */\n  #a;\n  #b;\n}',
    },
    '@this on an arrow function': {
      code: '/** @this {Date} */\nconst f = () => {};',
      errors: [{ messageId: 'misfit', at: '@this', suggestions: ['const f = () => {};'] }],
    },
    '@returns on a constructor': {
      code: 'class A {\n  /** @returns {A} */\n  constructor() {}\n}',
      errors: [{ messageId: 'misfit', at: '@returns' }],
      output: 'class A {\n  constructor() {}\n}',
    },
    'a repeated @returns': {
      code: doc('@returns {1}', '@returns {1}') + 'function f() {}',
      errors: [{ messageId: 'repeated', at: '@returns' }],
      output: doc('@returns {1}') + 'function f() {}',
    },
    'another base class': {
      code: '/** @extends {Map} */\nclass A extends Set {}',
      errors: [{ messageId: 'extendsAnother', at: 'Map' }],
    },
    'a namepath as a base': {
      code: '/** @extends module:events.Emitter */\nclass A extends Emitter {}',
      errors: [{ messageId: 'extendsAnother', at: 'module:events.Emitter' }],
    },
    'a base without a clause': {
      code: '/** @extends Map */\nclass A {}',
      errors: [{ messageId: 'extendsNothing', at: 'Map' }],
    },
    'a value type on a function': {
      code: '/** @type {number} */\nfunction f() {}',
      errors: [{ messageId: 'notCallable', at: 'number', suggestions: ['/** @returns {number} */\nfunction f() {}'] }],
    },
  },
});
