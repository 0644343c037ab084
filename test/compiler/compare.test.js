import assert from 'node:assert/strict';
import path from 'node:path';
import ts from 'typescript';
import { compareModules } from '../../src/compiler/compare/compare-modules.js';
import { differencesOf } from '../../src/compiler/compare/differences.js';
import { filePairsOf, loadSideBySide } from '../../src/compiler/compare/side-by-side.js';
import { createProject } from '../helpers/project.js';

/** Each case has old and new declarations: of one file, or of several by name. */
const SAME = {
  'named exports and one object': [
    'export function f(a: string): void; export const n: number;',
    'declare function f(b: string): void; declare const _exports: { f: typeof f; n: number }; export = _exports;',
  ],
  'a namespace and an object': [
    'declare namespace _default { export function f(): 1; export let size: number; } export default _default;',
    'declare const _default: { f(): 1; readonly size: number }; export default _default;',
  ],
  'a function with properties': [
    'export = f; declare function f(): void; declare namespace f { export { T, n }; } type T = 1; declare const n: 2;',
    'declare const _exports: (() => void) & { n: 2 }; export = _exports; export type T = 1;',
  ],
  'an alias and its body': [
    'type Id = string | number; export function f(a: Id[]): { id: Id }; export {};',
    'export const f: (a: Array<number | string>) => { id: number | string };',
  ],
  'optional parts with and without undefined': [
    'export function f(a?: string | undefined, b?: { c?: 1 | undefined }): void;',
    'export function f(a?: string, b?: { c?: 1 }): void;',
  ],
  'renamed type parameters': [
    'export function f<A, B extends A = A>(a: A, b: B): B; export type K<T> = T extends (infer U)[] ? U : keyof T;',
    'export function f<X extends unknown, Y extends X = X>(a: X, b: Y): Y; export type K<S> = S extends (infer V)[] ? V : keyof S;',
  ],
  'recursive types': [
    'export type Tree = { next?: Tree; all: Tree[] }; export class Box<T> { private x; wider(): Box<T[]>; self(): this }',
    'type Node = { next?: Node; all: Node[] }; export type Tree = Node; export class Box<U> { private x; wider(): Box<U[]>; self(): this }',
  ],
  'a type that never repeats': [
    'type A<T> = { next: A<T[]> }; export const a: A<1>; export {};',
    'type B<T> = { next: B<T[]> }; export const a: B<1>; export {};',
  ],
  'overloads in another order': [
    'export function f(a: 1): 1; export function f(a: 2): 2;',
    'export const f: { (a: 2): 2; (a: 1): 1 };',
  ],
  'accessors and properties': [
    'export class A { get a(): 1; get b(): 2; set b(value: 2); m(): void }',
    'export class A { readonly a: 1; b: 2; m: () => void }',
  ],
  'a mapped type and its result': [
    'export const a: Readonly<Record<"x" | "y", 1>>; export type M<T> = { [K in keyof T]?: T[K] };',
    'export const a: { readonly x: 1; readonly y: 1 }; export type M<U> = { [P in keyof U]?: U[P] };',
  ],
  'a tuple of parameters': [
    'export function f(a: 1, b?: 2): [x: 1, y: 2];',
    'export function f(this: any, ...args: [c: 1, d?: 2]): [1, 2];',
  ],
  'padded object literals': [
    'export function f(): { a: 1; b?: undefined } | { b: 2; a?: undefined };',
    'export function f(): { b: 2 } | { a: 1 };',
  ],
  'what is private': [
    'export class A { private a; _b: 1; #private; private constructor(); }',
    'export class A { private c; _b: 2; private constructor(a: 1); }',
  ],
  'unique symbols and templates': [
    'export const key: unique symbol; export type T = { [key]: `a${number}`; [Symbol.iterator](): 1 };',
    'export declare const key: unique symbol; export type T = { [Symbol.iterator]: () => 1; [key]: `a${number}` };',
  ],
  'a class under a made-up name': [
    'export { A_1 as A }; declare class A_1 { private x; static make(): A_1 }',
    'export declare class A { private x; static make(): A }',
  ],
  'a name that does not resolve, which is an error instead': ['export const a: 1[];', 'export const a: Gone[];'],
  'a constraint that does not resolve': [
    'export function f<T extends Gone.Reader>(a: T extends Gone.Reader ? 1 : 2): T;',
    'export function f<T extends string>(a: T extends string ? 1 : 2): T;',
  ],
  'an export that does not parse': [
    'declare const a: 1; export { a as module.exports };',
    'declare const a: 1; export {};',
  ],
  'a class in a namespace and in an object': [
    'export class A {} export namespace all { export { A }; }',
    'export class A {} export const all: { A: typeof A };',
  ],
  'the internal names of a symbol': ['export const a: { "__@key@1": 1 };', 'export const a: { "\uFFFD@key@2": 1 };'],
  globals: ['declare function f(a: 1): void; type T = 1;', 'type T = 1; declare function f(a: T): void;'],
};

