import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { filesUnder } from '../../src/compiler/paths.js';
import { doc } from '../helpers/lint.js';
import { auditProject, config, summary } from './run-command.js';

const SOUND = {
  'lib/object.cjs': '/** @param {?string} text */\nfunction trim(text) {}\nmodule.exports = { trim, size: 1 };\n',
  'lib/function.cjs':
    "/** @param {Array.<number>} list */\nconst first = (list) => list[0];\nfirst.label = 'a';\nmodule.exports = first;\n",
  'lib/default.js': "import first from './function.cjs';\nexport default { first, get size() { return 1; } };\n",
  'lib/class.js': `${doc('@template T')}export class Box {\n#secret = 1;\n${doc('@param {T} [value]')}constructor(value) {\nthis.value = value;\n}\n}\n`,
  'lib/script.cjs': '/** @typedef {{ id: number }} Row */\n',
  'lib/written.js': 'export {};\n',
  'lib/written.d.ts': "export interface Options { box: import('./class.js').Box<string> }\n",
  'lib/user.js':
    "/** @param {import('./written.js').Options} options */\nexport const open = (options) => options.box;\n",
  'lib/typed.ts': 'export enum Kind { A, B }\nexport const kind: Kind = Kind.A;\n',
};

describe('jsdoc-audit on a sound project', () => {
  it('is clean, shows progress on a terminal, and changes no file', () => {
    const { cwd, call } = auditProject({
      ...SOUND,
      'tsconfig.json': config({ noEmit: false, declaration: true, outDir: 'out', rootDir: 'lib', incremental: true }),
    });
    const contents = () => filesUnder(cwd).map((file) => [file, readFileSync(file, 'utf8')]);
    const before = contents();
    const { status, stdout, stderr } = call([], true);
    assert.equal(status, 0, stdout);
    assert.match(stdout, /^TypeScript 5\.9\.\d+ and 7\.1\.\d+, 8 files\n {2}New errors: 0\n[^]*\nClean\.\n$/);
    assert.match(stderr, /Compiling with 7\.1[^]*Comparing types/);
    assert.deepEqual(contents(), before);
  });
});

describe('jsdoc-audit on what 7 changes', () => {
  let project, report;
  const findingIn = (file) => report.findings.find((finding) => finding.file === `lib/${file}`);

  before(() => {
    project = auditProject({
      'tsconfig.json': config({ baseUrl: '.' }),
      'lib/syntax.js': `\uFEFF// Größe 😀\n${doc('@param {function(string): void} each')}export function walk(each) {}\n`,
      'lib/hidden.js': 'const SIZES = { a: 1 };\n/** @type {keyof SIZES} */\nconst key = "a";\nexport {};\n',
      'lib/both.js': '/** @type {number} */\nexport const wrong = "text";\n',
      'lib/invalid.js': 'export class Pool {}\n/** @type {string | undefined} */\nPool.current = undefined;\n',
      'lib/member.js': 'export class Pile {}\n\n/** @param {number} n */\nPile.prototype.grow = function (n) {};\n',
      'lib/part.js': '/** @type {(options?: { loud?: boolean }) => void} */\nexport function greet(options = {}) {}\n',
      'lib/enum.js': '/** @enum {number} */\nexport const Level = { Low: 1 };\n',
      'lib/user.js': "/** @param {import('./enum.js').Level} level */\nexport function bystander(level) {}\n",
      'lib/absent.js': "export { thing } from 'not-installed';\n",
    });
    report = project.json();
  });

  it('lists each cause once, at its comment or declaration', () => {
    assert.deepEqual(summary(report), [
      'lib/enum.js:2 difference Level',
      'lib/hidden.js:2 error key',
      'lib/invalid.js:2 invalid-declaration Pool.current',
      'lib/invalid.js:2 difference Pool.current',
      'lib/member.js:4 error Pile.grow',
      'lib/member.js:4 difference Pile#grow',
      'lib/part.js:1 difference greet',
      'lib/syntax.js:3 error walk',
      'lib/syntax.js:3 difference walk',
      'tsconfig.json:11 option',
    ]);
  });

  it('only counts the errors that both compilers give', () => {
    assert.equal(report.sharedErrors, 2);
  });

  it('gives the uses of a lost type as its effects', () => {
    assert.deepEqual(
      findingIn('enum.js').effects.map(({ file, kind }) => `${file} ${kind}`),
      ['lib/user.js error', 'lib/user.js invalid-declaration'],
    );
  });

  it('keeps the fields of its JSON', () => {
    const [old, now] = report.compilers;
    const { rule, ...difference } = findingIn('part.js');
    assert.deepEqual(Object.keys(report), [
      'clean',
      'compilers',
      'files',
      'findings',
      'sharedErrors',
      'typed',
      'notes',
    ]);
    assert.deepEqual(difference, {
      kind: 'difference',
      file: 'lib/part.js',
      line: 1,
      column: 5,
      name: 'greet',
      message: '`greet` loses the member `loud` in the parameter `options`.',
      compiler: now,
      before: 'loud?: boolean | undefined',
      after: null,
      breaking: true,
      related: [],
      effects: [],
    });
    assert.notEqual(rule, undefined);
    const { emittedBy, rejectedBy, code } = findingIn('invalid.js');
    assert.deepEqual([emittedBy, rejectedBy, typeof code], [[now], [old, now], 'number']);
  });

  it('names the rule that reports the same place, and says whether --fix repairs it', () => {
    assert.deepEqual(findingIn('syntax.js').rule, { name: 'jsdoc/portable-types', fixable: true });
    assert.equal(report.findings.at(-1).rule, null);
  });

  it('prints the same for people, and ends in a verdict', () => {
    const { status, stdout, stderr } = project.call([]);
    assert.deepEqual([status, stderr], [1, '']);
    assert.match(
      stdout,
      /^lib\/syntax.js:3:\d+: New error on 7\.1 in `walk`: TS1005: .*\n.*\n {4}5\.9: \(arg0: string\) => void\n {4}7\.1: Function\n {2}jsdoc\/portable-types reports this, and --fix repairs it\.$/m,
    );
    assert.match(stdout, /The declarations from 7\.1 do not compile on 5\.9 and 7\.1, in `Pool.current`: TS/);
    assert.match(stdout, /That gives errors at lib\/user.js:1\./);
    assert.match(stdout, /^tsconfig.json:11:5: On 7\.1: TS5102: Option 'baseUrl' has been removed/m);
    assert.match(
      stdout,
      /New errors: 5, beside 2 that 5\.9 gives too\n[^]*\nNot clean: 7 places to look at\. .*repairs \d\.\n$/,
    );
    assert.doesNotMatch(stdout, /bystander|both\.js|absent\.js/);
  });
});

