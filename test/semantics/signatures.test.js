// The rules, the migration and `jsdoc-dts` must give a parameter with nested tags one type.
import assert from 'node:assert/strict';
import { dtsProject } from '../dts/run-command.js';
import { doc, linterFor } from '../helpers/lint.js';

const CASES = [
  ['object|string', 'o.x', '{x:number}|string'],
  ['?Object', 'o.x', '{x:number}|null'],
  ['*', 'o.x', '{x:number}'],
  ['Array', 'o[].x', '{x:number}[]'],
  ['Array<object>|string', 'o[].x', 'Array<{x:number}>|string'],
  ['Map<string, object>|object', 'o.x', 'Map<string,object>|{x:number}'],
  ['object|object[]', 'o[].x', 'object|{x:number}[]'],
];
const CODE = CASES.map(
  ([type, key], index) => `${doc(`@param {${type}} o`, `@param {number} ${key}`)}export function f${index}(o) {}\n`,
).join('');

const typesIn = (text, pattern) =>
  [...text.matchAll(pattern)].map(([, type]) => type.replaceAll(/[\s;]/g, '').replace(/^\?(.*)/, '$1|null'));

describe('a parameter with nested tags', () => {
  const expected = CASES.map(([, , type]) => type);

  it('has its keys in place after the fix of the rules', () => {
    const { output } = linterFor({ preset: 'declarations' }).fix(CODE);
    assert.deepEqual(typesIn(output, /@param \{(.*)\} o$/gm), expected);
  });

  it('has that type after the migration', () => {
    const { output } = linterFor({ preset: 'migrate-to-typescript', filename: 'file.ts' }).fix(CODE);
    assert.deepEqual(typesIn(output, /\(o: (.*)\)/g), expected);
  });

  it('has that type in the output of `jsdoc-dts`, also where the rules only suggest it', () => {
    // A default with another key keeps the rules from fixing.
    const { run, declared } = dtsProject({ 'index.js': CODE.replaceAll('(o)', '(o = { y: 1 })') });
    run();
    assert.deepEqual(typesIn(declared('index.d.ts'), /\(o\?: (.*?)\)/g), expected);
  });
});