/** `!` marks a difference that breaks a consumer. */
const DIFFERENT = {
  'a lost export': ['export const a: 1, b: 2;', 'export const a: 1;', '! `b` is lost as an export: b: 2 → '],
  'a lost type': ['export type T = 1; export {};', 'export {};', '! `T` is lost as a type: type T = 1 → '],
  'a lost global': ['declare const lone: 1;', '', '! `lone` loses a global: lone: 1 → '],
  'a class that is exported as a value only': [
    'export class A {}',
    'declare class A {} declare const _exports: { A: typeof A }; export = _exports;',
    '! `A` is lost as a type: class A → ',
  ],
  'a class that has become a function': [
    'export function A(): void; export class A { m(): 1; n(): 2 }',
    'export function A(): void;',
    '! `A` is a function, and no longer a class: class A → (): void',
  ],
  'a lost member': ['export class A { m(): 1 }', 'export class A {}', '! `A#m` is lost as a member: m: () => 1 → '],
  'a new member': ['export class A {}', 'export class A { static n: 1 }', '`A.n` is new as a member:  → n: 1'],
  'a lost overload': [
    'export function f(a: 1): 1; export function f(a: 2): 2;',
    'export function f(a: 2): 2;',
    '! `f` loses an overload: (a: 1): 1 → ',
  ],
  'overloads that have become one signature': [
    'export function f(a: 1): 0; export function f(a: 2): 0;',
    'export function f(a: number): 0;',
    '`f` has other overloads: (a: 1): 0; (a: 2): 0 → (a: number): 0',
  ],
  'a lost parameter': [
    'export function f(a: 1, ...rest: 2[]): void;',
    'export function f(a: 1): void;',
    '! `f` loses the parameter `rest`: ...rest: 2[] → ',
  ],
  'a new optional parameter': [
    'export function f(): 1;',
    'export function f(a?: any): 1;',
    '`f` gains the parameter `a`:  → a?: any',
  ],
  'a parameter that is now required': [
    'export function f(a?: any): 1;',
    'export function f(a: any): 1;',
    '! `f` has another modifier in the parameter `a`: a?: any → a: any',
  ],
  'a wider parameter': [
    'export function f(a: 1): 1;',
    'export function f(a: 1 | 2): 1;',
    '`f` has another type in the parameter `a`: 1 → 1 | 2',
  ],
  'a wider parameter of a callback': [
    'export function f(done: (a: 1) => void): 1;',
    'export function f(done: (a: number) => void): 1;',
    '! `f` has another type in the parameter `a` of the parameter `done`: 1 → number',
  ],
  'a narrower result, deep down': [
    'export function f(): Promise<{ a: 0; b: string[] }>;',
    'export function f(): Promise<{ a: 0; b: "x"[] }>;',
    '`f` has another type in the element type of the member `b` of the type argument of the result: string → "x"',
  ],
  'a type in place of any': ['export const a: any;', 'export const a: 1;', '! `a` has another type: any → 1'],
  'a part of a long union': [
    'export type T = "a" | "b" | "c" | "d" | "e";',
    'export type T = "a" | "b" | "c" | "d" | "f";',
    '! `T` has another type: "e" | … → "f" | …',
  ],
  'a function type that is now Function': [
    'export const a: { f: () => 1 };',
    'export const a: { f: Function };',
    '! `a.f` has another type: () => 1 → Function',
  ],
  'a lost modifier': [
    'export class A { protected m(): 1 }',
    'export class A { m(): 1 }',
    '`A#m` loses a modifier: protected → ',
  ],
  'a lost setter': [
    'export class A { a: 1 }',
    'export class A { get a(): 1 }',
    '! `A#a` gains a modifier:  → readonly',
  ],
  'a narrower setter': [
    'export class A { get a(): 1; set a(value: 1 | 2) }',
    'export class A { a: 1 }',
    '! `A#a` has another type in the parameter `value`: 1 | 2 → 1',
  ],
  'a property that is now optional': [
    'export type T = { a: any };',
    'export type T = { a?: any };',
    '! `T.a` has another modifier: a: any → a?: any',
  ],
  'a lost predicate': [
    'export function f(a: unknown): a is 1;',
    'export function f(a: unknown): boolean;',
    '! `f` has another type in the result: a is 1 → boolean',
  ],
  'swapped type parameters': [
    'export function f<A, B>(a: A, b: B): A;',
    'export function f<A, B>(a: A, b: B): B;',
    '! `f` has another type in the result: A → B',
  ],
  'a lost type parameter': [
    'export class A<T> { a: T }',
    'export class A { a: any }',
    '! `A` has other type parameters: <T> → <>',
  ],
  'a new constraint': [
    'export type T<A> = A[];',
    'export type T<A extends string> = A[];',
    '! `T` has another type in the constraint of A: unknown → string',
  ],
  'a lost default': ['export type T<A = 1> = A[];', 'export type T<A> = A[];', '! `T` loses a default: A = 1 → '],
  'a lost index signature': [
    'export const a: { [key: string]: 1 };',
    'export const a: {};',
    '! `a` loses an index signature: [string]: 1 → ',
  ],
  'a type in a namespace': [
    'export namespace a.b { type T = 1; }',
    'export namespace a.b { type T = 2; }',
    '! `a.b.T` has another type: 1 → 2',
  ],
  'another type of the same name': [
    'declare class Date { a: 1 } export const a: Date; export {};',
    'export const a: Date;',
    '! `a` has another type: Date, from a.d.ts → Date, from lib.es5.d.ts',
  ],
  'a member of the default export': [
    'declare const _default: { a: 1 }; export default _default;',
    'declare const _default: {}; export default _default;',
    '! `default.a` is lost as a member: a: 1 → ',
  ],
  'a former class, and not the file that passes it on': [
    { a: 'export class A {}', index: 'export const B: typeof import("./a.js").A;' },
    { a: 'export function A(): void;', index: 'export const B: () => void;' },
    '! `A` is a function, and no longer a class: class A → (): void',
  ],
  'the whole export': [
    'declare function _exports(a: 1): void; export = _exports;',
    'declare const _exports: (a: any) => void; export = _exports;',
    '`module.exports` has another type in the parameter `a`: 1 → any',
  ],
  'a lost base class, and not each member of it': [
    'export class B { a: 1; b: 2; static c: 3 } export class A extends B {}',
    'export class B { a: 1; b: 2; static c: 3 } export class A {}',
    '! `A` loses a base class: B → ',
  ],
  'an alias, and not its users': [
    'export type T = "a" | "b"; export type U = T | null; export function f(a?: T[], b?: Record<T, 1>): { c: U };',
    'export type T = string; export type U = T | null; export function f(a?: T[], b?: Record<T, 1>): { c: U };',
    '! `T` has another type: "a" | "b" → string',
  ],
  'a member, and not the subclass, the users or the index file': [
    {
      a: 'export class A { m(): 1 }',
      index: 'import { A } from "./a.js"; export { A }; export class B extends A { a: A; r: ReturnType<A["m"]> }',
    },
    {
      a: 'export class A { m(): 2 }',
      index: 'import { A } from "./a.js"; export { A }; export class B extends A { a: A; r: ReturnType<A["m"]> }',
    },
    '! `A#m` has another type in the result: 1 → 2',
  ],
  'an export, and not the file that passes it on': [
    { a: 'export function f(a: 1): void; export const g: 1;', index: 'export * from "./a.js";' },
    { a: 'export function f(a: 1): void;', index: 'export * from "./a.js";' },
    '! `g` is lost as an export: g: 1 → ',
  ],
  'a type, and not the file that passes it on': [
    { a: 'export type T = 1; export {};', index: 'export * from "./a.js";' },
    { a: 'export {};', index: 'export * from "./a.js";' },
    '! `T` is lost as a type: type T = 1 → ',
  ],
  'a class that is not exported, where it is used': [
    'declare class Local { a: 1 } export function f(): Local; export function g(): Local[]; export {};',
    'declare class Local { a: 2 } export function f(): Local; export function g(): Local[]; export {};',
    '! `Local#a` has another type: 1 → 2',
  ],
};

