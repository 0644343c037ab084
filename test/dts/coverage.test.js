import assert from 'node:assert/strict';
import { doc } from '../helpers/lint.js';
import { dtsProject } from './run-command.js';

const METHOD = doc('@param {number} n', '@returns {number}');
const missingIn = (stdout) =>
  [...stdout.matchAll(/^lib\/(\S+): `(.+)` is documented/gm)].map(([, at, key]) => `${at} ${key}`);

// Nothing shows that the function is ever called, or with what.
const PLUGIN = `module.exports = function (Host) {\n${METHOD}Host.prototype.grow = function (n) {};\n};\n`;

describe('jsdoc-dts on the documented API', () => {
  it('counts what is emitted and what is fully typed, and leaves out what is private', () => {
    const { status, stdout } = dtsProject({
      'a.js': `/** @typedef {number} Id */\n/** A box. */\nexport class Box {
        constructor() {\n/** @type {Id} */\nthis.id = 1;\n}
        ${METHOD}typed(n) {}\n/** No types. */\nuntyped(n) {}\n/** @private */\nhidden() {}\n/** Internal. */\n_helper() {}\n}
        ${METHOD}function local(n) {}\n${doc('@constructor')}function Local() {}\n${METHOD}Local.prototype.m = function (n) {};`,
    }).run();
    assert.equal(status, 0, stdout);
    assert.match(stdout, /^Documented API: 5 declarations, 5 \(100%\) emitted, 4 \(80%\) fully typed\.$/m);
  });

  it('does not count `Function`, `Object` or bare `object` as typed', () => {
    const types = ['Function', 'Object', 'object', 'string | Function', 'Promise<any>', 'unknown', 'object & {a: 1}'];
    const functions = types.map((type, index) => `/** @param {${type}} a */\nexport function f${index}(a) {}`);
    const generic = `${doc('@template {object} T', '@param {T} a')}export function generic(a) {}`;
    const { stdout } = dtsProject({ 'a.js': [...functions, generic].join('\n') }).run();
    assert.match(stdout, /8 declarations, 8 \(100%\) emitted, 3 \(37%\) fully typed/);
  });

  it('reports each kind of public declaration that is not emitted, at its comment', () => {
    const { status, stdout } = dtsProject({
      'a.js': PLUGIN,
      'b.js': `/** @api public */\nfunction forgotten() {}\nexports.b = 1;`,
      'c.js': `exports.c = 1;\n${doc('@name Absent#size', '@type {number}')}`,
      'd.js': `register(function () {\n/** @constructor */\nfunction View() {}\n/** Shows. */\nView.prototype.show = function () {};\n});`,
      'e.js': `/** Pads. */\nString.prototype.pad = function () {};`,
    }).run();
    assert.equal(status, 1);
    assert.deepEqual(missingIn(stdout), [
      'a.js:2:1 Host#grow',
      'b.js:1:1 forgotten',
      'c.js:2:1 Absent#size',
      'd.js:2:1 View',
      'd.js:4:1 View#show',
      'e.js:1:1 String#pad',
    ]);
    assert.match(stdout, /"memberReplacements": \{ "Host#grow": .* "ignore": \["Host#grow"\]/);
    assert.match(stdout, /6 declarations, 0 \(0%\) emitted/);
  });

  it('takes the patch that ignores it, or its owner', () => {
    for (const key of ['Host#grow', 'Host']) {
      const { status, stdout } = dtsProject({ 'a.js': PLUGIN }, { ignore: [key] }).run();
      assert.equal(status, 0, stdout);
      assert.match(stdout, /1 declaration, 0 \(0%\) emitted/);
    }
  });

  it('takes the patches that supply it', () => {
    const project = dtsProject(
      { 'a.js': PLUGIN, 'b.js': '/** @public */\nfunction lost() {}\nexport {};', 'host.js': 'export class Host {}' },
      {
        memberReplacements: {
          'Host#grow': { declaration: 'grow(n: number): number;' },
          lost: { declaration: 'export function lost(): void;' },
        },
      },
    );
    const { status, stdout } = project.run();
    assert.equal(status, 0, stdout);
    assert.match(stdout, /2 declarations, 2 \(100%\) emitted/);
    assert.equal(project.declared('host.d.ts'), 'export class Host { grow(n: number): number; }');
    assert.match(project.declared('b.d.ts'), /export function lost\(\): void;/);
  });

  it('reports a type that the compiler would misread', () => {
    const { stdout } = dtsProject({ 'a.js': '/** @param {number or text} a */\nexport function f(a) {}' }).run();
    assert.match(stdout, /^lib\/a.js:1:13: The compiler cannot read the type `number or text`/);
  });

  it('reports an error in an added member in the file that adds it', () => {
    const { stdout } = dtsProject({
      'car.js': 'export class Car {}',
      'horn.js': "import { Car } from './car.js';\n/** @param {Nowhere} a */\nCar.prototype.honk = function (a) {};",
    }).run();
    assert.match(stdout, /^lib\/horn.js:2:13: TS2304/);
  });
});
