// The cases of prefer-type-annotations that rest on other files, or on how the compiler reads JavaScript.
import assert from 'node:assert/strict';
import { linterFor } from '../helpers/lint.js';
import { projectCases } from '../helpers/project.js';
import { checkCase, doc } from '../helpers/test-rule.js';

const RULE = 'prefer-type-annotations';
const lines = (...texts) => `${texts.join('\n')}\n`;
const config = (options) =>
  JSON.stringify({ compilerOptions: { strict: true, module: 'preserve', lib: ['es2022'], ...options } });
const inProject = projectCases({ 'tsconfig.json': config() });

/** The text after one `--fix`, and the message ids that are still reported. */
function migrate(code, files, settings) {
  const { cwd, filename } = inProject({ files, filename: 'a.ts' });
  const { output, messages } = linterFor({ rules: { [RULE]: 'error' }, cwd, filename, settings }).fix(code);
  return { output, left: messages.map(({ messageId }) => messageId), messages };
}

const TYPES = { 'b.ts': 'export type A = 1;\nexport type B = 2;\nexport type Date = 3;\nexport const one = 1;' };

const CONVERSIONS = {
  'a module that is named again and again, with one import': {
    files: TYPES,
    code: lines(
      "/** @import { B } from './b.js' */",
      "/** @import { Date as Day } from './b.js' */",
      "/** Like `import('./b.js').A`. @type {[import('./b.js').A, import('./b.js').B, import('./b.js').Date]} */",
      'export let a;',
    ),
    output: lines(
      "import type { A, B, Date as Day } from './b.js';",
      "/** Like `import('./b.js').A`. */",
      "export let a: [A, B, import('./b.js').Date];",
    ),
  },
  'the values of such a module': {
    files: TYPES,
    code: lines('export {};', "/** @type {[typeof import('./b.js').one, typeof import('./b.js')]} */", 'let a;'),
    output: lines(
      "import type * as bModule from './b.js';",
      'export {};',
      'let a: [typeof bModule.one, typeof bModule];',
    ),
  },
  'a module that is required again and again': {
    files: TYPES,
    code: lines(
      "const { one } = require('./b');",
      "export type {};\n/** @returns {1} */\nconst f = () => require('./b').one;",
    ),
    output: lines(
      "import type bModule = require('./b');",
      "const { one } = require('./b') as typeof bModule;",
      "export type {};\nconst f = (): 1 => (require('./b') as typeof bModule).one;",
      '',
      'declare function require(id: string): any;',
    ),
  },
  'a function typed by an alias of another file, and imports what that needs': {
    files: {
      'b.ts': `export {};\n/** @typedef {{ a: 1 }} Event1 */\n/** @typedef {(e: Event1, d?: Date) => void} On */`,
    },
    code: lines("import './c.js';", "/** @type {import('./b.js').On} */", 'export function on(event, date) {}'),
    output: lines(
      "import './c.js';",
      "import type { Event1 } from './b.js';",
      'export function on(event: Event1, date?: Date): void {}',
    ),
  },
  'a signature with its `null`, also where the project does not check for that': {
    files: { 'tsconfig.json': config({ strict: false }) },
    code: '/** @typedef {(a: string | null, b: 1) => asserts a} F */\n/** @type {F} */\nfunction f(x, ...y) {}',
    output: 'type F = (a: string | null, b: 1) => asserts a;\nfunction f(x: string | null, ...y: [b: 1]): asserts x {}',
  },
  'an imported value and a generic type without arguments, as the compiler read them': {
    files: { 'b.ts': 'export const one = 1;\n/** @template T */\nexport class Box {}' },
    code: "import { one, Box } from './b.js';\n/** @type {[one, Box, Box.<1>]} */\nlet a;",
    output: "import { one, Box } from './b.js';\nlet a: [typeof one, Box<any>, Box<1>];",
  },
  'type parameters that only the name of a typedef has': {
    code: '/** @typedef {Map<K, V>} Table<K, V> */\n',
    output: 'type Table<K, V> = Map<K, V>;\n',
  },
  "an overload that uses the implementation's template": {
    code: `${doc('@overload', '@param {T} a', '@returns {T}')}${doc('@template T', '@param {T} a')}function f(a) {}`,
    output: 'function f<T>(a: T): T;\nfunction f<T>(a: T) {}',
  },
  'the rest parameter of an overload, whose type may be that of the whole list': {
    code: `${doc('@overload', '@param {...[1, 2]} a', '@returns {1}')}${doc('@overload', '@param {...1} a', '@returns {1}')}${doc('@param {...1} a')}function f(...a) {}`,
    output: 'function f(...a: [1, 2]): 1;\nfunction f(...a: 1[]): 1;\nfunction f(...a: 1[]) {}',
  },
  'a generic signature whose type parameter a typedef in the function would repeat': {
    code: '/** @type {<T>(a: T) => T} */\nfunction f(a) {\n  /** @typedef {1} T */\n}',
    output: 'function f<_T>(a: _T): _T {\n  type T = 1;\n}',
  },
  'a cast of a unary expression before `**`, whose parentheses must be emitted': {
    code: 'const a = /** @type {number} */ (-b) ** 2;',
    output: 'const a = ((-b) as number) ** 2;',
  },
  'a method with fewer parameters than its type, where the object has a type too': {
    code: '/** @type {{ m(b: 1, c: 2): void }} */\nconst a = {\n  /** @type {(b: 1, c: 2) => void} */\n  m(b) {},\n};',
    output: 'const a: { m(b: 1, c: 2): void } = {\n  m(b: 1): void {},\n};',
  },
  'a generic function that names its own type, under its own type parameters': {
    code: '/** @type {<T>() => T[]} */\nconst f = function g() {\n  /** @type {ReturnType<typeof g>} */\n  const a = [];\n  return a;\n};',
    output: 'const f = function g<T>(): T[] {\n  const a: ReturnType<typeof g<T>> = [];\n  return a;\n};',
  },
  'a type parameter whose name a class has in the body': {
    code: 'class T {}\n/** @type {<T>(a: T) => void} */\nfunction f(a) {\n  /** @type {T} */\n  let b;\n}',
    output: 'class T {}\nfunction f<_T>(a: _T): void {\n  let b: T;\n}',
  },
  'a cast whose expression starts a longer one, or has parentheses of its own': {
    code: 'const a = /** @type {1} */ ((b, c));\n/** @type {1} */ (d).e.f();',
    output: 'const a = ((b, c)) as 1;\n(d as 1).e.f();',
  },
  'a `@type` on a value that is asserted already': {
    code: 'const a = {\n  /** @type {1[]} */\n  b: c as Array<1>,\n  /** @type {1} */\n  d: e satisfies 1,\n};',
    output: 'const a = {\n  b: c as Array<1>,\n  d: e satisfies 1 as 1,\n};',
  },
  'a type that an annotation spells otherwise': {
    code: '/** @type {(a?: 1, ...b: 2[]) => { c: 1, d: 2 }} */\nlet f: (x?: 1, ...y: 2[]) => { d: 2; c: 1 };',
    output: 'let f: (x?: 1, ...y: 2[]) => { d: 2; c: 1 };',
  },
  'a generator that reads `arguments`, inside a function': {
    code: 'function f() {\n  async function* g() { return arguments.length; }\n}',
    output:
      'function f() {\n  function g(...args: any[]): AsyncGenerator<never, number, unknown>;\n  async function* g() { return arguments.length; }\n}',
  },
  'a `new` without parentheses, where the compiler read `any`': {
    code: 'export const a = new Set;',
    output: 'export const a = new Set<any>;',
  },
  'a `require()` that starts a statement after a line without a semicolon': {
    files: { 'b.ts': 'exports.b = () => 1;' },
    code: "export const a = 1\nrequire('./b').b()\n",
    output:
      "export const a = 1\n;(require('./b') as typeof import('./b')).b()\n\ndeclare function require(id: string): any;\n",
  },
  'several `@implements`, with and without braces': {
    code: `${doc('@implements {A}', '@implements B')}class C {}`,
    output: 'class C implements A, B {}',
  },
  'the type parameters of a class without a name': {
    code: '/** @template T */\nexport default class {}',
    output: 'export default class<T> {}',
  },
  'a typedef of a list of objects': {
    code: `${doc('@typedef {object[]} A', '@property {1} b')}`,
    output: 'type A = {\n  b: 1;\n}[];\n',
  },
  'an enum without a type': {
    code: '/** @enum */\nconst A = { b: 1 };',
    output: 'type A = (typeof A)[keyof typeof A];\nconst A = { b: 1 };',
  },
  'an exported interface beside `export =`': {
    code: 'export interface A {}\nfunction b() {}\nexport = b;\n',
    output: 'interface A {}\nfunction b() {}\nexport = b;\n\ndeclare namespace b {\n  export type { A };\n}\n',
  },
  'a property of a class that is assigned with a `@type`, and may be missing': {
    code: 'export class A {}\n/** @type {number=} */\nA.b = 1;',
    output: 'export class A { declare static b: number | undefined; }\nA.b = 1;',
  },
  'a type parameter whose name an alias in the body has': {
    code: '/** @type {<T>(a: T) => void} */\nfunction f(a) {\n  type T = 1;\n}',
    output: 'function f<_T>(a: _T): void {\n  type T = 1;\n}',
  },
  'a generator that has only `@yields`, and a result that may be missing': {
    code: '/** @yields {1} */\nasync function* f() {}\n/** @returns {1=} */\nfunction g() {}',
    output: 'async function* f(): AsyncGenerator<1, void, unknown> {}\nfunction g(): 1 | undefined {}',
  },
  'a `@type` on a field with a computed key, and on a default export': {
    code: 'class A {\n  /** @type {1} */\n  [b] = 1;\n}\n/** @type {1} */\nexport default c;',
    output: 'class A {\n  [b]: 1 = 1;\n}\nexport default c as 1;',
  },
  'a `@satisfies` above a variable': {
    code: '/** @satisfies {object} */\nconst a = b || {};',
    output: 'const a = (b || {}) satisfies object;',
  },
  'a property whose name is no identifier, and a callback without names': {
    code: `${doc('@typedef {object} A', '@property {1} b-c')}${doc('@callback D', '@param {1}', '@this {2}')}`,
    output: 'type A = {\n  "b-c": 1;\n};\ntype D = (this: 2, arg0: 1) => any;\n',
  },
  'an empty object as the exports': { code: 'module.exports = {};', output: 'export = {};' },
  'a `require()` that is only a part of a cast': {
    files: { 'b.ts': 'exports.b = 1;' },
    code: "export const a = /** @type {1} */ (require('./b').b);\n",
    output:
      "export const a = (require('./b') as typeof import('./b')).b as 1;\n\ndeclare function require(id: string): any;\n",
  },
  'a parameter that a call leaves out': {
    code: 'function f(a, b) {}\nconst g = a => {};\nf(1);\ng();',
    output: 'function f(a, b?) {}\nconst g = (a?) => {};\nf(1);\ng();',
  },
  'a field where the compiler would not infer it': {
    files: { 'tsconfig.json': config({ strict: false }) },
    code: 'class A { constructor() { this.a = 1; } }',
    output: 'class A { declare a: number; constructor() { this.a = 1; } }',
  },
  'a constructor function that can be called without `new`': {
    code: 'function A() {\n  if (!(this instanceof A)) return new A();\n  this.a = 1;\n}',
    output:
      lines('declare class A {', '  constructor();', '  a: number | undefined;', '}') +
      'function A(this: A | void) {\n  if (!(this instanceof A)) return new A();\n  this.a = 1;\n}',
  },
  'exported types beside `export =`': {
    code: 'export type A = 1;\nclass B {}\nexport = B;\n',
    output: 'type A = 1;\nclass B {}\nexport = B;\n\ndeclare namespace B {\n  export type { A };\n}\n',
  },
  'a declaration file with `export =` and an import that the code has as a value': {
    files: {
      'b.d.ts': 'declare namespace b { type B = 1 }\ndeclare function b(): void;\nexport = b;',
      'a.d.ts':
        "import b = require('./b');\ndeclare namespace a { type A = b.B; }\ndeclare function a(x: a.A): void;\nexport = a;",
    },
    code: lines(
      "const b = require('./b');",
      "/** @type {import('./a')} */",
      'function a(x) { b(); }',
      'module.exports = a;',
    ),
    output: lines(
      "import type _b = require('./b');",
      'declare namespace a { type A = _b.B; }',
      '',
      "import b = require('./b');",
      'function a(x: a.A): void { b(); }',
      'export = a;',
    ),
  },
};

