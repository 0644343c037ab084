// Holds the versions that each report names against the compilers: with one version chosen, the report is made exactly
// if that version rejects the file, or emits a declaration file that is invalid or not what was meant.
import assert from 'node:assert/strict';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import plugin from '../../src/index.js';
import { emitDeclarations, VERSIONS } from '../helpers/compilers.js';
import { readExportedTypes } from '../helpers/exported-types.js';
import { doc, linterFor } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';

const RULES = { 'portable-types': ['error'], 'check-signatures': ['error'] };
const ANY = "JSON.parse('0')";
const SIBLING = `${doc('@typedef {{r: number}} Circle')}export const UP = 1;\nexport class Line { static run() {} }`;

// A case is its code and, where a compiler may misread it without an error, the declarations that were meant.
const takes = (type, meant, before = '') => [
  `${before}/** @param {${type}} x */\nexport function f(x) {}`,
  meant && `export function f(x: ${meant}): void;`,
];
const aliases = (type, meant) => takes('P', meant, doc(`@typedef {${type}} P`));
const above = (lines, code, meant) => [doc(...lines) + code, meant];
const member = (lines, code, base = '') => [`export class A ${base} {\n${doc(...lines)}${code}\n}`];
const callback = (...lines) => takes('P', undefined, doc('@callback P', ...lines, '@returns {void}'));
const calls = (type, before) => [`${before}\n/** @param {${type}} a */\nexport function f(a) { a.toString(); }`];

/** A version that reads the syntax gets another report about the same type. */
const STAND_INS = { closureFunction: 'missingResult' };

