import assert from 'node:assert/strict';
import path from 'node:path';
import { summaryOf } from '../../src/project/modules/summarize.js';
import { documentedNamesOf } from '../../src/project/namepaths/documented-declarations.js';
import { lastWordOf } from '../../src/project/outline/namepath-keys.js';
import { namesOf, outlineOf } from '../../src/project/outline/outline.js';
import { createProject } from '../helpers/project.js';

const write = (text, name = 'file.js') => path.join(createProject({ [name]: text }), name);
const has = (list, name) => list.split('/').includes(name);

describe('the outline of a file', () => {
  const EXPORTS = [
    'export class Größe {}',
    'export default /* the */ class\nGröße {}',
    'export async function* Größe() {}',
    'class A {}\nexport {\n  // the\n  A as Größe,\n};',
    'class Größe {}export{Größe}',
    "export * as Größe from './a.js';",
    'class Größe {}\nmodule.exports = exports = Größe;',
    'var Größe = module.exports = function () {};',
    'class Größe {}\nexports.default = Größe;',
    "exports['Größe'] = class {};",
    'class Größe {}\nmodule.exports = {\n  Größe,\n};',
    'function A() {}\nA.Größe = class {};\nmodule.exports = A;',
    '/** @typedef {{ a: 1 }} */\nlet Größe;\nexports.a = 1;',
    '\ufeff/** @callback Größe */\nexport {};',
  ];
  for (const text of EXPORTS) {
    it(`has what ${JSON.stringify(text)} exports`, () => {
      const file = write(text);
      assert.match(JSON.stringify([...summaryOf(file).exports]), /Größe/);
      assert.ok(has(namesOf(file).declared, 'Größe'));
    });
  }

  const GLOBALS = [
    ['var a = 1,\n  // the\n  B;', 'a.js'],
    ['const { a: [B] } = c;', 'a.js'],
    ["declare module 'a' {\n  global {\n    var B: 1;\n  }\n}", 'a.d.ts'],
    ["declare module 'a' {\n}\ninterface B {}", 'a.d.ts'],
    ["declare module 'a' {\n} interface B {}", 'a.d.ts'],
    ["declare module 'a' {} interface B {}", 'a.d.ts'],
    ['export {};\nexport as namespace B;', 'a.d.ts'],
  ];
  for (const [text, name] of GLOBALS) {
    it(`has the global of ${JSON.stringify(text)}`, () => {
      const file = write(text, name);
      assert.ok(summaryOf(file).globals.has('B'));
      assert.ok(has(outlineOf(file).globals, 'B'));
    });
  }

  const NAMEPATHS = [
    '/** @module a/b-c */',
    '/** @namespace */\nconst lib = {};',
    '/** @memberof lib */\n// eslint-disable-next-line\nexport default class A {}',
    '/** @memberof lib */\nmodule.exports = function a() {};',
    "/** @memberof lib */\nother['a'] = 1;",
    '/**\n * @alias\n *   lib.A\n */\nfunction b() {}',
    '/**\n * @member {{ a: {} }} a\n * @memberof lib\n */\nlet b;',
    '/** @typedef {1} lib.A */',
    '/**\n * @callback A~b\n * @memberof lib\n */',
  ];
  for (const text of NAMEPATHS) {
    it(`has the ends of the namepaths in ${JSON.stringify(text)}`, () => {
      const file = write(text);
      const { owners, declarations } = documentedNamesOf(file);
      const namepaths = [...owners, ...declarations.map(({ namepath }) => namepath)];
      assert.ok(namepaths.length > 0);
      for (const namepath of namepaths) assert.ok(has(namesOf(file).namepathEnds, lastWordOf(namepath)), namepath);
    });
  }

  it('has the names of an installed file on request', () => {
    assert.ok(has(namesOf(write('export type A = 1;', 'node_modules/p/index.d.ts')).declared, 'A'));
  });

  it('is found in text on which a careless pattern would never end', () => {
    const pieces = ['/'.repeat(80), '/**/', '@a @b ', '// a\n', ' ', '{', 'a.', '= a ', 'export ', '@name {', '\n'];
    for (const [piece, name] of pieces.flatMap((each) => ['a.js', 'a.ts'].map((file) => [each, file]))) {
      const heads = ['/** @name a */', 'class ', 'export ', 'module.exports = ', 'var '];
      assert.ok(outlineOf(write(heads.map((head) => `${head}${piece.repeat(500)}(\n`).join(''), name)));
    }
  });
});
