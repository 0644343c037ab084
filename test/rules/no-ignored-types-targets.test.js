import { doc, testRule } from '../helpers/test-rule.js';

const inClass = (members) => `class A {\n${members}\n}`;
const ONLY_5 = { typescriptVersions: ['5.9'] };
const ONLY_7 = { typescriptVersions: ['7.1'] };

testRule('no-ignored-types', {
  valid: {
    'a type above a parenthesized return': 'function f(a) {\n  /** @type {1} */\n  return (a);\n}',
    'tags that touch the asterisk after a typedef with a description':
      '/**\n *@typedef {1} A The a.\n *@typedef {A[]} B\n */',
    'an open link above a tag that a type repeats':
      doc('Like {@link g', '@returns {1}', '@type {() => 1}') + 'const f = () => 1;',
    'a template beside a type above a return, for 5.9': {
      code: `function f() {\n${doc('@template T', '@type {(a: T) => T}')}return (a) => a;\n}`,
      settings: ONLY_5,
    },
    'tags above a chain that is a statement': '/** @param {1} a */\nexports.f = exports.g = function (a) {};',
    'tags above a chain, for 5.9': { code: '/** @param {1} a */\nconst f = g = (a) => {};', settings: ONLY_5 },
    'a type above a return, for 7.1': { code: 'function f(a) {\n/** @type {1} */\nreturn a;\n}', settings: ONLY_7 },
    'tags above another name for a function':
      "/** @param {1} a */\nconst f = g.h;\n/** @param {1} a */\nconst i = g.bind(o);\n/** @param {1} a */\nconst j = require('j');",
    'tags above a wrapper whose function has its own':
      '/** @param {1} a */\nconst f = once(/** @param {1} a */ (a) => {});',
    'tags that document an event': doc('@event change', '@param {1} a') + "this.on('change', (a) => {});",
    'tags that document another function': doc('@function other', '@param {1} a') + 'const f = make();',
    'a type on a setter whose getter has one': inClass('/** @type {1} */\nget v() {}\n/** @type {1} */\nset v(x) {}'),
    'a type on an assignment to a typed field': inClass(
      '/** @type {1} */\nv;\nm() {\n/** @type {1} */\nthis.v = 1;\n}',
    ),
    'a type above a chain of literals': inClass('m() {\n/** @type {number} */\nthis.x = this.y = 0;\n}'),
    'a type on a shorthand whose variable has one':
      '/** @type {1} */\nconst v = 1;\nexport const o = {\n/** @type {1} */\nv };',
    'a type that stands apart from a statement': '/** @type {1} */\n\n\nrun();',
    'any and unknown on a catch':
      'try {} catch (/** @type {*} */ a) {}\ntry {} catch (/** @type {Error | unknown} */ a) {}',
    'a generic field that is not exported': inClass('/** @template T @param {T} a */\nm = (a) => a;'),
    'a generic result with a declared type':
      '/** @returns {<T>(a: T) => T} */\nexport function f() {\n/** @template T @param {T} a */\nreturn (a) => a;\n}',
    'a type after a whole signature': doc('@param {1} a', '@type {F}') + 'function f(a) {}',
    'modifiers on members that do not take them':
      'function f() {}\n/** @private */\nf.a = 1;\n/** @readonly */\nother.b = 1;',
    'a member of something else above an export': doc('@member {1} v', '@memberof A') + 'module.exports = A;',
    'a member with another name than the export below': doc('@member {boolean} isOn') + '\nmodule.exports = Lamp;\n',
    'a member with another name, whose type is on a modifier': doc('@member v', '@private {1}') + 'const w = 2;',
    'a vague @yields': '/** @yields {*} */\nfunction* f() { yield 1; }',
    'a fence that hides no typed tag': doc('@param {1} a', '@example', '```', '@see other') + 'function f(a) {}',
    'an open fence, for 5.9': { code: doc('```', '@returns {1}') + 'function f() {}', settings: ONLY_5 },
  },
  invalid: {
    'tags above a default for the same member, which the older compilers read': {
      code: '/** @param {1} a */\no.f = o.f || function (a) {};',
      errors: [{ messageId: 'awayFromFunction', message: /^In TypeScript 7\.1,/ }],
      output: 'o.f = o.f ||\n/** @param {1} a */\nfunction (a) {};',
    },
    'tags above a choice of two functions': {
      code: '/** @param {1} a */\nconst f = b ? (a) => 1 : (a) => 2;',
      errors: [{ messageId: 'noFunction', suggestions: [] }],
    },
    'a member with a name above a value without one, with a suggestion': {
      code: '/** @var {1} v */\nexport default make();',
      errors: [{ messageId: 'typeOnOtherTag', suggestions: [`${doc('@type {1}', '@var v')}export default make();`] }],
    },
    'a member with the name of the exported value': {
      code: '/** @member {1} v */\nmodule.exports = v;',
      errors: [{ messageId: 'typeOnOtherTag', at: '1' }],
      output: `${doc('@type {1}', '@member v')}module.exports = v;`,
    },
    'tags above a parenthesized function': {
      code: doc('Runs.', '@param {1} a The a.', '@throws {Error}') + 'const f = ((a) => {});',
      errors: [
        {
          messageId: 'awayFromFunction',
          at: '@param',
          message: /5\.9, 6\.0 and 7\.1/,
          suggestions: [`const f = (\n${doc('Runs.', '@param {1} a The a.', '@throws {Error}')}(a) => {});`],
        },
      ],
    },
    'tags above a chain': {
      code: '/** @param {1} a */\nconst f = g = function (a) {};',
      errors: [{ messageId: 'awayFromFunction', message: /TypeScript 7\.1,/ }],
      output: 'const f = g =\n/** @param {1} a */\nfunction (a) {};',
    },
    'tags above a chain whose line a directive covers': {
      code: '/** @param {1} a */\n// @ts-expect-error\nconst f = g = function (a) {};',
      errors: [{ messageId: 'awayFromFunction' }],
    },
    'tags above a declarator, whose function has a description': {
      code: 'const\n/** @param {1} a */\nf = /** Runs. */ (a) => {};',
      errors: [{ messageId: 'awayFromFunction' }],
      output: `const\nf = ${doc('Runs.', '@param {1} a').trimEnd()} (a) => {};`,
    },
    'tags above a wrapper': {
      code: '/** @param {1} a */\nconst f = once((a) => {});',
      errors: [{ messageId: 'awayFromFunction', suggestions: ['const f = once(\n/** @param {1} a */\n(a) => {});'] }],
    },
    'tags above a choice of functions': {
      code: '/** @param {1} a */\nconst f = b ? g : h || function (a) {};',
      errors: [{ messageId: 'awayFromFunction' }],
    },
    'tags above values that are no function expression': {
      code: '/** @param {1} a */\nconst f = make(([b]) => {});\n/** @returns {1} */\nlet g = null;\n/** @param {1} a */\nlet h;',
      errors: [{ messageId: 'noFunction' }, { messageId: 'noFunction' }, { messageId: 'noFunction' }],
    },
    'type parameters that a declaration would lose': {
      code: `export ${inClass('/** @template T @param {T} a */\nm = (a) => a;')}\nexport const f = () => /** @this {Date} */ function () {};`,
      errors: [
        { messageId: 'genericField', at: '@template' },
        { messageId: 'genericResult', at: '@this' },
      ],
    },
    'a function type above a chain': {
      code: '/** @type {(a: 1) => void} */\nexports.f = exports.g = (a) => {};',
      errors: [{ messageId: 'unreadType' }],
      output: 'exports.f = exports.g =\n/** @type {(a: 1) => void} */\n(a) => {};',
    },
    'a type above a chain of members': {
      code: '/** @type {Date[]} */\nexports.a = exports.b = [];',
      errors: [{ messageId: 'unreadType', message: /later names of a chain .* 7\.1/ }],
    },
    'a type on a setter': {
      code: inClass('/** @type {1} The size. */\nset v(x) {}'),
      errors: [{ messageId: 'unreadType', at: '@type' }],
      output: inClass('/** @param {1} x The size. */\nset v(x) {}'),
    },
    'a type above the parameter of a setter': {
      code: `const o = {\n${doc('@type {1}', '@default 1', '@param {2} x')}set v(x) {} };`,
      errors: [{ messageId: 'unreadType' }],
      output: `const o = {\n${doc('@param {2} x', '@type {1}', '@default 1')}set v(x) {} };`,
    },
    'a type on an assignment to a declared field': {
      code: inClass('v;\nconstructor() {\n/** @type {1} */\nthis.v = 1;\n}'),
      errors: [{ messageId: 'unreadType' }],
      output: inClass('/** @type {1} */\nv;\nconstructor() {\nthis.v = 1;\n}'),
    },
    'the same in a method, before which the field is undefined': {
      code: inClass('v;\nm() {\n/** @type {1} */\nthis.v = 1;\n}'),
      errors: [{ messageId: 'unreadType', suggestions: [inClass('/** @type {1} */\nv;\nm() {\nthis.v = 1;\n}')] }],
    },
    'a type before the keyword of a loop': {
      code: 'for (/** @type {1} */ let i = 1; ; );',
      errors: [{ messageId: 'unreadType' }],
      output: 'for (let /** @type {1} */ i = 1; ; );',
    },
    'types that have no other place': {
      code: [
        'for (const /** @type {1} */ a of b);',
        'const { /** @type {1} */ c } = b;',
        '/** @type {1} */\nd = b;',
        '/** @type {1} */\nrun();',
        '/** @satisfies {F} */\nfunction f() {}',
        'const v = b;\nexport const o = {\n/** @type {1} */\nv };',
      ].join('\n'),
      errors: [/loop/, /pattern/, /assignment/, /statement/, /declaration/, /shorthand/].map((message) => ({
        message,
      })),
    },
    '@satisfies above an assignment': {
      code: '/** @satisfies {1} */\nexports.a = 1;',
      errors: [{ message: /5\.9 and 6\.0/, suggestions: ['exports.a = /** @satisfies {1} */ (1);'] }],
    },
    'a type on a catch': {
      code: 'try {} catch (/** @type {Error} */ error) {}',
      errors: [{ messageId: 'catchType', at: 'Error' }],
    },
    'a modifier on a default export': {
      code: '/** @deprecated */\nexport default 1;',
      errors: [{ messageId: 'modifierOnDefaultExport', at: '@deprecated' }],
    },
    'a base class above what is no class': {
      code: '/** @extends {Date} */\nconst A = mixin(Date);\n/** @implements {Date} */\nfunction f() {}',
      errors: [{ messageId: 'heritageWithoutClass' }, { messageId: 'heritageWithoutClass' }],
    },
    'modifiers that forbid their own assignment': {
      code: 'class A {}\n/** @private */\nA.a = 1;\nconst o = {};\n/** @readonly */\no.b = 1;\n/** @readonly */\nexports.c = 1;',
      errors: [/5\.9, 6\.0 and 7\.1/, /5\.9, 6\.0 and 7\.1/, /5\.9 and 6\.0/].map((message) => ({ message })),
    },
    'tags above the first of several variables': {
      code: '/** @param {1} a */\nconst n = 1, f = (a) => {};',
      errors: [{ messageId: 'awayFromFunction', message: /TypeScript 7\.1,/ }],
      output: 'const n = 1, f =\n/** @param {1} a */\n(a) => {};',
    },
    'a template beside a type': {
      code: doc('@template {string} K, V', '@template [R=1]', '@type {(k: K, v: V) => R}') + 'const f = (k, v) => 1;',
      errors: [{ messageId: 'templateBesideType', at: 'K' }],
      output: doc('@type {<K extends string, V, R = 1>(k: K, v: V) => R}') + 'const f = (k, v) => 1;',
    },
    'a template beside a type, which the body uses too': {
      code: doc('@template T', '@type {(a: T) => T}') + 'const f = (a) => /** @type {T} */ (a);',
      errors: [{ messageId: 'templateBesideType' }],
    },
    'a generic type on a method': {
      code: inClass(`${doc('@type {<T>(a: T) => T}')}m(a) {}`),
      errors: [{ messageId: 'unreadType', message: /7\.1/ }],
      output: inClass(`${doc('@template T', '@param {T} a', '@returns {T}')}m(a) {}`),
    },
    'a type after a part of the signature': {
      code: doc('@returns {1}', '@type {F}') + 'function f(a) {}',
      errors: [{ messageId: 'typeAfterSignature', at: '@type' }],
    },
    'a foreign tag on a cast and on a setter': {
      code: `let a = /** @const {1} */ (b);\n${inClass('/** @member {1} */\nset v(x) {}')}`,
      errors: [{ messageId: 'typeOnOtherTag' }, { messageId: 'typeOnOtherTag' }],
      output: `let a = /** @const @type {1} */ (b);\n${inClass('/** @param {1} x */\nset v(x) {}')}`,
    },
    'a foreign tag that says less than the value': {
      code: '/** @const {Object} */\nconst o = { a: 1 };',
      errors: [{ suggestions: ['/** @type {Object} */\nconst o = { a: 1 };'] }],
    },
    'a type in a line comment, which may be disabled on purpose': {
      code: '// @type {1}\nconst a = 2;',
      errors: [{ messageId: 'plainComment', suggestions: ['/** @type {1} */\nconst a = 2;'] }],
    },
    'an undefined name that a fix would turn into an error': {
      code: `/** @param {Unknown} a */\n${inClass('constructor(a) {}')}`,
      errors: [{ messageId: 'paramsOnClass', suggestions: [inClass(`${doc('@param {Unknown} a')}constructor(a) {}`)] }],
    },
    'line comments whose nested parameter would become an error': {
      code: '// @param {Date} a\n// @param {1} a.b\nfunction f(a) {}',
      errors: [{ suggestions: [`${doc('@param {Date} a', '@param {1} a.b')}function f(a) {}`] }],
    },
    'an undefined interface above a class expression': {
      code: `${doc('@template T', '@implements {Ns.Absent<T>}')}a.B = class {};`,
      errors: [{ suggestions: [`a.B =\n${doc('@template T', '@implements {Ns.Absent<T>}')}class {};`] }],
    },
    'an enum without braces': {
      code: '/** @enum number */\nconst Size = { S: 1 };',
      errors: [{ messageId: 'enum' }],
      output: '/** @typedef {number} Size */\nconst Size = { S: 1 };',
    },
    'an enum that gives a typedef its type': {
      code: doc('@typedef Mode', '@enum {string}') + "const Modes = { ON: 'on' };",
      errors: [{ messageId: 'enum' }],
      output: doc('@typedef {string} Mode') + "const Modes = { ON: 'on' };",
    },
    'an enum that a typedef would hide from require': {
      code: '/** @enum {number} */\nconst Size = { S: 1 };\nexports.Size = Size;',
      errors: [{ messageId: 'enum' }],
    },
    'an enum with a dotted name in a function, where a typedef could not have that name': {
      code: 'function f(A) {\n/** @enum {number} */\nA.Size = { S: 1 };\n}',
      errors: [{ messageId: 'enum' }],
    },
    'an enum whose type is its own name': {
      code: '/** @enum {Size} */\nconst Size = { S: 1 };',
      errors: [{ messageId: 'enum' }],
      output: '/** @typedef {number} Size */\nconst Size = { S: 1 };',
    },
    'parameters on a class with empty braces, which would be no parent on the constructor': {
      code: doc('@param {} a', '@param {1} a.b') + 'class A {\n  constructor(a) {}\n}',
      errors: [{ messageId: 'paramsOnClass' }],
    },
    'text below a brace that is no type, without a fix': {
      code: doc('@type {', '  a: 1,', '  b: 2', '}') + 'let a;',
      errors: [{ messageId: 'breakInTag' }],
    },
    'a type that starts below its brace': {
      code: doc('@type {', '  Date', '}') + 'let a;',
      errors: [{ messageId: 'breakInTag' }],
      output: doc('@type {Date', '}') + 'let a;',
    },
    'a union that starts below its brace': {
      code: doc('@typedef {', '  | 1', '  | 2', '} P'),
      errors: [{ messageId: 'breakInTag' }],
      output: doc('@typedef {(', '  | 1', '  | 2', ')} P'),
    },
    'blank lines in a type': {
      code: doc('@typedef {{', '  a: 1,', '', '  b: 2, // Two.', '', '  c: 3,', '}} P'),
      errors: [{ messageId: 'blankLineInTag' }],
      output: doc('@typedef {{', '  a: 1,', '  b: 2, // Two.', '  c: 3,', '}} P'),
    },
    'a comment where a type must start': {
      code: doc('@type { // The day.', '  Date}') + 'let a;',
      errors: [{ messageId: 'breakInTag' }],
    },
    'an open fence': {
      code: doc('```js', 'f();', '@returns {1}') + 'function f() {}',
      errors: [
        { messageId: 'openFence', suggestions: [doc('```js', 'f();', '```', '@returns {1}') + 'function f() {}'] },
      ],
    },
    'a tag that touches the asterisk after a typedef': {
      code: '/**\n *@typedef {object} A\n *@property {1} a The a.\n *@typedef {A[]} B\n */',
      errors: [{ messageId: 'touchesAsterisk', line: 4 }],
      output: '/**\n *@typedef {object} A\n *@property {1} a The a.\n * @typedef {A[]} B\n */',
    },
    'a plain comment with the name before the type': {
      code: '/* @param a {1} */\nfunction f(a) {}',
      errors: [{ messageId: 'plainComment' }],
      output: '/** @param a {1} */\nfunction f(a) {}',
    },
    'a plain comment whose parameter has no name': {
      code: '/* @param {object} - The keys. */\nfunction f({ a }) {}',
      errors: [
        { messageId: 'plainComment', suggestions: ['/** @param {object} - The keys. */\nfunction f({ a }) {}'] },
      ],
    },
    'an earlier block inside a declaration': {
      code: inClass('static /** @param {1} a */\n/** A note. */ m(a) {}'),
      errors: [{ messageId: 'insideDeclaration' }],
    },
    'an earlier block with a @function that has no name': {
      code: doc('@function', '@param {1} a') + '/** A note. */\nfunction f(a) {}',
      errors: [{ messageId: 'hidden' }],
    },
    'a type above a chain, whose type parameter is used in the body': {
      code: doc('@template T', '@type {(a: T) => T}') + 'const f = g = (a) => /** @type {T} */ (a);',
      settings: ONLY_7,
      errors: [{ messageId: 'unreadType' }, { messageId: 'templateBesideType' }],
      output: 'const f = g =\n' + doc('@template T', '@type {(a: T) => T}') + '(a) => /** @type {T} */ (a);',
    },
    'an open link': {
      code: doc('Like {@link g', '@returns {1}') + 'function f() {}',
      errors: [{ messageId: 'openLink', at: '{@link g' }],
      output: doc('Like {@link g}', '@returns {1}') + 'function f() {}',
    },
  },
});