const CASES = {
  closureFunction: ['function(1): 2', 'function(1)', 'function(1)=', 'function(new:Date)', 'function(a: 1): 2'].map(
    (type) => takes(type),
  ),
  unknownMark: ['?', 'Set<?>', '[?]', '{a: ?; b: 1}'].map((type) => takes(type)),
  objectMap: [
    aliases('Object<string, 1>', 'Record<string, 1>'),
    aliases('Object<String, 1>', 'Record<string, 1>'),
    takes('Object<String, 1>', 'Record<string, 1>'),
    takes('Object<K, 1>', 'Record<string, 1>', doc('@typedef {string} K')),
    takes('Object<Symbol, 1>', 'Record<symbol, 1>'),
    takes('Object<*, 1>', 'Record<string, 1>'),
    takes('Object<1>', 'Record<string, 1>'),
    takes("Object<'a', 1>", '{a: 1}'),
    takes('object<string, 1>'),
  ],
  circularAlias: [
    '1 | P[]',
    '1 | [P]',
    '1 | Promise<P>',
    '1 | Record<string, P>',
    '1 | Record<string, P[]>',
    '1 | P',
  ].map((type) => aliases(type)),
  circularQuery: [
    calls('typeof b', 'export const b = 1;'),
    calls('typeof UP', "import { UP } from './sibling.js';"),
    calls('typeof Line', "import { Line } from './sibling.js';"),
    calls('typeof Math', ''),
    calls('typeof B', 'export class B {}'),
    calls('typeof parseInt', ''),
  ],
  copiedName: [aliases('String', 'string'), aliases('function', 'Function')],
  valueAsType: [
    takes('UP', '1', 'const UP = 1;\n'),
    takes("import('./sibling.js').UP", '1'),
    takes('B', '{b: number}', 'const B = class { b = 1; };\n'),
    takes('globalThis'),
  ],
  constructorAsType: [['function A() { this.a = 1; }\n/** @type {A} */\nlet a;\nexport {};', undefined, 2749]],
  impliedRest: [
    above(
      ['@param {1} a'],
      'export function f(a) { return arguments[1]; }',
      'export function f(a: 1, ...b: any[]): any;',
    ),
  ],
  predicateOfOtherType: ['1 | string', 'string', 'string | number']
    .map((type) => above([`@param {${type}} a`, '@returns {a is string}'], 'export function f(a) { return true; }'))
    .concat([above(['@param {string} a', '@returns {a is string | number}'], 'export function f(a) { return true; }')]),
  extendsValue: ['const B = class {};', 'class B {}'].map((base) => [
    `${base}\n/** @extends B */\nexport class A extends B {}`,
  ]),
  valueAsBase: [['const B = class {};\n/** @extends {B} */\nexport class A extends B {}']],
  strayThis: [
    ['class A {}\n/** @param {this} a */\nA.prototype.m = function (a) {};\nexport {};', undefined, 2526],
    ['function A() {\n/** @type {this[]} */\nthis.a = [];\n}\nexport {};', undefined, 2526],
    member(['@returns {this}'], `static m() { return ${ANY}; }`),
    above(['@returns {this}'], `export function f() { return ${ANY}; }`),
  ],
  typeofType: [takes('typeof string'), takes("typeof import('./sibling.js').Circle")],
  missingArguments: [takes('Array'), takes('Map')],
  fieldWithoutType: [takes('{a}')],
  innerOptional: [takes('{a: 1=}'), takes('Map<1=, 2>')],
  markBeforeOperator: [takes('Date? | 1'), takes('Date?[]')],
  squareBrackets: [takes('Array[string]'), takes('number[2]')],
  computedKey: [takes('{[a]: 1}')],
  literalIndexKey: [takes("{[k: 'a']: 1}")],
  repeatedKey: [takes('{a: 1, a: 1}')],
  reservedParameter: [takes('(default: 1) => 2')],
  restNotArray: [
    above(['@param {1} a'], 'export function f(...a) {}'),
    ['export function f(/** @type {...1} */ ...a) {}'],
  ],
  optionalRest: [above(['@param {...1} [a]'], 'export function f(...a) {}')],
  variadicInTags: [callback('@param {...1} a')],
  variadicThroughArguments: [
    above(
      ['@param {...1} a'],
      'export function f() { return arguments.length; }',
      'export function f(...a: 1[]): number;',
    ),
  ],
  optionalBeforeRequired: [
    takes('(a?: 1, b: 2) => void'),
    takes('[1?, 2]'),
    above(['@param {1} [a]', '@param {2} b'], 'export function f(a, b) {}'),
    callback('@param {1} [a]', '@param {2} b'),
  ],
  optionalInSetter: [member(['@param {1} [a]'], 'set v(a) {}'), member(['@param {1=} a'], 'set v(a) {}')],
  parentIsArray: [
    above(
      ['@param {object[]} o', '@param {1} o[].a'],
      'export function f(o) {}',
      'export function f(o: {a: 1}[]): void;',
    ),
  ],
  unreadableNestedKey: [
    above(
      ['@param {object} o', '@param {1} o.a-b'],
      'export function f(o) {}',
      "export function f(o: {'a-b': 1}): void;",
    ),
  ],
  untypedKey: [above(['@param {object} o', '@param [o.a]'], 'export function f(o) { return o.a; }')],
  repeatedNestedKey: [above(['@param {object} o', '@param {1} o.a', '@param {1} o.a'], 'export function f(o) {}')],
  invalidParameterName: [callback('@param {1} arguments'), callback('@param {1} default'), callback('@param {1} a-b')],
  defaultIsNoExpression: ['./out', 'a b', '0644', 'a.b', 'static'].map((value) =>
    above([`@param {*} [a=${value}]`], 'export function f(a) {}'),
  ),
  asyncWithoutPromise: [
    above(['@returns {void}'], 'export async function f() {}'),
    above(['@type {() => void}'], 'export const f = async () => {};'),
    above(['@type {() => number | Promise<number>}'], 'export const f = async () => 1;'),
    above(['@type {() => number}'], 'export const f = async () => 1;'),
  ],
  assertionOnVariable: [
    member(['@param {*} a', '@returns {asserts a}'], 'f = (a) => {};\nm() { this.f(1); }'),
    above(['@param {*} a', '@returns {asserts a}'], 'const f = (a) => {};\nf(1);\nexport {};'),
  ],
  misfit: [
    above(['@implements {Date}'], 'export function f() {}'),
    member(['@readonly'], 'get v() { return 1; }'),
    member(['@readonly'], 'm() {}'),
    member(['@override'], 'constructor() { super(); }', 'extends Date'),
    member(['@override'], 'm() {}'),
    member(['@template T'], 'constructor() {}'),
    member(['@template T'], 'get v() { return 1; }'),
    member(['@this {Date}'], 'constructor() {}'),
    member(['@this {Date}'], 'get v() { return 1; }'),
    member(['@returns {A}'], 'constructor() {}'),
    member(['@param {1} a', '@returns {void}'], 'set v(a) {}'),
    member(['@private'], '#a = 1;'),
    member(['@private', '@private'], 'a = 1;'),
    member(['@private', '@protected'], 'a = 1;'),
    member(['@private'], 'get v() { return 1; }\nset v(a) {}'),
    above(['@this {Date}'], 'export const f = () => {};'),
  ],
  repeated: [
    ['export const a = [/** @type {1} @type {1} */ (1)];'],
    above(['@returns {void}', '@returns {void}'], 'export function f() {}'),
  ],
  baseNeedsArguments: [
    above(['Words.'], 'export class A extends Promise {}'),
    above(['Words.'], 'export class A extends Set {}'),
    above(['@template T'], 'class B {}\nexport class A extends B {}'),
  ],
  anonymousArgument: ['{a: 1}', '(() => void)[]', '{}', '[1, 2]'].map((type) =>
    above([`@extends {Set<${type}>}`], 'export class A extends Set {}'),
  ),
  restOfElement: [takes('(...a: string) => void'), takes('(...a: any) => void'), takes('[...number]')],
  strayVariadic: [
    above(['@returns {...number}'], 'export function f() { return [1]; }'),
    takes('P', '{a: 1[]}', doc('@typedef {object} P', '@property {...1} a')),
  ],
  staticTemplate: ['static m(a) {}', 'm(a) {}'].map((code) => [doc('@template T') + member(['@param {T} a'], code)[0]]),
  notCallable: [above(['@type {Function}'], 'export function f() {}')],
  rejectedModifier: [
    ...['export function f(a) {}', 'export default (a) => {};', 'export const f = g = (a) => {};\nvar g;'].map(
      (code) => [doc('@template const T', '@param {T} a') + code, undefined, 1277],
    ),
    above(['@template const T', '@typedef {T[]} P'], 'export {};'),
    above(
      ['@template const T', '@overload', '@param {T} a', '@returns {void}'],
      `${doc('@param {any} a')}export function f(a) {}`,
    ),
    above(['@template in T', '@param {T} a'], 'export function f(a) {}'),
    above(['@template out T'], 'export class A {}'),
    above(['@template out T', '@typedef {{a: T}} P'], 'export {};'),
    above(['@template out T', '@typedef {{a: T}} P'], `${doc('A note.')}export {};`),
    above(['@template out T', '@callback P', '@returns {T}'], 'export {};'),
  ],
  swallowed: [above(['@param {object} o', '@template T'], 'export function f(o) {}')],
};

