import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseWithCompiler } from '../../src/project/modules/compiler-syntax.js';
import { summarize } from '../../src/project/modules/summarize.js';
import { readTypeScript } from '../../src/project/modules/typescript/read-typescript.js';

function assertSameSummary(text, file) {
  // In TypeScript, a comment declares nothing.
  const expected = summarize({ ...parseWithCompiler(text, file), comments: [] }, file);
  assert.deepEqual(summarize(readTypeScript(text), file), expected, file);
}

const SAMPLES = {
  imports: `import type from 'a'; import type A, { type b, type as, as as as2, 'c d' as c } from 'b'
    import type * as d from 'd' with { 'resolution-mode': 'require' }
    import e = require('e'); export import f = d.f; import 'g'; import('h'); export { type, A, b, as, as2, c, d, e }`,
  exports: `export type * from 'a'; export * as b from 'b'; export type { c as 'c d' } from 'c'; export as namespace E;`,
  'no semicolons': `type A<T = () => void,> =\n| { a: 1 }\n| typeof\nimport('a')\nlet b = 1\nfoo()\nclass C {} enum D {}\nmodule.hot\ntype = 1`,
  variables: `const a: Map<1, 2> = new Map<1, 2>(), b = -1.5, c = 'c', d = 1n, e = a.size, f = c, g = 1 + 1, h = a < b, i = true
    let { j, k: [l], ...m } = a, n = <T,>(o: T): T => o, p = async q => q, r = class<T> {}, s = function* t() {}, u!: 1
    const v = function () {} as unknown, w = class implements X, Y {}`,
  literals:
    'const a = /[/{]"/g, b = 1 / 2 / c! / 3, d = `}${{ e: `\\`${"}"}` }.e}`; function f() { return /}/.test("{") } class G {}',
  decorators: '@a.b<1>() @c\nexport abstract class D<const T extends { a: 1; b: 2 }, U = T> {}\nexport @e class F {}',
  namespaces: `#!/bin/node\ndeclare module 'a'; declare module 'b' { global { var c: 1 } } namespace d.e { export const enum F {} }`,
  symbols:
    "export declare const a: unique symbol, b: symbol; export const c = Symbol.for('c'), d = Symbol().description",
  'a default class': 'export default class extends A {}',
  'a default interface': 'export default interface A<T> {}',
  'a default value': 'const a = () => import.meta.url; export default a',
  'an assigned export': 'declare function a(): void; declare namespace a { type B = 1 } export = a',
  JSX: "export const A = () => <p title='}'>It's {1} <br /> a/b</p>;\nexport type B = 1;",
};

describe('the reader of TypeScript files gives the same summary as the compiler', () => {
  for (const [name, text] of Object.entries(SAMPLES))
    it(`for ${name}`, () => assertSameSummary(text, name === 'JSX' ? 'a.tsx' : 'a.ts'));

  for (const folder of ['src/project', 'node_modules/@types/node', 'node_modules/ajv/lib']) {
    it(`for all of ${folder}`, () => {
      const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
      assert.ok(files.length > 20);
      for (const file of files) assertSameSummary(readFileSync(path.join(folder, file), 'utf8'), file);
    });
  }

  it('or leaves the file to the compiler', () => {
    const unclear = [
      'class A {',
      'class A {} }',
      '/* a',
      'let a = `b',
      "import a from '\\x61'",
      'export 1',
      'function f() {\nexport const a = 1 }',
    ];
    for (const text of unclear) assert.throws(() => readTypeScript(text), text);
  });
});
