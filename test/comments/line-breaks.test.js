import assert from 'node:assert/strict';
import { fatalGapsOf, SKIPPED_ASTERISKS } from '../../src/comments/line-breaks.js';
import { parseComment } from '../../src/comments/parse-block.js';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.js';
import { VERSIONS } from '../helpers/compilers.js';
import { linterFor } from '../helpers/lint.js';
import { readModules } from '../helpers/read-modules.js';

const ANY = "JSON.parse('0')";
const FUNCTION = `export function f(a) { return ${ANY}; }`;
const VALUE = `export const v = ${ANY};`;
const USE = '\n/** @param {P} x */\nexport function f(x) {}';
const BREAKS = ['\n     ', '\n *   ', '\n *\n *   '];

/** Each `·` is a place between two tokens, where a line break is tried. */
const SAMPLES = [
  ['@param·{·Array·<·Date·>·}·a', FUNCTION],
  ['@param {Date·=·} a', FUNCTION],
  ['@param {Date} [·a·=·null·]', FUNCTION],
  ['@param {...·Date·[·]} a', 'export function f(...a) {}'],
  ['@param {any} a\n * @returns·{·a·is·Date·}', FUNCTION],
  ['@type·{·Date·|·null·}', VALUE],
  ['@type {{·a·:·Date·,·[key: number]: "a b"·}}', VALUE],
  ['@type {(·a: Date·)·=>·[]}', VALUE],
  ['@type {1·extends·1·?·Date·:·2}', VALUE],
  ['@typedef·{·Date·}·P', USE],
  ['@typedef {object·}·P\n * @property·{·Date·}·key', USE],
  ['@callback·P\n * @returns {Date}', USE],
  ['@template·{·Date·}·T\n * @param {T} a', FUNCTION],
  ['@template·U·,·T\n * @param {T | U} a', FUNCTION],
  ['@template [·T·=·Date·|·null·]\n * @param {T} a', FUNCTION],
  ['@this·{·Date·}\n * @param {1} a', FUNCTION],
  ['@satisfies·{·(a: Date) => 1·}', 'export const f = (a) => 1;'],
  ['@extends·{·Set·<·Date·>·}', 'export class A extends Set {}'],
  ['@implements·{·Partial·<·{a: 1}·>·}', 'export class A {}'],
  ["@import·{·P·}·from·'./day.js'", USE],
];

describe('the table of line breaks', () => {
  const cases = SAMPLES.map(([tags, code]) => {
    const [first, ...rest] = tags.split('·');
    const commentWith = (at, gap) =>
      `/**\n * ${first}${rest.map((part, index) => (index === at ? gap : part === '<' ? '' : ' ') + part).join('')}\n */`;
    const broken = rest.flatMap((_, at) => BREAKS.map((gap) => commentWith(at, gap)));
    return {
      tags,
      whole: `${commentWith()}\n${code}`,
      broken: broken.map((comment) => ({ comment, code: `${comment}\n${code}` })),
    };
  });
  const gapsIn = (comment) => parseComment(comment, DEFAULT_SETTINGS.tags).tags.flatMap(fatalGapsOf);
  const linter = linterFor({ rules: { 'no-ignored-types': 'error' } });
  let read;

  before(() => {
    const modules = cases.flatMap(({ whole, broken }) => [
      whole,
      ...broken.flatMap(({ code }) => [code, linter.fix(code).output]),
    ]);
    read = readModules(modules, { 'package.json': '{ "type": "module" }', 'day.d.ts': 'export type P = Date;' });
  });

  const misreaders = (code, whole) =>
    VERSIONS.filter((version) => read(code, version).error || read(code, version).types !== read(whole, version).types);

  for (const { tags, whole, broken } of cases) {
    it(`agrees with the compilers on ${JSON.stringify(tags)}`, () => {
      assert.deepEqual(misreaders(whole, whole), []);
      for (const { comment, code } of broken) {
        assert.deepEqual(misreaders(code, whole), gapsIn(comment).length > 0 ? VERSIONS : [], comment);
        assert.deepEqual(misreaders(linter.fix(code).output, whole), [], `After the fix of ${comment}`);
      }
    });
  }

  it('has a sample of every point at which a break can be fatal', () => {
    const points = cases.flatMap(({ broken }) =>
      broken.flatMap(({ comment }) => gapsIn(comment).map(({ point }) => point)),
    );
    assert.deepEqual(new Set([...points, 'betweenParts']), new Set(Object.keys(SKIPPED_ASTERISKS)));
  });
});