describe('the versions of a report', () => {
  // Where a case has errors that are not its subject, its third item is the code of the one that is.
  const cases = Object.entries(CASES).flatMap(([messageId, list]) =>
    list.map(([code, meant, errorCode], index) => ({
      name: `${messageId}${index}`,
      messageId,
      code,
      meant,
      errorCode,
    })),
  );
  let root, isMisreadBy;

  before(() => {
    const files = cases.flatMap(({ name, code, meant }) => [
      [`${name}.js`, code],
      ...(meant ? [[`${name}-meant.d.ts`, `${meant}\nexport {};`]] : []),
    ]);
    root = createProject({
      'package.json': '{ "type": "module" }',
      'sibling.js': SIBLING,
      ...Object.fromEntries(files),
    });
    isMisreadBy = VERSIONS.map((version) => {
      const { outDir, errors } = emitDeclarations(version, root);
      const read = readExportedTypes(files.map(([file]) => path.join(outDir, file.replace(/\.js$/, '.d.ts'))));
      return ({ name, meant, errorCode }) => {
        const own = errors.filter(({ file }) => file === path.join(root, `${name}.js`));
        if (errorCode) return own.some(({ code }) => code === errorCode);
        if (own.length > 0) return true;
        const actual = read(path.join(outDir, `${name}.d.ts`));
        if (actual.errors.length > 0) return true;
        return Boolean(meant) && !isDeepStrictEqual(actual, read(path.join(outDir, `${name}-meant.d.ts`)));
      };
    });
  });

  for (const item of cases) {
    it(`${item.messageId}: ${item.code.replaceAll(/\s+/g, ' ')}`, () => {
      const filename = path.join(root, `${item.name}.js`);
      const isReportedFor = (version) =>
        linterFor({ rules: RULES, settings: { typescriptVersions: [version] }, cwd: root, filename })
          .verify(item.code)
          .some(({ messageId }) => messageId === item.messageId || messageId === STAND_INS[item.messageId]);
      assert.deepEqual(
        VERSIONS.filter(isReportedFor),
        VERSIONS.filter((_, index) => isMisreadBy[index](item)),
      );
    });
  }

  it('has a case for each message that names versions', () => {
    const messages = Object.keys(RULES).flatMap((rule) => Object.entries(plugin.rules[rule].meta.messages));
    // These need other options or files, so only the table of behaviours has their samples.
    const inTable = ['looseObject', 'genericModule'];
    const untested = messages.filter(
      ([id, text]) => text.includes('{{versions}}') && !CASES[id] && !inTable.includes(id),
    );
    assert.deepEqual(untested, []);
  });
});
