import { doc } from '../helpers/lint.js';
import { testEmission } from '../helpers/test-emission.js';

const ANY = "JSON.parse('0')";
const FILES = {
  'shapes.js': `/** @module shapes */\n${doc('@typedef {{r: number}} Circle')}export class Line { length = 0; }\nexport const UP = 1;\n`,
};
const reads = (written, meant, before = '') => ({
  files: FILES,
  code: `${before}/** @param {${written}} x */\nexport function f(x) {}`,
  emits: `export function f(x: ${meant}): void;`,
});
const above = (lines, code, emits) => ({ code: doc(...lines) + code, emits });

testEmission(
  'types after --fix',
  { preset: 'declarations' },
  {
    'Closure functions': reads(
      'function(this:Date, string=, ...number): ?',
      '(this: Date, a?: string, ...b: number[]) => any',
    ),
    'a Closure constructor in a union': reads('function(new:Date, ?)|null', '(new (a: any) => Date) | null'),
    'a Closure function as an element': reads('Array<function(): (string|undefined)>', '(() => string | undefined)[]'),
    maps: reads('Object.<Object<K, bool>>', 'Record<string, Record<number, boolean>>', doc('@typedef {number} K')),
    'maps that refer to each other': {
      code: `${doc('@typedef {1 | Object<string, Q>} P')}${doc('@typedef {Record<string, P | Q>} Q')}\n/** @param {P} x */\nexport function f(x) {}`,
      emits: 'type P = 1 | {[key: string]: Q};\ntype Q = {[key: string]: P | Q};\nexport function f(x: P): void;',
    },
    'an enum that is a default export': {
      ...reads("import('./state.js').default", 'number'),
      files: { 'state.js': '/** @enum {number} */\nexport default { IDLE: 0, BUSY: 1 };' },
    },
    'a map with symbols for keys': reads('Object<Symbol, 1>', 'Record<symbol, 1>'),
    'a generic class that is a value': {
      code: `const Box =\n${doc('@template T')}class {\n  /** @type {T} */\n  item = ${ANY};\n};\n${doc('@param {Box} a', '@param {Box<1>} b')}export function f(a, b) {}`,
      emits: 'export function f(a: {item: any}, b: {item: 1}): void;',
    },
    'parameter lists that compilers reject': reads(
      '(a?: 1, b: [1?, 2], ...c: string) => void',
      '(a: 1 | undefined, b: [1 | undefined, 2], ...c: string[]) => void',
    ),
    'square brackets': reads('Array[{a, [b]}]', '{a: any, b?: any}[]'),
    'a trailing `?` before an operator': reads('Date? | string?[]', 'Date | null | (string | null)[]'),
    'values for parameters whose methods are called': {
      files: FILES,
      code: `import { UP } from './shapes.js';\nconst Double = class { run() {} };\n${doc('@param {Double} a', '@param {UP} b')}export function f(a, b) { a.run(); b.toFixed(); }`,
      emits: 'export function f(a: {run(): void}, b: 1): void;',
    },
    'generics without arguments': reads('[Set, promise, array<int>]', '[Set<any>, Promise<any>, number[]]'),
    'types in the place of parameters': reads('(string, Date?) => void', '(a: string, b?: Date) => void'),
    'names that TypeScript 7 copies out of a typedef': reads(
      'P',
      'Record<string, string | Function> | (() => number)',
      doc('@typedef {Object<string, String | function> | (() => Number)} P'),
    ),
    'names that it copies out of a callback and a constraint': reads(
      'P<1>',
      '(a: 1) => Function',
      doc('@template {Number} T', '@callback P', '@param {T} a', '@returns {function}'),
    ),
    'a trailing `?` in parentheses': reads('(string?)[]', '(string | null)[]'),
    'record fields': reads('{a, b: string=}', '{a: any, b?: string}'),
    'module paths': reads('module:shapes~Circle', '{r: number}'),
    'names of other files': reads('[Circle, Line, UP]', '[{r: number}, {length: number}, 1]'),
    'the constructor of a class': reads('A.constructor', 'new () => {a: number}', 'class A { a = 1; }\n'),
  },
);