describe(`${RULE} converts`, () => {
  for (const [name, item] of Object.entries(CONVERSIONS))
    it(name, () => checkCase(RULE, inProject({ filename: 'a.ts', ...item })));

  it('the same under any `typescriptVersions` and `soundness`', () => {
    const code = `${doc('@param {function(string): ?number} a', '@param {Object.<string, Array>} b', '@param {?} c', '@returns {Promise}')}function f(a, b, c) {}`;
    const { output, left } = migrate(code);
    assert.deepEqual(left, []);
    assert.doesNotMatch(output, /@|function\(/);
    for (const settings of [{ typescriptVersions: ['5.9'] }, { typescriptVersions: ['7.1'] }, { soundness: false }])
      assert.equal(migrate(code, {}, settings).output, output);
  });
});

describe(`${RULE} reports, and keeps reporting after a fix,`, () => {
  it('a constructor function that no class can merge with, whose tags stay', () => {
    const code = `${doc('@param {number} a')}export function A(a) {\n  /** @type {number} */\n  this.a = a;\n}`;
    const { output, left } = migrate(code);
    assert.deepEqual([output, left], [code, ['constructorFunction']]);
  });

  it('a method of an object that callers may pass more than it declares', () => {
    const code = 'export const a = {\n  /** @type {(b: 1, c: 2) => void} */\n  m(b) {},\n};';
    const { output, left } = migrate(code);
    assert.deepEqual([output, left], [code, ['untranslatable']]);
  });

  it('exports that are assigned only where `module` exists', () => {
    const { output, left } = migrate(
      "/** @type {1} */\nconst a = 1;\nif (typeof module === 'object') module.exports = a;",
    );
    assert.deepEqual([output.split('\n')[0], left], ['const a: 1 = 1;', ['undeclaredExports']]);
  });

  for (const [name, code] of Object.entries({
    types: '/** @typedef {1} A */\nmodule.exports = class B {\n  /** @type {A} */\n  a = 1;\n};\n',
    properties: 'module.exports = class B {};\n/** @type {1} */\nmodule.exports.a = 1;\n',
  })) {
    it(`${name} beside an exported class expression, in a file that stays as it is`, () => {
      const { output, left, messages } = migrate(code);
      assert.deepEqual([output, left], [code, ['exportedClassExpression']]);
      assert.match(messages[0].message, /`module\.exports = B`/);
    });
  }

  it('exported types beside an `export =` that has no name', () => {
    const code = 'export type A = 1;\nexport = class B {};\n';
    const { output, left } = migrate(code);
    assert.deepEqual([output, left], [code, ['typesBesideExport']]);
  });

  it('a parameter that its own declaration file types, and that is `any` here', () => {
    const { left } = migrate('export const f = (a: any): void => {};', { 'a.d.ts': 'export function f(a: 1): void;' });
    assert.deepEqual(left, ['hiddenType']);
  });

  it('a member that its own declaration file makes optional', () => {
    const { messages } = migrate('export class C {\n  a = 1;\n}', { 'a.d.ts': 'export class C { a?: number }' });
    assert.deepEqual(
      messages.map(({ message }) => message.split('`')[3]),
      ['C.a'],
    );
  });

  for (const [name, code] of Object.entries({
    'a typedef without a name': '/** @typedef {1} */',
    'a dotted typedef in a function': 'function f() {\n  /** @typedef {1} a.B */\n}',
    'an enum that is no variable': '/** @enum {1} */\nfunction f() {}',
    'an import without a module': '/** @import { A } */',
    'a namespace import in a script': "/** @import * as a from './b.js' */",
    'an `@implements` that is no name': '/** @implements {A | B} */\nclass C {}',
    'an `@extends` on a class that extends nothing': '/** @extends {A} */\nclass C {}',
    'a `@satisfies` before no expression': '/** @satisfies {1} */\nlet a;',
    'a function whose type cannot be called': '/** @type {Date} */\nfunction f() {}',
    'overloads of an arrow function': `${doc('@overload', '@returns {1}')}const f = () => 1;`,
    'overloads of a method of an object': 'const a = {\n  /** @type {(() => 1) & ((b: 1) => 2)} */\n  m(b) {},\n};',
    'a type parameter of a constructor': 'class C {\n  /** @template T */\n  constructor() {}\n}',
    'a result of a setter': 'class C {\n  /** @returns {1} */\n  set a(b) {}\n}',
    'the `this` of an arrow function': '/** @this {Date} */\nconst f = () => 1;',
    'a parameter on a class without a constructor': '/** @param {1} a */\nclass C {}',
  })) {
    it(`${name}, whose tag stays`, () => {
      const { output, left } = migrate(code);
      assert.deepEqual([output, left], [code, ['untranslatable']]);
    });
  }

  it('what its own declaration file says otherwise, or says alone', () => {
    const files = { 'a.d.ts': 'export function f(a: 1): void;\nexport const gone: 1;\nexport class C { m(): 1 }' };
    const { messages } = migrate('/** @param {2} a */\nexport function f(a) {}\nexport class C {}', files);
    assert.deepEqual(messages.map(({ message }) => message.split('`')[3]).sort(), ['C.m', 'f', 'gone']);
  });

  it('nothing of a declaration file that was built', () => {
    const files = { 'a.d.ts': 'export type Old = 1;\n//# sourceMappingURL=a.d.ts.map' };
    const { output, left } = migrate('export {};', files);
    assert.deepEqual([output, left], ['export {};', []]);
  });
});

describe('a member that a check has narrowed through a cast', () => {
  it('is reported', () => {
    const member = '/** @type {{a?: 1}} */ (value).a';
    const { cwd, filename } = inProject({ filename: 'a.ts' });
    const code = `/** @param {unknown} value */\nexport const f = (value) => ${member} && ${member}.toFixed();`;
    const messages = linterFor({ rules: { [RULE]: 'error' }, cwd, filename }).verify(code);
    assert.equal(messages.filter(({ messageId }) => messageId === 'narrowedCast').length, 1);
  });
});
