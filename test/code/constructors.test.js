import assert from 'node:assert/strict';
import path from 'node:path';
import { isConstructor, isReadAsClass, usageOf } from '../../src/code/constructors.js';
import { isFunction } from '../../src/code/declarations.js';
import { parseFile } from '../../src/comments/parse-file.js';
import { compile, STRICT, VERSIONS } from '../helpers/compilers.js';
import { createProject } from '../helpers/project.js';

/** Each has a function at `#`. It is `meant` as a class, is only `read` as one, or is `plain`. */
const SAMPLES = [
  ['meant', '#function F() { this.a = 1; }'],
  ['meant', '#function F(n) { if (n) { this.a = n; } }'],
  ['meant', '#function F() { [1].forEach((n) => { this.a = n; }); }'],
  ['meant', '#function F() { var self = this; self.a = 1; }'],
  ['meant', "#function F() { this['a'] = 1; }"],
  ['meant', '#function F() {\n/** @type {number} */\nthis.a;\n}'],
  ['meant', '#function F() {}\nF.prototype.a = 1;'],
  ['meant', '#function F() {}\nF.prototype = { a() {} };'],
  ['meant', "#function F() {}\nObject.defineProperty(F.prototype, 'a', { get() { return 1; } });"],
  ['meant', '/** @constructor */\n#function F() {}'],
  ['meant', 'const F = #function () { this.a = 1; };'],
  ['meant', 'const ns = {};\nns.F = #function () { this.a = 1; };', 'ns.F'],
  ['meant', 'const ns = {};\nns.F = #function () {};\nns.F.prototype.a = 1;', 'ns.F'],
  ['meant', '#function f() {}\nf.prototype.a = 1;', 'f'],
  ['meant', '#function f() { this.a = 1; }\nvoid new f();', 'f'],
  ['read', '#function f() { this.a = 1; }', 'f'],
  ['read', '/** @this {{ a: number }} */\n#function F() { this.a = 1; }'],
  ['plain', '#function F() {}'],
  ['plain', '#function F() { this.a += 1; }'],
  ['plain', '#function F() { this.a.b = 1; }'],
  ['plain', '#function F() { return function () { this.a = 1; }; }'],
  ['plain', '#function F() {}\nvoid F.prototype;'],
  ['plain', 'const F = #() => { this.a = 1; };'],
];
/** The `this` of a method is its owner. */
const METHODS = [
  ['plain', 'const ns = { F: #function () { this.a = 1; } };'],
  ['plain', 'function A() {}\nA.prototype.F = #function () { this.a = 1; };'],
];

describe('constructor functions', () => {
  const files = Object.fromEntries(
    SAMPLES.map(([, code, name = 'F'], index) => [
      `${index}.js`,
      `${code.replace('#', '')}\nconst value = ${name};\n/** @type {new (...args: any[]) => unknown} */\nexport const probe = value;\n`,
    ]),
  );
  const root = createProject(files);
  const paths = Object.keys(files).map((name) => path.join(root, name));

  it('are told from other functions', () => {
    const samples = [...SAMPLES, ...METHODS];
    const answers = samples.map(([, code]) => {
      const file = parseFile(code.replace('#', ''), 'file.js');
      const node = file.sourceCode.getNodeByRangeIndex(code.indexOf('#'));
      assert.ok(isFunction(node), code);
      const usage = usageOf(file, node);
      return [isConstructor(node, usage) ? 'meant' : isReadAsClass(node, usage) ? 'read' : 'plain', code];
    });
    assert.deepEqual(
      answers,
      samples.map(([kind, code]) => [kind, code]),
    );
  });

  for (const version of VERSIONS) {
    it(`are what TypeScript ${version} ${version === '7.1' ? 'no longer reads' : 'reads'} as classes`, () => {
      const errors = compile(version, paths, { ...STRICT, allowJs: true, checkJs: true, noEmit: true });
      const rejected = new Set(errors.filter(({ text }) => text.includes("'new (")).map(({ file }) => file));
      assert.deepEqual(
        SAMPLES.filter((_, index) => !rejected.has(paths[index])),
        version === '7.1' ? [] : SAMPLES.filter(([kind]) => kind !== 'plain'),
      );
    }).timeout(20_000);
  }
});
