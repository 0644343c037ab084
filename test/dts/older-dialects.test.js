import assert from 'node:assert/strict';
import path from 'node:path';
import { compile, VERSIONS } from '../helpers/compilers.js';
import { doc } from '../helpers/lint.js';
import { dtsProject } from './run-command.js';

const CONSTRUCTOR = doc('@constructor');
const CASES = {
  'a generic constructor with its members': [
    `${doc('A stack.', '@constructor', '@template T', '@param {T[]} items')}function Stack(items) {\n/** @private */\nthis.items = items;\n}
    /** @param {T} item */\nStack.prototype.push = async function (item) {};
    /** @type {number} */\nStack.prototype.size;
    /** @readonly */\nStack.LIMIT = Number(5);
    /** @private */\nStack.grow = () => 1;
    module.exports = Stack;`,
    'export = Stack; declare class Stack<T> { static readonly LIMIT: number; private static grow; constructor(items: T[]); private items; push(item: T): Promise<void>; size: number; }',
  ],
  'each way to inherit': [
    `${CONSTRUCTOR}export function A() {}\nexport function B() {}\nB.prototype = Object.create(A.prototype);\nB.prototype.constructor = B;
    ${CONSTRUCTOR}export var C = function () {};\nutil.inherits(C, B);\n${doc('@class', '@extends {C}')}export function D() {}\nexport function E() {}\nE.prototype = new D();`,
    'export class A { } export class B extends A { } export class C extends B { } export class D extends C { } export class E extends D { }',
  ],
  'each way to add members': [
    `export function A() {}\nA.prototype = { constructor: A, a() {}, get b() { return 1; } };\nObject.assign(A.prototype, { *c() {} });
    Object.defineProperty(A, 'd', { value: 1, enumerable: true });\nObject.defineProperties(A.prototype, { e: { get: function () { return ''; } } });`,
    'export class A { static d: number; a(): void; get b(): number; c(): Generator<never, void, unknown>; get e(): string; }',
  ],
  'a constructor that is assigned': [
    `${CONSTRUCTOR}var A = (module.exports = function (/** @type {1} */ a) {});\nA.prototype.m = function () {};`,
    'export = A; declare class A { constructor(a: 1); m(): void; }',
  ],
  'namespaces, with a class in one': [
    `/** @namespace */\nexport var tools = {};\n${CONSTRUCTOR}tools.Saw = function () {};\ntools.Saw.prototype.cut = function () {};\n/** @type {tools.Saw} */\nexport let saw;`,
    'export namespace tools { export { Saw }; } export let saw: Saw; declare class Saw { cut(): void; } export {};',
  ],
  'what `@memberof` names': [
    `${doc('@namespace geo')}\n${doc('@typedef {number} Metres', '@memberof geo')}\n${doc('@memberof geo', '@returns {Metres}')}function radius() {}
    (function (api) {\n${doc('@memberof geo', '@param {Metres} a')}api.move = function (a) {};\n})();
    ${doc('@member {string} unit', '@memberof geo')}\n${doc('@function reset', '@memberof geo', '@param {1} a')}\nexport {};`,
    'export namespace geo { type Metres = number; } export namespace geo { export { radius }; export function move(a: geo.Metres): void; export let unit: string; export function reset(a: 1): void; } declare function radius(): geo.Metres; export {};',
  ],
  'the globals that a script assigns, and not the locals of its closure': [
    `(function (root) {\nfunction helper() {}\nfunction Part() {}\nPart.prototype.m = helper;\nroot.part = new Part();\nwindow.Piece = Part;\n})(this);`,
    'declare class Piece { m(): void; } declare var part: Piece;',
  ],
  'a constructor in a closure': [
    `/** @namespace */\nvar app = {};\n(function () {\n${doc('@constructor', '@memberof app')}function View() {}\nView.prototype.show = function () {};\n})();\n${doc('@member {1} id', '@memberof app.View#')}`,
    'declare namespace app { export import View = globalThis.View; } declare class View { show(): void; id: 1; }',
  ],
};

describe('jsdoc-dts emits', () => {
  let project;
  before(() => {
    project = dtsProject(Object.fromEntries(Object.values(CASES).map(([source], index) => [`${index}.js`, source])));
    const { status, stdout } = project.run();
    assert.equal(status, 0, stdout);
  });

  for (const [index, [name, [, expected]]] of Object.entries(CASES).entries()) {
    it(name, () => assert.equal(project.declared(`${index}.d.ts`), expected));
  }

  it('declarations that every compiler accepts', () => {
    const files = Object.keys(CASES).map((_, index) => path.join(project.cwd, `types/${index}.d.ts`));
    for (const version of VERSIONS) assert.deepEqual(compile(version, files), []);
  });

  it('the descriptions of classes, namespaces and their variables', () => {
    const described = dtsProject({
      'a.js': `${doc('A saw.', '@class')}export function Saw() {}\n${doc('Tools.', '@namespace')}export var tools = {};\n/** The count. */\ntools.count = 1;`,
    });
    described.run();
    assert.match(
      described.read('types/a.d.ts'),
      /A saw\.\s+\*\/\s+export class Saw[^]*Tools\.[^]*namespace tools[^]*The count\./,
    );
  });
});
