import { doc } from '../helpers/lint.js';
import { testEmission } from '../helpers/test-emission.js';

const takes = (type) => `/** @param {${type}} x */\nexport function f(x) {}\n`;
const BASE = doc('@typedef {{id: number}} Base');
/** A case in which `P` must come out as `type`. */
const defines = (type, lines, before = '', use = 'P') => ({
  code: before + doc(...lines) + takes(use),
  emits: `export function f(x: ${type}): void;`,
});

testEmission(
  'typedefs after --fix',
  { preset: 'declarations' },
  {
    'a name taken from a variable': {
      code: `${doc('@typedef {string}')}var P;\n${takes('P')}`,
      emits: 'export function f(x: string): void;',
    },
    'a callback named by the code': {
      code: `${doc('@callback', '@param {1} a', '@returns {2}')}var P;\n${takes('P')}`,
      emits: 'export function f(x: (a: 1) => 2): void;',
    },
    'inner names that use each other': defines(
      '{next: string}[]',
      ['@typedef {{next: A#key}} A~node'],
      doc('@typedef {string} A#key'),
      'A~node[]',
    ),
    'a Closure path to another file': {
      files: { 'cell.js': `${doc('@typedef {{row: number}} Cell')}export {};` },
      code: takes('?./cell.Cell'),
      emits: 'export function f(x: {row: number} | null): void;',
    },
    'a type after the name': defines('string[]', ['@typedef P {string[]} Words.']),
    'type parameters in the name': defines('Map<1, 2>', ['@typedef {Map<K, V>} P<K, V>'], '', 'P<1, 2>'),
    'a late type parameter of a function in a `@type`': defines(
      '(a: 1) => 2',
      ['@typedef P', '@template T', '@type {function}', '@param {T} a', '@returns {2}'],
      '',
      'P<1>',
    ),
    'a late type parameter of a typedef with only a signature': {
      code: `${doc('@typedef P', '@template T', '@param {T} a', '@returns {2}')}\n${takes('P<1>')}`,
      emits: 'export function f(x: (a: 1) => 2): void;',
    },
    'a callback with a type': defines('(a: 1) => 2', ['@callback {Function} P', '@param {1} a', '@returns {2}']),
    'a function typedef with tags': defines('(a: 1) => 2', [
      '@typedef {Function} P',
      '@param {1} a',
      '@see b',
      '@returns {2}',
    ]),
    'a function typedef in two tags': defines('(a: 1) => 2', [
      '@typedef P',
      '@type {function}',
      '@param {1} a',
      '@returns {2}',
    ]),
    'a typedef of nothing but a signature': defines('(a: 1) => 2', ['@typedef P', '@param {1} a', '@returns {2}']),
    'parameters among properties': defines('{a: 1, b: 2, c: 3}', [
      '@typedef {object} P',
      '@property {1} a',
      '@param {2} b',
      '@property {3} c',
    ]),
    'tags that cut the properties': defines('{a: 1, b?: 2}', [
      '@typedef {object} P',
      '@since 1',
      '@property {1} a',
      '@see b',
      '@property {2} [b]',
    ]),
    'a type that a tag cuts off': defines('string', ['@typedef P', '@see b', '@type {string}']),
    'properties above the typedef': defines('{a: 1}', ['@property {1} a', '@typedef {object} P']),
    'a template after the properties': defines(
      '{a: 1}',
      ['@typedef {object} P', '@property {T} a', '@template T'],
      '',
      'P<1>',
    ),
    'a template inside a callback': defines(
      '(a: 1) => 1',
      ['@callback P', '@param {T} a', '@template T', '@returns {T}'],
      '',
      'P<1>',
    ),
    'a callback with @this': defines('(this: Date, a: 1) => 2', [
      '@callback P',
      '@param {1} a',
      '@this {Date} The day.',
      '@returns {2}',
    ]),
    'several generic typedefs in one block': defines(
      '[Set<1>, 2[], string]',
      ['@template T', '@typedef {Set<T>} A', '', '@template T', '@typedef {T[]} B', '@typedef {string} C'],
      '',
      '[A<1>, B<2>, C]',
    ),
    'a template that the function uses too': {
      code: `${doc('Wraps.', '@template T', '@typedef {T[]} List', '@param {T} x', '@returns {List<T>}')}export function f(x) { return [x]; }`,
      emits: 'export function f<T>(x: T): T[];',
    },
    'a base with properties': defines(
      '{id: number} & {a?: {b: 2}}',
      ['@typedef {Base} P', '@property {object} [a] Words.', '@property {2} a.b'],
      BASE,
    ),
    'a union with many properties': defines(
      '(Date | {id: number}) & {theFirstOfTheKeys: string, theSecondOfTheKeys: number, theThirdOfTheKeys: boolean}',
      [
        '@typedef {Date | Base} P',
        '@property {string} theFirstOfTheKeys',
        '@property {number} theSecondOfTheKeys',
        '@property {boolean} theThirdOfTheKeys',
      ],
      BASE,
    ),
    'two bases': defines(
      '{id: number} & Date & {a: 1}',
      ['@typedef {Object} P', '@extends Base', '@augments {Date}', '@property {1} a'],
      BASE,
    ),
    'a non-null object': defines('{a: 1}', ['@typedef {!Object} P', '@property {1} a']),
    'an array of objects': defines('{a: 1}[]', ['@typedef {Object[]} P', '@property {1} a']),
    'quoted and numeric keys': defines('{"a b": 1, 404?: 2}', [
      '@typedef {object} P',
      '@property {1} "a b" Words.',
      '@property {2} [404]',
    ]),
    'a question mark on a key': defines('{a?: 1}', ['@typedef {object} P', '@property {1} a?']),
    'nested keys away from their parent': defines('{a: {b: 1}, c: 2}', [
      '@typedef {object} P',
      '@property {object} a',
      '@property {2} c',
      '@property {1} a.b',
    ]),
    'keys of array elements': defines('{a: {b: 1}[]}', [
      '@typedef {object} P',
      '@property {object[]} a',
      '@property {1} a[].b',
    ]),
    'an enum': {
      code: `${doc('@enum {string}')}const E = { A: 'a' };\n${takes('E')}`,
      emits: 'export function f(x: string): void;',
    },
  },
);
