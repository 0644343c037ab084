import assert from 'node:assert/strict';
import path from 'node:path';
import ts from 'typescript';
import { DEFAULT_CONFIG } from '../../src/project/compiler-config.js';
import { searchExport } from '../../src/project/exports.js';
import { summaryOf } from '../../src/project/modules/summarize.js';
import { createProgram, STRICT } from '../helpers/compilers.js';
import { createProject } from '../helpers/project.js';

const exportOf = (file, name) => searchExport(DEFAULT_CONFIG, file, name).found;

// The compiler says what each of these really exports.
const FILES = {
  'base.js': 'export class Base {}\nexport const one = 1;\nexport default function make() {}',
  'module.js': [
    "import make, { Base as Renamed } from './base.js';",
    "import * as all from './base.js';",
    'const pattern = /[/{]export class Fake {/, text = `export class ${{ a: "}" }.a} Fake`, half = 1 / 2;',
    '// export class Commented {}',
    '/** @template T, [U=1] */',
    'export class Pair {}',
    '/** @typedef {string} Name */',
    "/** @typedef {import('./base.js').Base} Alias */",
    '/** @callback Visit */',
    'export async function* run() { class Inner {} }',
    'export const { a, b: [c] } = { a: 1, b: [2] }, Made = class {}, arrow = () => 1;',
    'export { Renamed, make, all, pattern as re };',
    "export * from './base.js';",
    "export * as ns from './base.js';",
  ].join('\n'),
  'common.cjs':
    'class A {}\nexports.A = A;\nmodule.exports.f = function () {};\n/** @typedef {1} One */\nexports.n = 1;',
  'types.d.ts': [
    "import type { Base } from './base.js';",
    "import other = require('./common.cjs');",
    'export interface Box<T, U extends Map<1, 2> = Map<1, 2>> { value: T }',
    'export type Fn<T = () => void> = (a: T) => Base;',
    'export declare abstract class Shape<const T> {}',
    'export declare const enum Mode { On }',
    'export declare namespace outer.inner { interface Deep {} }',
    'export declare function f(): void;',
    'export declare let v: Map<string, number>, w: 1;',
    "export type { Base as Root } from './base.js';",
  ].join('\n'),
};

describe('the exports of another file', () => {
  const root = createProject({ 'package.json': '{ "type": "module" }', ...FILES });
  const paths = Object.keys(FILES).map((name) => path.join(root, name));

  for (const file of paths) {
    it(`are those that the compiler finds in ${path.basename(file)}`, () => {
      const program = createProgram('6.0', paths, { ...STRICT, allowJs: true, noEmit: true });
      const checker = program.getTypeChecker();
      const symbols = checker.getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(file)) ?? program.getSourceFile(file).symbol,
      );
      assert.ok(symbols.length > 2);
      for (const symbol of symbols) {
        const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        const { symbol: info } = exportOf(file, symbol.name) ?? assert.fail(`${symbol.name} is missing`);
        // What cannot be known may be anything.
        if (info.isType && !info.arity) continue;
        const parameters = target.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(target) : {};
        const count = (parameters.typeParameters ?? parameters.aliasTypeArguments ?? []).length;
        const isType = (target.flags & ts.SymbolFlags.Type) !== 0;
        assert.deepEqual(
          [symbol.name, info.isType || info.isClass === true, info.arity?.max ?? 0],
          [symbol.name, isType || symbol.name === 'Made', count],
        );
      }
      for (const name of ['Fake', 'Commented', 'Inner']) assert.equal(exportOf(file, name), undefined);
    });
  }

  it('include unique symbols, which have one meaning as a type', () => {
    const file = path.join(createProject({ 'a.d.ts': 'export const a: unique symbol, b: symbol;' }), 'a.d.ts');
    assert.deepEqual(
      ['a', 'b'].map((name) => exportOf(file, name).symbol.isLiteral),
      [true, undefined],
    );
  });

  it('include the globals and modules that a declaration file declares', () => {
    const text =
      "declare module 'a' { export const a: 1 }\ndeclare module '*.css';\ninterface One<T> {}\ndeclare var two: 2;";
    const { globals, moduleBlocks } = summaryOf(path.join(createProject({ 'a.d.ts': text }), 'a.d.ts'));
    assert.deepEqual(
      [[...globals.keys()], moduleBlocks.map(({ name }) => name)],
      [
        ['One', 'two'],
        ['a', '*.css'],
      ],
    );
  });
});

describe('a member that is assigned to the value of `module.exports`', () => {
  const classOf = (declaration) => {
    const root = createProject({ 'a.cjs': `class A {}\n${declaration}\nall.A = A;\nmodule.exports = all;` });
    return exportOf(path.join(root, 'a.cjs'), 'A').symbol.isClass === true;
  };

  it('is known if the compiler adds it to the value', () => {
    for (const declaration of ['function all() {}', 'const all = {};']) assert.ok(classOf(declaration), declaration);
  });

  it('is unknown otherwise', () => {
    for (const declaration of ['let all;\nall = {};', 'const all = new A();'])
      assert.ok(!classOf(declaration), declaration);
  });
});