describe('jsdoc-audit on other configs', () => {
  it('audits each referenced project with its own options, without a build', () => {
    const part = (references) =>
      config({ composite: true, noEmit: false, outDir: 'out' }, { include: ['*.js'], references });
    const report = auditProject({
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'b' }] }),
      'a/tsconfig.json': part([]),
      'a/a.js': '/** @param {function(): void} f */\nexport function call(f) {}\n',
      'b/tsconfig.json': part([{ path: '../a' }]),
      'b/b.js': "export { call } from '../a/a.js';\n",
    }).json();
    assert.deepEqual([report.files, report.sharedErrors], [2, 0]);
    assert.deepEqual(summary(report), ['a/a.js:1 error call', 'a/a.js:1 difference call']);
  });

  it('gives a default that has changed as one cause, and says what is left unchecked', () => {
    const { json } = auditProject({
      'loose/jsconfig.json': '{ "compilerOptions": { "lib": ["es2020"] } }',
      'loose/a.js': '// @ts-check\nexport function take(value) {}\nexport const both = [stamp, stamp];\n',
      'node_modules/@types/stamp/index.d.ts': 'declare const stamp: number;',
    });
    const { findings, notes } = json('--project', 'loose');
    assert.deepEqual(
      findings.map(({ file, kind, message, effects }) => [
        file,
        kind,
        message.split(' ')[0],
        effects.map(({ line }) => line),
      ]),
      [
        ['loose/jsconfig.json', 'option', '"types"', [3, 3]],
        ['loose/jsconfig.json', 'option', '"strict"', [2]],
      ],
    );
    assert.match(notes.join('\n'), /^loose.jsconfig.json: "checkJs" is off.*$/);
  });

  it('says that --fix repairs a report whose fix waits for another', () => {
    const { findings } = auditProject({
      'lib/point.js': 'export class Point {}\n',
      'lib/a.js': '/** @param {function(Point): void} each */\nexport function walk(each) {}\n',
    }).json();
    assert.deepEqual(
      findings.map(({ rule }) => rule.fixable),
      [true],
    );
  });

  it('gives the errors in a constructor function as its effects', () => {
    const { findings } = auditProject({
      'lib/a.js': '/** @class */\nexport function Pile() {\n  this.size = 0;\n}\n',
    }).json();
    assert.deepEqual(
      findings.map(({ line, message, effects }) => [line, message, effects.map(({ code }) => code)]),
      [[2, '`Pile` is a function, and no longer a class.', [2683]]],
    );
  });
});