testEmission(
  'ignored types after --fix',
  { preset: 'declarations' },
  {
    'inline types': {
      code: `export function /** Date */ f(/** string */ a, /** number= */ b) { return ${ANY}; }`,
      emits: 'export function f(a: string, b?: number): Date;',
    },
    'a type on @const': above(['@const {Date}'], `export const day = ${ANY};`, 'export const day: Date;'),
    'a type on @const that another file exports': {
      files: FILES,
      code: `/** @const {Circle} */\nexport const dot = ${ANY};`,
      emits: 'export const dot: {r: number};',
    },
    'a type on @private': {
      code: `export class A {\n  constructor() {\n    /** @protected {Date} */\n    this.day = ${ANY};\n  }\n}`,
      emits: 'export class A { protected day: Date; }',
    },
    'misspelled tags': above(
      ['@PARAM {1} a', '@Returns {2}'],
      `export function f(a) { return ${ANY}; }`,
      'export function f(a: 1): 2;',
    ),
    'a misspelled parameter of a callback, which stays the first': above(
      ['@callback Visit', '@Param {1} a', '@param {2} b', '@returns {void}'],
      '/** @param {Visit} visit */\nexport function f(visit) {}',
      'export type Visit = (a: 1, b: 2) => void;\nexport function f(visit: Visit): void;',
    ),
    '@template and @this below an object': above(
      ['@param {object} o', '@param {T} o.key', '@template T', '@this {Date}'],
      'export function f(o) { return this.getDay(); }',
      'export function f<T>(this: Date, o: {key: T}): number;',
    ),
    '@yields of types with a trailing `?`': above(
      ['@yields {Date?}', '@yields {1}'],
      `export function* f() { yield ${ANY}; }`,
      'export function f(): Generator<Date | null | 1, void, unknown>;',
    ),
    'a plain comment': {
      code: '/*\n * @param {1} a\n */\nexport function f(a) {}',
      emits: 'export function f(a: 1): void;',
    },
    'a type parameter of a class expression': above(
      ['@template T'],
      'export const Box = class {\n  /** @param {T} a */\n  constructor(a) {\n    this.a = a;\n  }\n};',
      'export const Box: { new <T>(a: T): { a: T } };',
    ),
    '@yields alone': above(
      ['@yields {Date}'],
      `export async function* f() { yield ${ANY}; }`,
      'export function f(): AsyncGenerator<Date, void, unknown>;',
    ),
  },
);

testEmission(
  'signatures after --fix',
  { preset: 'declarations' },
  {
    'a rest parameter': above(
      ['@param {Date} days'],
      'export function f(...days) {}',
      'export function f(...days: Date[]): void;',
    ),
    'optional before required': above(
      ['@param {1=} a', '@param {2} b'],
      'export function f(a, b) {}',
      'export function f(a: 1 | undefined, b: 2): void;',
    ),
    'async without a promise': above(
      ['@returns {1 | 2}'],
      `export async function f() { return ${ANY}; }`,
      'export function f(): Promise<1 | 2>;',
    ),
    'keys without a root': above(
      ['@param {1} o.a', '@param {2} [o.b]'],
      'export function f(o) {}',
      'export function f(o: {a: 1, b?: 2}): void;',
    ),
    'keys as parameters': above(
      ['@param {1} a', '@param {2} b'],
      'export function f({ a, b }) {}',
      'export function f(o: {a: 1, b: 2}): void;',
    ),
    'keys that the code does without': above(
      ['@param {1} a', '@param {number} b'],
      'export function f({ a, b = 2 } = { a: 1 }) {}',
      'export function f(o?: {a: 1, b?: number}): void;',
    ),
    'keys that are not identifiers': above(
      [
        '@param {object} o',
        '@param {1} o.aria-label The label of the element.',
        '@param {2} [o.0]',
        '@param {string | number | boolean | null} o."a rather long key"',
      ],
      'export function f(o) {}',
      "export function f(o: {'aria-label': 1, 0?: 2, 'a rather long key': string | number | boolean | null}): void;",
    ),
    'defaults that are not expressions': above(
      ['@param {string} [a=./out]', '@param {number} [b=10 px]'],
      'export function f(a, b) {}',
      'export function f(a?: string, b?: number): void;',
    ),
    'an assertion in a variable': above(
      ['@param {unknown} a', '@returns {asserts a is string}'],
      'const check = (a) => {};\n/** @param {unknown} a */\nexport function f(a) { check(a); return a; }',
      'export function f(a: unknown): string;',
    ),
    'a constraint after the name': above(
      ['@template T extends Date', '@param {T} a'],
      'export function f(a) {}',
      'export function f<T extends Date>(a: T): void;',
    ),
  },
);
