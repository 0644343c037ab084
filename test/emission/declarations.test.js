// Forms that only some compilers declare as they are meant.
import assert from 'node:assert/strict';
import path from 'node:path';
import { applyFix, doc, linterFor } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';
import { testEmission } from '../helpers/test-emission.js';

const GREETER = doc('@typedef {(o?: {loud?: boolean}) => void} Greeter');
const takes = (type, meant, before = '', files = {}) => ({
  files,
  code: `${before}\n/** @param {${type}} x */\nexport function f(x) {}`,
  emits: `export function f(x: ${meant}): void;`,
});

testEmission(
  'forms that one compiler reads otherwise',
  { preset: 'declarations' },
  {
    'tags after the type of a function that has members': {
      code: `${doc('@type {{(a: Date): void, n: number}}', '@param {Date} a')}export function f(a) {}\nf.n = 1;`,
      emits: 'export const f: {(a: Date): void, n: number};',
    },
    'tags after an imported type of such a function': {
      files: { 'types.d.ts': 'export interface Plugin { (a: Date): void; n: number }' },
      code: `${doc("@type {import('./types.js').Plugin}", '@param {Date} a')}export function f(a) {}\nf.n = 1;`,
      emits: 'export const f: {(a: Date): void, n: number};',
    },
    'a member whose type is that of the function': {
      files: { 'types.d.ts': 'export interface Plugin<T = 1> {\n/** Runs. */\n(a: Date): void\nready: true\n}' },
      code: `${doc("@type {import('./types.js').Plugin}", '@param {Date} a')}export function f(a) {}\nf.ready = true;`,
      emits: 'export const f: {(a: Date): void, ready: true};',
    },
    'tags after a type that is only a signature': {
      code: `${doc('@type {(a: Date) => void}', '@param {Date} a The day.')}export function f(a) {}`,
      emits: 'export function f(a: Date): void;',
    },
    'a typed function with an empty default': {
      code: `${GREETER}${doc('@type {Greeter}')}export function f(options = {}) {}`,
      emits: 'export function f(o?: {loud?: boolean}): void;',
    },
    'a typed method whose parameter is optional': {
      code: `${GREETER}export class A {\n${doc('@type {Greeter}')}m(o) {}\n}`,
      emits: 'export class A { m(o?: {loud?: boolean}): void }',
    },
    'a member that only a method assigns': {
      code: 'export class A { m() {\n/** @type {number} */\nthis.a = 1; } }',
      emits: 'export class A { m(): void; a: number | undefined }',
    },
    'typedefs at the start of their lines': takes('Q', '2', '/**\n@typedef {1} P\n@typedef {2} Q\n*/'),
    'a default import beside a named one': takes('[A, B]', '[{a: 1}, 2]', "/** @import A, { B } from './b.js' */", {
      'b.d.ts': 'export default interface A { a: 1 }\nexport type B = 2;',
    }),
    'a typedef that only loads a module': {
      files: { 'b.d.ts': 'export {};' },
      code: "/** @typedef {import('./b.js')} */\n\nexport const a = 1;",
      emits: 'export const a: 1;',
    },
    'such a typedef with a resolution mode': {
      files: { 'b.d.ts': 'export {};' },
      code: "/** @typedef {import('./b.js', { with: { 'resolution-mode': 'import' } })} */\n\nexport const a = 1;",
      emits: 'export const a: 1;',
    },
    'a signature above its callback': takes('P', '(a: 1) => 2', doc('@param {1} a', '@returns {2}', '@callback P')),
    'the type of a typedef without braces': takes(
      'P',
      '{a: 1, b: 2}',
      doc('@typedef P', '@type object', '@property {1} a', '@property {2} b'),
    ),
    'a nullable rest element': takes('[1, ...Date?]', '[1, ...(Date | null)[]]'),
    'the keys of constants': takes('keyof Mode', "'ON'", 'const Mode = { ON: 1 };'),
    'a member of constants': takes("Mode['ON']", 'number', 'const Mode = { ON: 1 };'),
    'a function with a capital': takes('Make', '() => void', 'function Make() {}'),
    'a unique symbol': {
      files: { 'b.js': 'export const NONE = Symbol();' },
      code: "import { NONE } from './b.js';\n/** @type {NONE} */\nexport let a;",
      emits: "export let a: typeof import('./b.js').NONE;",
    },
    'an array that holds itself': takes("P['length']", 'number', doc('@typedef {(1 | P)[]} P')),
  },
);

