import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { doc } from '../helpers/lint.js';
import { dtsProject } from './run-command.js';

function patched(source, config) {
  const project = dtsProject({ 'a.js': source }, config);
  const { status, stdout } = project.run();
  assert.equal(status, 0, stdout);
  return project;
}

describe("jsdoc-dts's patches", () => {
  it('replace names and whole types, as plain text', () => {
    const source = `${doc('@param {Id[]} a', '@param {some words} b', '@param {toString} c')}export function f(a, b, c) {}`;
    const project = patched(source, { typeReplacements: { Id: "1 | '$&'", 'some words': 'string', toString: 'Date' } });
    assert.equal(project.declared('a.d.ts'), `export function f(a: (1 | "$&")[], b: string, c: Date): void;`);
  });

  it('supply aliases and interfaces, to modules and to scripts', () => {
    const config = {
      aliases: { 'Done<T>': '(result: T, meta: Meta) => void' },
      interfaces: { Meta: { 'at?': 'number' }, Host: ['close(): void'] },
    };
    const project = dtsProject(
      { 'a.js': '/** @type {Done<1>} */\nexport let a;', 'inner/b.js': '/** @type {Host} */\nvar b;' },
      config,
    );
    assert.equal(project.run().status, 0);
    assert.equal(project.declared('a.d.ts'), 'import type { Done } from "./supplied-types.js"; export let a: Done<1>;');
    assert.equal(project.declared('inner/b.d.ts'), 'declare var b: import("../supplied-types.js").Host;');
    assert.match(
      project.declared('supplied-types.d.ts'),
      /^export type Done<T> = .* export interface Meta \{ at\?: number; \} export interface Host \{ close\(\): void; \}$/,
    );
  });

  it('leave declarations out, so that a supplied one wins', () => {
    const source =
      '/** @typedef {Broken} Id */\nexport class A {\n  /** @type {Id} */\n  id;\n  hidden() {}\n  static hidden() {}\n}';
    const project = patched(source, { ignore: ['Id', 'A#hidden'], aliases: { Id: 'string' } });
    assert.match(
      project.declared('a.d.ts'),
      /^import type \{ Id \} .* export type \{ Id \}; export class A \{ static hidden\(\): void; id: Id; \}/,
    );
  });

  it('replace a member and all its overloads', () => {
    const overload = (type) => doc('Old words.', '@overload', `@returns {${type}}`);
    const source = `export class A {\n${overload(1)}${overload(2)}${doc('@returns {1 | 2}')}get() {}\n/** Kept. */\nstatic of() {}\n}`;
    const memberReplacements = {
      'A#get': { declaration: 'get(): 3;', description: 'New words.' },
      'A.of': { declaration: 'static of(): A;' },
    };
    const project = patched(source, { memberReplacements });
    assert.equal(project.declared('a.d.ts'), 'export class A { static of(): A; get(): 3; }');
    assert.match(project.read('types/a.d.ts'), /Kept\.[^]*New words\./);
    assert.doesNotMatch(project.read('types/a.d.ts'), /Old words/);
  });

  it('add a header and a footer', () => {
    const project = patched('export let a = 1;', { header: '// Head', footer: 'export type Foot = 1;' });
    assert.match(project.read('types/a.d.ts'), /\n\/\/ Head\nexport let a: number;\nexport type Foot = 1;\n$/);
  });

  it('are errors where they match nothing', () => {
    const config = {
      typeReplacements: { A: 'a' },
      aliases: { B: 'b' },
      interfaces: { C: {} },
      ignore: ['D'],
      memberReplacements: { 'E#e': { declaration: '' } },
    };
    const { status, stdout } = dtsProject({ 'a.js': 'export {};' }, config).run();
    assert.equal(status, 1);
    assert.deepEqual(
      [...stdout.matchAll(/^jsdoc-dts.config.json:\d+:\d+: The patch `(.+?)`/gm)].map(([, key]) => key),
      ['A', 'B', 'C', 'D', 'E#e'],
    );
  });

  it('get the reports for errors that they cause', () => {
    const config = {
      aliases: { B: 'Nowhere' },
      memberReplacements: { f: { declaration: 'export function f(): Absent;' } },
    };
    const { stdout } = dtsProject({ 'a.js': '/** @type {B} */\nexport let a;\nexport function f() {}' }, config).run();
    assert.match(stdout, /config.json:6:5: TS2304.*Absent.*\n {2}Correct the patch for `f`/);
    assert.match(stdout, /config.json:3:5: TS2304.*Nowhere.*\n {2}Correct the patch for `B`/);
  });

  const JSON_TEXT = '{ "aliases": { "__proto__": "\'//,}\'" } }';
  const SPELLINGS = {
    'comments and trailing commas': '// Mine.\r\n{ "aliases": { "__proto__": /* a */ "\'//,}\'", }, // b\r\n}',
    'a byte-order mark': `\uFEFF${JSON_TEXT}`,
    'UTF-16': Buffer.from(`\uFEFF${JSON_TEXT}`, 'utf16le'),
  };
  for (const [name, text] of Object.entries(SPELLINGS)) {
    it(`are read from a config with ${name}`, () => {
      const project = dtsProject({ 'a.js': '/** @type {__proto__} */\nexport let a;' });
      writeFileSync(path.join(project.cwd, 'jsdoc-dts.config.json'), text);
      assert.equal(project.run().status, 0);
      assert.match(project.read('types/supplied-types.d.ts'), /type __proto__ = '\/\/,\}';/);
    });
  }

  const WRONG = {
    '{ "alias": {} }': /`alias` is an unknown key/,
    '{ "memberReplacements": { "A#b": { "declaration": "", "text": "" } } }':
      /`memberReplacements.A#b.text` is an unknown key/,
    '{ "aliases": { "A.B": "" } }': /`aliases.A.B` must be an identifier/,
    '{ "ignore": "A" }': /`ignore` must be array/,
    '[]': /the config must be object/,
    '{': /Cannot read jsdoc-dts.config.json at line 1, column 2/,
  };
  for (const [config, message] of Object.entries(WRONG)) {
    it(`are rejected in ${config}`, () => {
      const { status, stderr } = dtsProject({ 'a.js': '' }, config).run();
      assert.equal(status, 2);
      assert.match(stderr, message);
    });
  }
});
