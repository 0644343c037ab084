import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { doc } from '../helpers/lint.js';
import { writeFiles } from '../helpers/project.js';
import { dtsProject } from './run-command.js';

const CONFIG = 'jsdoc-dts.config.json';
const taking = (...types) =>
  `${doc(...types.map((type, index) => `@param {${type}} p${index}`))}export function f(${types.map((_, index) => `p${index}`).join()}) {}\n`;

/** Drafts a config, and checks that the next run is clean and has nothing to change. */
function drafted(sources, others = {}) {
  const project = dtsProject(sources);
  writeFiles(project.cwd, others);
  const first = project.run('--init');
  const next = project.run('--check');
  assert.deepEqual([first.status, next.status], [0, 0], first.stdout + next.stdout);
  const text = project.read(CONFIG);
  const { $schema, ...config } = JSON.parse(text.replaceAll(/^ *\/\/.*/gm, ''));
  assert.ok(existsSync(path.resolve(project.cwd, $schema)), $schema);
  return { project, text, config, summary: next.stdout };
}

describe('jsdoc-dts --init', () => {
  it('marks a placeholder for each unknown type, and counts those that are still marked', () => {
    const { project, text, config, summary } = drafted({
      'a.js': taking('Done', 'List<string>', 'far.Away', "import('absent').T"),
    });
    assert.deepEqual(config, {
      typeReplacements: { 'far.Away': 'FarAway', "import('absent').T": 'AbsentT' },
      aliases: { AbsentT: 'unknown', Done: 'unknown', FarAway: 'unknown', 'List<T1 = any>': 'unknown' },
    });
    assert.match(text, /\/\/ TODO: Say what `Done` means at lib\/a.js:2\.\n +"Done"/);
    assert.match(summary, /0 \(0%\) fully typed\.\n4 placeholders to refine/);
    writeFiles(project.cwd, { [CONFIG]: text.replace(/\/\/ TODO.*/, '') });
    assert.match(project.run().stdout, /3 placeholders to refine/);
  });

  it('refers to a type that the library or Node.js defines, and never stands in for it', () => {
    const { config } = drafted(
      {
        'a.js': taking('Item', 'net.Socket') + `${doc('@param {Secret} a')}export function g(a) {}`,
        'near.js': '/** @typedef {number} Item */\nexport {};\nclass Secret {}',
        'far/away.js': '/** @typedef {string} Item */\nexport {};',
      },
      { 'node_modules/@types/host/index.d.ts': "declare module 'net' { class Socket {} }" },
    );
    assert.deepEqual(config.aliases, { Item: "import('./near.js').Item", NetSocket: "import('net').Socket" });
    assert.deepEqual(config.ignore, ['g']);
  });

  it('stands in for no unexported type, in whatever scope and by whatever namepath', () => {
    const types = ['ns.Secret', 'module:b~Secret', 'Face', 'Inner', 'Old'];
    const { config } = drafted({
      'a.js': types.map((type, index) => `${doc(`@param {${type}} a`)}export function f${index}(a) {}\n`).join(''),
      'b.js': `class Secret {}\n/** @interface */\nfunction Face() {}
        export function make() {\nclass Inner {}\n/** @constructor */\nfunction Old() {}\n}`,
    });
    assert.deepEqual(config, {
      typeReplacements: { 'module:b~Secret': 'Secret' },
      ignore: ['f0', 'f1', 'f2', 'f3', 'f4'],
    });
  });

  it('leaves out as little as it can where no type helps', () => {
    const { config } = drafted({
      'a.js': `export class A { m() { return 1; } n() {} }\nexport class B extends A { m() { return ''; } }
        export class C extends A {\n/** @private */\nn(a) {}\n}\n/** Pads. */\nString.prototype.pad = function () {};`,
    });
    assert.deepEqual(config, { ignore: ['B#m', 'C#n', 'String#pad'] });
  });

  it('keeps a class whose base is unknown', () => {
    const { project, config } = drafted({
      'a.js': `${doc('@constructor', '@extends Widget')}export function A() {}\nA.prototype.m = function () {};`,
    });
    assert.deepEqual(config, { interfaces: { Widget: {} } });
    assert.match(project.declared('a.d.ts'), /class A \{ m\(\): void; \} export interface A extends Widget \{\}/);
  });

  it('keeps a class whose base has an unknown dotted name', () => {
    const { config } = drafted({ 'a.js': `${doc('@constructor', '@extends ui.Widget')}export function A() {}` });
    assert.deepEqual(config, { typeReplacements: { 'ui.Widget': 'UiWidget' }, interfaces: { UiWidget: {} } });
  });

  it('leaves out a declaration only in the file that has the error', () => {
    const { project, config } = drafted({
      'a.js': "class A { m() { return 1; } }\nexport class B extends A { m() { return ''; } }",
      'b.js': 'export class B { m() {} }',
    });
    assert.deepEqual(config, { ignore: ['lib/a.js:B#m'] });
    assert.match(project.declared('b.d.ts'), /m\(\): void/);
  });

  it('stands in for a constructor and a main export, which callers cannot do without', () => {
    const wrong = doc('@param {Record<boolean, 1>} a');
    const { config } = drafted({
      'a.js': `export class A {\n${wrong}constructor(a) {}\n}`,
      'b.js': `${wrong}function main(a) {}\nmodule.exports = main;`,
    });
    assert.deepEqual(config, {
      memberReplacements: {
        'A#constructor': { declaration: 'constructor(...args: any[]);' },
        main: { declaration: 'declare function main(...args: any[]): any;' },
      },
    });
  });

  it('leaves out no class', () => {
    const project = dtsProject({
      'a.js': `${doc('@implements {Date}')}export class A { m() {} }`,
    });
    assert.equal(project.run('--init').status, 1);
    assert.match(project.declared('a.d.ts'), /m\(\): void/);
  });

  it('points to the schema under the name that the package is installed by', () => {
    const schema = 'node_modules/eslint-plugin-jsdoc/jsdoc-dts.schema.json';
    const { text } = drafted({ 'a.js': 'export {};' }, { [schema]: '{}' });
    assert.equal(JSON.parse(text).$schema, `./${schema}`);
  });

  it('exits with 1 where no patch helps', () => {
    const { status, stdout } = dtsProject({ 'a.js': 'let let;(' }).run('--init');
    assert.deepEqual([status, /Correct the syntax/.test(stdout)], [1, true]);
  });

  it('never overwrites a config, and then writes nothing', () => {
    const project = dtsProject({ 'a.js': taking('Done') }, '{ /* mine */ }');
    const { status, stderr } = project.run('--init');
    assert.deepEqual([status, project.read(CONFIG)], [2, '{ /* mine */ }']);
    assert.match(stderr, /never overwrites/);
    assert.equal(existsSync(path.join(project.cwd, 'types')), false);
    assert.equal(project.run('--init', '--config', 'other.json').status, 0);
    assert.match(project.read('other.json'), /"Done": "unknown"/);
  });
});