describe('the reports of the declarations preset', () => {
  const config = (options) => JSON.stringify({ compilerOptions: { checkJs: true, strict: true, ...options } });
  const LOOSE = { 'jsconfig.json': config({ strict: false }) };
  const EMITTING = { 'jsconfig.json': config({ declaration: true }) };
  const GENERIC = '/** @template T */\nclass B {}\nmodule.exports = B;\n';
  const TYPED = '/** @param {1} a */\n';

  function lint(code, files = {}, name = 'a.js') {
    const cwd = createProject({ 'package.json': '{}', ...files, [name]: code });
    return linterFor({ preset: 'declarations', cwd, filename: path.join(cwd, name) }).verify(code);
  }

  // Each case is the message ids, the code, and the other files. The table of behaviours has the compilers' word.
  const CASES = [
    ['fewerParameters', '/** @callback C\n@param {1} a\n@returns {void} */\n/** @type {C} */\nexport function f() {}'],
    [
      'fewerParameters',
      "/** @type {import('./b.js').C} */\nexport function f(a) {}",
      { 'b.d.ts': 'export type C<T = 1> = (a: T, b: 2) => void;\nexport type D = 1;' },
    ],
    [
      'fewerParameters',
      "/** @import { C } from './b.js' */\n/** @type {C} */\nexport function f() {}",
      { 'b.js': '/** @callback C\n@param {1} a */\nexport {};' },
    ],
    [
      'typeUnlikeParameters',
      "/** @typedef {import('./b.js').C} C */\n/** @type {C} */\nexport function f(a) {}",
      { 'b.js': '/** @typedef {(a?: 1) => void} C */\nexport {};' },
    ],
    [
      '',
      "/** @type {import('./b.js').C} */\nexport function f() {}",
      { 'b.d.ts': 'interface B {}\nexport interface C extends B { (a: 1): void }' },
    ],
    ['', '/** @type {(a: 1) => void} */\nfunction hidden() {}\nexport {};'],
    ['', '/** @type {(a: 1) => void} */\nexport const f = () => {};'],
    ['memberOnPrototype', `const A = class {};\n${TYPED}A.prototype.m = function (a) {};`],
    ['', `class A { m(a) {} }\n${TYPED}A.prototype.m = function (a) {};`],
    ['memberThroughAlias', 'class A { m() { const that = this;\n/** @type {1} */\nthat.a = 1; } }'],
    ['', 'class A { m() { const that = this;\n/** @type {1} */\nthat.a = 1; this.a = 1; } }'],
    ['undeclaredParent', `const a = {};\n${TYPED}a.b.c = function (a) {};`],
    ['', `const a = {};\na.b = {};\n${TYPED}a.b.c = function (a) {};`],
    ['memberOfExport', `exports.f = function () {};\n${TYPED}exports.f.g = function (a) {};`],
    [
      'constructorFunction',
      `function A() {}\n${TYPED}A.prototype.m = function (a) {};\n${TYPED}A.prototype.n = function (a) {};`,
    ],
    ['constructorFunction', 'function A() {\n/** @type {1} */\nthis.a = 1; }'],
    ['constructorFunction', `const a = {};\na.B = function () {};\na.B.prototype = {\n${TYPED}m(a) {} };`],
    [
      'mixedExports',
      `${TYPED}function f(a) {}\nmodule.exports = { f };\nif (f) { module.exports.f = f; exports.g = f; }`,
    ],
    ['', `${TYPED}function f(a) {}\nmodule.exports = f;\nf.g = 1;`],
    ['', `${TYPED}exports.f = function (a) {};\nmodule.exports = exports;`],
    ['', 'module.exports = {};\nmodule.exports.undocumented = 1;'],
    ['aliasedExports', `const api = (module.exports = function () {});\n${TYPED}api.f = function (a) {};`],
    ['chainedExport', `class A {\n${TYPED}m(a) {} }\nconst B = (module.exports = A);`],
    ['', `exports = module.exports = class {\n${TYPED}m(a) {} };`],
    [
      'valueAsType',
      "const A = require('./b.js');\n/** @type {A} */\nlet a;",
      { 'b.js': 'class A {}\nmodule.exports = exports = A;' },
    ],
    ['valueAsType', "const data = require('./b.json');\n/** @type {keyof data} */\nlet a;", { 'b.json': '{}' }],
    [
      '',
      "const b = require('./b.js');\n/** @type {!b.Kind} */\nlet a;",
      { 'b.js': '/** @enum {number} */\nconst Kind = { A: 1 };\nmodule.exports = { Kind };' },
    ],
    ['hidesExport', '/** @typedef {1} Kind */\nconst Kind = { A: 1 };\nmodule.exports = { Kind, size: 1 };'],
    ['valueAsType', 'exports.a = 1;\n/** @type {exports} */\nlet a;'],
    [
      'notANamespace',
      "import * as b from './b.js';\n/** @type {b.C.D} */\nlet a;",
      { 'b.js': 'export class C { static D = 1; }' },
    ],
    ['noSuchMember', "import * as b from './b.js';\n/** @type {b.E.D} */\nlet a;", { 'b.js': 'export class C {}' }],
    ['laterDeclarator', `${TYPED}const f = (a) => {}, g = (a) => {}, h = (b) => {};`],
    ['', `${TYPED}export function f(a) { return arguments.length > 0 && arguments[0]; }`],
    ['patternWithoutKeys', '/** @param {Object} [o] */\nfunction f({ a } = {}) {}'],
    ['', '/** @param {Object} o */\nfunction f({ a }) {}', LOOSE],
    ['looseObject', '/** @returns {object} */\nfunction f() { return {}; }\nf().a;', LOOSE],
    ['', '/** @param {object} a */\nfunction f(a) { return a; }', LOOSE],
    ['', '/** @param {object} a\n@param {1} a.b */\nfunction f(a) { return a.b; }', LOOSE],
    ['copiedName', '/** @typedef {Object[]} P */', LOOSE],
    ['', '/** @typedef {Object} P\n@property {Object} a */', LOOSE],
    [
      'typeOfDefaultExport',
      '/** @type {{a?: 1}} */\nexport default {};',
      { 'jsconfig.json': config({ declaration: true }) },
    ],
    ['', '/** @type {{a?: 1}} */\nexport default {};', { 'jsconfig.json': config() }],
    ['', '/** @type {{a?: 1}} */\nexport default {};', {}, 'tool.config.js'],
    ['computedMember', 'class A { m() {\n/** @type {1} */\nthis[Symbol.toStringTag] = 1; } }'],
    ['', 'const k = Symbol();\nclass A { [k] = 1; m() {\n/** @type {1} */\nthis[k] = 1; } }'],
    ['', 'class A { m(k) {\n/** @type {1} */\nthis[k] = 1; } }'],
    ['listedClass', '/** A. */\nclass A {}\nclass B {}\nmodule.exports = { C: A, B };', EMITTING],
    ['', '/** A. */\nclass A {}\nmodule.exports = { A };'],
    ['', '/** A. */\nfunction f() {}\nmodule.exports = { f };', EMITTING],
    ['privateExport', 'function f() {}\n/** @private */\nf.a = 1;\nmodule.exports = f;'],
    ['', 'function f() {}\n/** @private */\nf.a = 1;\nexports.g = 1;'],
    ['', 'function f() {}\n/** @private */\nexports.f = f;'],
    ['', '/** @private */\nexports.a = 1;', { 'jsconfig.json': config() }],
    ['genericModule', "/** @type {import('./b.js')} */\nlet a;", { 'b.js': `${GENERIC}/** @typedef {1} P */` }],
    ['', "/** @type {import('./b.js')<1>} */\nlet a;", { 'b.js': GENERIC }],
    [
      'constructorFunction bareMember constructorAsType',
      'function A() {}\n/** @type {1} */\nA.prototype.a;\n/** @type {A} */\nlet a;',
    ],
    ['invalidIndexKey', '/** @type {{[key: string | Date]: 1}} */\nlet a;'],
    ['', '/** @type {{[key: string | symbol]: 1, [key: `a${number}`]: 1}} */\nlet a;'],
    ['valueAsType', '/** @type {globalThis.parseInt} */\nlet a;'],
    ['', '/** @type {[globalThis.Date, globalThis.Elsewhere]} */\nlet a;'],
    [
      'valueAsType',
      "/** @type {import('./b.js').C} */\nlet a;",
      { 'b.js': "exports.C = require('./c.js');", 'c.js': 'module.exports = class {};' },
    ],
    ['undefined', '/** @type {Thing} */\nlet a;', { 'test.js': 'export class Thing {}' }],
    ['undefined', '/** @type {Thing} */\nlet a;', { 'demo/build/b.js': 'export class Thing {}' }],
  ];
  for (const [ids, code, files, name] of CASES) {
    it(`are ${ids || 'none'} for ${JSON.stringify(code)}`, () =>
      assert.equal(
        lint(code, files, name)
          .map(({ messageId }) => messageId)
          .join(' '),
        ids,
      ));
  }

  const SUGGESTED = [
    ['class A {}\n/** @type {1 | undefined} */\nA.a = undefined;', 'A.a = /** @type {1 | undefined} */ (undefined);'],
    ['/** @implements {!Absent} */\nclass A {}', '{Absent}'],
    ['/** @template T extends Absent */\nfunction f() {}', '@template {Absent} T'],
    ['/** @type {{[key: any]: 1}} */\nlet a;', '{[key: string]: 1}'],
    ['/** @typedef {1} */\nconst other = 2;', '/** @typedef {1} other */'],
    ['class A {\n/** @readOnly */\na = 1;\nm() { this.a++; } }', '/** @readonly */'],
  ];
  for (const [code, text] of SUGGESTED) {
    it(`only suggest a change of ${JSON.stringify(code)}`, () => {
      const [{ fix, suggestions }] = lint(code);
      assert.equal(fix, undefined);
      assert.ok(applyFix(code, suggestions[0].fix).includes(text));
    });
  }
});
