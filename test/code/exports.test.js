import assert from 'node:assert/strict';
import { linterFor, underlined } from '../helpers/lint.js';

const CONTEXTS = ['FunctionDeclaration', 'FunctionExpression', 'MethodDefinition', 'TSMethodSignature'];

/** Each case names its exported functions `yes` and the others `no`. */
const CASES = {
  'a declaration, but nothing in its body': ['export function yes() { function no() {} }'],
  'a name in an export list': ['function yes() {} function no() {} export { yes as other }; export { no } from "a";'],
  'a chain of aliases': ['function yes() {} const a = yes, b = a; export default b as unknown;'],
  'public members only': ['export class A { yes() {} private no() {} #no() {} static { function no() {} } }'],
  'members of an interface': ['export interface A { yes(): void } interface B { no(): void }'],
  'an exported namespace': [
    'export namespace A { export function yes() {} function no() {} } namespace B { export function no() {} }',
  ],
  '`export =`': ['function yes() {} export = yes;'],
  'objects in `module.exports`': ['const a = { yes() {} }, b = { no() {} }; module.exports = { c: { ...a } };'],
  'one property of an object': ['const a = { yes() {}, no() {} }; exports["b"] = a.yes;'],
  'the prototype of an export': ['const A = module.exports = {}; const p = A.prototype; p.a = function yes() {};'],
  'the last value of a variable': ['let a = function no() {}; a = function yes() {}; export { a };'],
  'an assignment inside a wrapper': ['(() => { exports.a = function yes() {}; b.a = function no() {}; })();'],
  'no argument of a call': ['export default wrap({ no() {} }); export function yes() {}'],
  'no name under `ancestorsOnly`': [
    'function no() {} export { no }; export function yes() {}',
    { ancestorsOnly: true },
  ],
  'no CommonJS without `cjs`': ['exports.a = function no() {}; export function yes() {}', { cjs: false }],
  'no `export` without `esm`': ['exports.a = function yes() {}; export default function no() {}', { esm: false }],
  'globals under `window`': [
    'function yes() {} window.a = function yes() {}; let b = function no() {};',
    { window: true },
  ],
};

describe('exports', () => {
  for (const [name, [code, publicOnly = true]] of Object.entries(CASES)) {
    it(`count ${name}`, () => {
      const rules = { 'require-jsdoc': ['error', { contexts: CONTEXTS, publicOnly }] };
      const messages = linterFor({ rules, filename: 'file.ts' }).verify(code);
      assert.deepEqual(
        messages.map((message) => underlined(code, message)),
        code.match(/yes(?=\()/g),
      );
    });
  }
});