describe('the comparison of declarations', () => {
  const cases = Object.entries({ ...SAME, ...DIFFERENT });
  let found;

  before(() => {
    const filesOf = (side) =>
      cases.flatMap(([, texts], index) =>
        Object.entries(typeof texts[side] === 'string' ? { a: texts[side] } : texts[side]).map(([name, text]) => [
          `${index}/${name}.js`,
          text,
        ]),
      );
    const root = createProject(Object.fromEntries(filesOf(0).map(([name]) => [name, ''])));
    const sides = [0, 1].map((side) => new Map(filesOf(side).map(([name, text]) => [path.join(root, name), text])));
    const loaded = loadSideBySide(
      sides,
      [],
      { module: ts.ModuleKind.Preserve, lib: ['lib.es2020.d.ts'], types: [] },
      root,
    );
    const differences = differencesOf(compareModules(loaded.checker, filePairsOf(loaded, 1), loaded.sourceOf));
    found = (index) =>
      differences
        .filter(({ source }) => path.dirname(source) === path.join(root, `${index}`))
        .map(
          ({ name, text, before = '', after = '', isBreaking }) =>
            `${isBreaking ? '! ' : ''}\`${name}\` ${text}: ${before} → ${after}`,
        );
  });

  for (const [index, [title, [, , expected]]] of cases.entries()) {
    it(`${expected ? 'finds' : 'sees no difference in'} ${title}`, () => {
      assert.deepEqual(found(index), expected ? [expected] : []);
    });
  }
});
