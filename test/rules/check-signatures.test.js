import { doc, testRule } from '../helpers/test-rule.js';

/** A comment with one problem, and its lines after `--fix`. */
const fixes = (messageId, lines, fixed = lines, code = 'function f(o) {}') => ({
  code: doc(...lines) + code,
  errors: [{ messageId }],
  output: doc(...fixed) + code,
});

const GENERIC = `${doc('@template T, [U=1]')}class B {}\n`;

testRule('check-signatures', {
  valid: {
    'modifiers of the type parameters of a class': doc('@template out T', '@template const U') + 'class A {}',
    'a const type parameter above a chain that is a statement':
      doc('@template const T', '@param {T} a') + 'exports.f = exports.g = function (a) {};',
    'bases that need no arguments or have them': `${GENERIC}/** @extends {B<1>} */\nclass A extends B {}\nclass C extends Map {}\nclass D extends A {}`,
    'defaults that are expressions':
      doc('@param {*} [a=new Date(0)]', '@param {*} [b=public]', '@param {*} [c=#fff]') + 'function f(a, b, c) {}',
    'a default that no compiler reads': doc('@property {string} [a=./out]') + 'const o = {};',
    'a hyphen that starts a description': doc('@param {object} o', '@param {1} o.a-The first.') + 'function f(o) {}',
    'an assertion on a function declaration': doc('@param {*} a', '@returns {asserts a}') + 'function f(a) {}\nf(1);',
    'accessors that are equally visible':
      'class A {\n  /** @private */\n  get v() { return 1; }\n  /** @private */\n  set v(a) {}\n}',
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
    'keys below an array, of which one has an undefined type': {
      code: doc('@param {object[]} o', '@param {Lost} o[].a') + 'function f(o) {}',
      errors: [{ messageId: 'parentIsArray', suggestions: [doc('@param {{a: Lost}[]} o') + 'function f(o) {}'] }],
    },
    'a key without a type below an array that the chosen version reads': {
      code: doc('@param {object[]} o', '@param o[].a') + 'function f(o) {}',
      settings: { typescriptVersions: ['7.1'] },
      errors: [{ messageId: 'untypedKey' }],
    },
    'a constraint that words follow': {
      code: doc('@template T extends Date or so') + 'function f() {}',
      errors: [{ messageId: 'templateAsInCode', suggestions: [doc('@template {Date} T or so') + 'function f() {}'] }],
    },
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
      errors: [{ messageId: 'parentIsArray', at: 'object[]' }],
      output: doc('@param {{a: 1}[]} o', '- `o[].a` The first.') + 'function f(o) {}',
    },
    'many keys below a union': fixes(
      'parentNotObject',
      [
        '@param {Object | 1} o',
        '@param {string} o.theFirstOfThree,',
        '@param {string} o.theSecondOfThree',
        '@param {{',
        '  a: 1',
        '  b: 2',
        '}} o.theLastOfThree',
      ],
      [
        '@param {{',
        '  theFirstOfThree: string,',
        '  theSecondOfThree: string,',
        '  theLastOfThree: { a: 1; b: 2 },',
        '} | 1} o',
      ],
    ),
    'keys below a union on one line': {
      code: '/** @param {?Object} o @param {1} o.a @param {2} o.b */\nfunction f(o) {}',
      errors: [{ messageId: 'parentNotObject' }],
      output: '/** @param {?{a: 1, b: 2}} o */\nfunction f(o) {}',
    },
    'keys whose type is undefined': {
      code: doc('@param {Absent} o.a') + 'function f(o) {}',
      errors: [
        {
          messageId: 'missingParent',
          suggestions: [doc('@param {object} o', '@param {Absent} o.a') + 'function f(o) {}'],
        },
      ],
    },
    'keys below a parent with a wrong name': fixes('missingParent', ['@param {object} options', '@param {1} o.a']),
    'keys that leave out one of the default': fixes(
      'missingParent',
      ['@param {1} o.a'],
      undefined,
      'function f(o = { a: 1, b: 2 }) {}',
    ),
    'keys that leave out one of the pattern': fixes(
      'keyAsParameter',
      ['@param {1} a', '@param {2} b'],
      undefined,
      'function f({ a, b, c = 3 }) {}',
    ),
    'keys without types, which would replace the inferred ones': fixes(
      'keyAsParameter',
      ['@param a', '@param b'],
      undefined,
      'function f({ a = 1, b = 2 }) {}',
    ),
    'a nested key without a type': fixes('missingParent', ['@param o.a'], undefined, 'function f({ a = 1 }) {}'),
    'a key that is a pattern': fixes('parentNotObject', ['@param {?Object} o', '@param {1} o.*']),
    'positions below an array': fixes('parentNotObject', ['@param {Array} o', '@param {1} o.0']),
    'a key with a hyphen': fixes(
      'unreadableNestedKey',
      ['@param {object} o', '@param {1} o.a', '@param {object} o.b', '@param {2} [o.b.aria-label] Words.'],
      ['@param {object} o', '@param {1} o.a', '@param {{"aria-label"?: 2}} o.b', '- `[o.b.aria-label]` Words.'],
    ),
    'a key in quotes': fixes(
      'unreadableNestedKey',
      ['@param {object} o', '@param {1} o."a b"'],
      ['@param {{"a b": 1}} o'],
    ),
    'a key with two types': fixes('repeatedNestedKey', ['@param {object} o', '@param {1} o.a', '@param {2} o.a']),
    'a copy of a key': fixes(
      'repeatedNestedKey',
      ['@param {object} o', '@param {1} o.a', '@param {1} o.a'],
      ['@param {object} o', '@param {1} o.a'],
    ),
    ...Object.fromEntries(
      Object.entries({
        missingParent: [['@param {1} o.a', '@param {2} o.b']],
        keyAsParameter: [['@param {object} o', '@param {1} a', '@param {2} b']],
        scattered: [['@param {object} o', '@see this', '@param {1} o.a', '@param {2} o.b'], ['@see this']],
        parentNotObject: [['@param {{}} o', '@param {1} o.a', '@param {2} o.b']],
      }).map(([messageId, [lines, after = []]]) => [
        `${messageId} with a key that has a default in the pattern`,
        fixes(
          messageId,
          lines,
          ['@param {object} o', '@param {1} o.a', '@param {2} [o.b]', ...after],
          'function f({ a, b = 2 }) {}',
        ),
      ]),
    ),
    'a path as a default': fixes(
      'defaultIsNoExpression',
      ['@param {string=} [o=./out]'],
      ["@param {string=} [o='./out']"],
    ),
    'an old octal as a default': fixes(
      'defaultIsNoExpression',
      ['@param {number} [o=0644]'],
      ['@param {number} [o=0o644]'],
    ),
    'words as a default': fixes(
      'defaultIsNoExpression',
      ['@param {string} [o=the folder] Words.'],
      ['@param {string} [o] Words. (default: `the folder`)'],
    ),
    'words as a default before a fence': fixes(
      'defaultIsNoExpression',
      ['@param {1} [o=10px]', '```', 'a', '```'],
      ['@param {1} [o] (default: `10px`)', '```', 'a', '```'],
    ),
    'a default of several lines': fixes(
      'defaultIsNoExpression',
      ['@param {object} [o={', '  a: 1 }]'],
      ['@param {object} [o={ a: 1 }]'],
    ),
    'dots in a described callback': fixes(
      'variadicInTags',
      [
        '@callback Log Writes.',
        '@this {Date}',
        '@param {object} o',
        '@param {1} o.a',
        '@param {...number} b The rest.',
        '@returns {void} Nothing.',
      ],
      [
        '@typedef {(this: Date, o: {a: 1}, ...b: number[]) => void} Log Writes.',
        '- `b` The rest.',
        '- returns: Nothing.',
      ],
      '',
    ),
    'a reserved word in a callback': {
      code: doc('@callback P', '@param {object} default', '@param {1} default.a', '@param {2} a-b'),
      errors: [
        {
          messageId: 'invalidParameterName',
          at: 'default',
          suggestions: [doc('@callback P', '@param {object} default_', '@param {1} default_.a', '@param {2} a-b')],
        },
        {
          messageId: 'invalidParameterName',
          at: 'a-b',
          suggestions: [doc('@callback P', '@param {object} default', '@param {1} default.a', '@param {2} aB')],
        },
      ],
    },
    'an assertion on an arrow function': fixes(
      'assertionOnVariable',
      ['@param {*} a', '@returns {asserts a}'],
      ['@type {(a: *) => asserts a}'],
      'const f = (a) => {};\nf(1);',
    ),
    'a described assertion': fixes(
      'assertionOnVariable',
      ['@param {*} a Words.', '@returns {asserts a}'],
      undefined,
      'export const f = (a) => {};',
    ),
    'a nullable promise': fixes(
      'asyncWithoutPromise',
      ['@returns {?Promise<1>}'],
      ['@returns {Promise<1 | null>}'],
      'async function f() {}',
    ),
    'an async function in a variable that may get another': fixes(
      'asyncWithoutPromise',
      ['@type {() => void}'],
      undefined,
      'let f = async () => {};',
    ),
    'a list of arguments for a rest parameter': fixes(
      'restNotArray',
      ['@param {ArrayLike<1>} a'],
      undefined,
      'function f(...a) {}',
    ),
    'brackets around the type parameter of a function': fixes(
      'bracketsWithoutDefault',
      ['@template [T]'],
      ['@template T'],
    ),
    'a getter that is less visible than its setter': {
      code: 'class A {\n  /** @private */\n  get v() { return 1; }\n  /** @protected */\n  set v(a) {}\n}',
      errors: [{ messageId: 'misfit', at: '@private' }],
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
        doc('@param {object} options', '@param {1} [options.a]', '@param {2} [options.b]') +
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
    },
    'a const type parameter of a typedef': {
      code: doc('@template const T', '@typedef {T[]} P'),
      errors: [{ messageId: 'rejectedModifier', at: 'const T' }],
    },
    'a const type parameter above a default export': {
      code: doc('@template const T', '@param {T} a') + 'export default (a) => a;',
      errors: [{ messageId: 'rejectedModifier' }],
    },
    'a const type parameter of an overload in its own comment': {
      code: doc('@template const T', '@overload', '@param {T} a') + doc('@param {any} a') + 'function f(a) {}',
      errors: [{ messageId: 'rejectedModifier' }],
    },
    'the variance of a function': {
      code: doc('@template in T', '@param {T} a') + 'function f(a) {}',
      errors: [{ messageId: 'rejectedModifier', at: 'in T' }],
    },
    'the variance of a typedef in the last comment, and not that of an earlier one': {
      code: doc('@template out T', '@typedef {{a: T}} P') + doc('@template out U', '@typedef {{a: U}} Q') + 'f();',
      errors: [{ messageId: 'rejectedModifier', at: 'out U' }],
    },
    'a rest parameter of a callback that is not the last': {
      code: doc('@callback Filter', '@param {...*} values', '@param {1} last'),
      errors: [{ messageId: 'earlyRest', at: '...*' }],
    },
    'an assertion with overloads, which a @type would replace': {
      code:
        doc('@overload', '@param {1} a', '@returns {asserts a}') +
        doc('@param {unknown} a', '@returns {asserts a}') +
        'export const f = (a) => {};',
      errors: [{ messageId: 'assertionOnVariable' }],
    },
    'an assertion about no parameter, without a fix': {
      code: doc('@param {unknown} a', '@returns {asserts b}') + 'export const f = (a) => {};',
      errors: [{ messageId: 'assertionOnVariable' }, { at: 'b' }],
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
    'a generic base without `@extends`': {
      code: `${GENERIC}/** Words. */\nclass A extends B {}\nconst C = class extends B {};`,
      errors: [
        {
          messageId: 'baseNeedsArguments',
          at: 'B',
          suggestions: [
            `${GENERIC}${doc('Words.', '@augments {B<any>}')}class A extends B {}\nconst C = class extends B {};`,
          ],
        },
        { messageId: 'baseNeedsArguments', at: 'B', suggestions: [] },
      ],
    },
    'a generic base without braces': {
      code: `${GENERIC}/** @extends B */\nclass A extends B {}`,
      errors: [
        { messageId: 'baseNeedsArguments', suggestions: [`${GENERIC}/** @extends {B<any>} */\nclass A extends B {}`] },
      ],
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
