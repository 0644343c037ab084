import { doc } from '../helpers/lint.js';
import { testEmission } from '../helpers/test-emission.js';

const ANY = "JSON.parse('0')";
const joined = (...blocks) => `${blocks.map((block) => block.trimEnd()).join('')}\n`;
const byId = ['Finds by id.', '@param {number} id The id.', '@returns {Date} The day.'];
const byName = ['Finds by name.', '@param {string} name The name.', '@param {boolean} [exact]', '@returns {Date[]}'];
const overload = (...lines) => doc('@overload', ...lines);
const FIND = 'find(id: number): Date; find(name: string, exact?: boolean): Date[];';
const FIND_FUNCTION = FIND.replaceAll('find', 'export function find');

testEmission(
  'overloads after --fix',
  { preset: 'declarations' },
  {
    'run-together blocks on a function': {
      code: `${joined(doc(...byId), doc(...byName))}export function find(key, exact) { return ${ANY}; }`,
      emits: FIND_FUNCTION,
    },
    'run-together blocks on a method that reads arguments': {
      code: `export class A {\n${joined(doc(...byId), doc(...byName))}find() { return arguments[0]; }\n}`,
      emits: `export class A { ${FIND} }`,
    },
    'run-together blocks on a rest parameter': {
      code: `${joined(doc(...byId), doc(...byName))}export function find(...args) { return ${ANY}; }`,
      emits: FIND_FUNCTION,
    },
    'run-together blocks on a constructor': {
      code: `export class A {\n${joined(doc('Empty.'), doc('@param {number} size'))}constructor(size) {}\n}`,
      emits: 'export class A { constructor(); constructor(size: number); }',
    },
    'run-together blocks of one line, with nameless parameters': {
      code: '/** @param {number} *//** Two. @param {string} @param {Date} */\nexport function f(a, b) {}',
      emits: 'export function f(a: number): void; export function f(a: string, b: Date): void;',
    },
    'run-together blocks on an async function': {
      code: `${joined(doc('@returns {Promise<1>}'), doc('@param {2} a', '@returns {Promise<2>}'))}export async function f(a) { return ${ANY}; }`,
      emits: 'export function f(): Promise<1>; export function f(a: 2): Promise<2>;',
    },
    'run-together blocks with templates, nested parameters and a tag in between': {
      code: `${joined(
        doc('@param {T} a', '@template T', '@throws {Error}', '@returns {T}'),
        doc('@param {object} a', '@param {number} a.size', '@param {() => void} done', '@returns {a is {size: 1}}'),
      )}export function f(a, done) { return ${ANY}; }`,
      emits: 'export function f<T>(a: T): T; export function f(a: {size: number}, done: () => void): a is {size: 1};',
    },
    'several `@type` tags': {
      code: `${doc('Finds.', '@type {(id: number) => Date}', '@type {function(string, boolean=): Date[]} By name.', '@since 2')}export function find(key, exact) { return ${ANY}; }`,
      emits: FIND_FUNCTION,
    },
    'types in consecutive blocks': {
      code: `/** @type {<T extends string>(a: T) => T} */\n/** @type {() => void} */\nexport function f(a) { return ${ANY}; }`,
      emits: 'export function f<T extends string>(a: T): T; export function f(): void;',
    },
    'call signatures in the type of a declaration': {
      code: `/** @type {{(id: number): Date, (name: string, exact?: boolean): Date[]}} */\nexport function find(key, exact) { return ${ANY}; }`,
      emits: FIND_FUNCTION,
    },
    'several `@type` tags on an arrow function': {
      code: `${doc('@type {() => 1}', '@type {(a: 2) => 2}')}export const f = () => ${ANY};`,
      emits: 'export const f: (() => 1) & ((a: 2) => 2);',
    },
    'overloads without return types or an implementation': {
      code: `${overload('@param {number} a')}${overload('@param {string} a', '@param {1} b')}export function f(a, b = 1) {}`,
      emits: 'export function f(a: number): void; export function f(a: string, b: 1): void;',
    },
    'an implementation that only has words': {
      code: `${overload(...byId.slice(1))}${overload(...byName.slice(1))}${doc('Finds.', '@param key The key.')}export function find(key, exact) { return ${ANY}; }`,
      emits: FIND_FUNCTION,
    },
    '@this, and @returns before @param': {
      code: `${overload('@returns {1}', '@param {1} a', '@this {Date}')}${overload('@returns {2}')}${doc('@param {1} [a]', '@returns {1 | 2}')}export function f(a) { return 1; }`,
      emits: 'export function f(this: Date, a: 1): 1; export function f(): 2;',
    },
  },
);
