import assert from 'node:assert/strict';
import path from 'node:path';
import { chooseCompilers } from '../../src/audit/choose-compilers.js';
import { shortVersion } from '../../src/compiler/run/compiler.js';
import { auditProject, config } from './run-command.js';

const FILES = { 'lib/a.js': 'export const a = 1;\n' };

describe('the compilers of jsdoc-audit', () => {
  function chosen(compilers, ...names) {
    const { cwd } = auditProject(FILES, compilers);
    const { compilers: all, own } = chooseCompilers(names, path.join(cwd, 'lib'), cwd);
    return all.map(({ version }) => (version === own.version ? `own ${shortVersion(version)}` : shortVersion(version)));
  }
  const ALL = { six: 'typescript', typescript: 'typescript-5', seven: 'typescript-7' };

  it("are the project's own and 7, under any alias", () => {
    assert.deepEqual(chosen(ALL), ['own 5.9', '7.1']);
    assert.deepEqual(chosen({ typescript: 'typescript-7', old: 'typescript-5' }), ['5.9', 'own 7.1']);
  });

  it('are 7 and ours where the project has only 7', () => {
    assert.deepEqual(chosen({ native: 'typescript-7' }), ['6.0', 'own 7.1']);
  });

  it('are named by package or by folder', () => {
    assert.deepEqual(chosen(ALL, 'six'), ['own 5.9', '6.0']);
    assert.deepEqual(chosen(ALL, './node_modules/seven', 'six'), ['own 6.0', '7.1']);
    assert.deepEqual(chosen(ALL, 'seven', 'six', 'typescript'), ['own 5.9', '6.0', '7.1']);
  });

  it('take one line to say how to get 7, unless one alone is asked for', () => {
    const { call } = auditProject(FILES, { typescript: 'typescript-5' });
    assert.deepEqual(call(['--baseline', 'my types']), {
      status: 2,
      stdout: '',
      stderr:
        'jsdoc-audit: TypeScript 7 is not installed. Run: npx --yes --package typescript@7 jsdoc-audit --baseline "my types"\n',
    });
    const { status, stdout } = call(['--compiler', 'typescript']);
    assert.equal(status, 0);
    assert.match(stdout, /^Note: Only one compiler was asked[^]*Errors: 0/);
  });
});

describe('jsdoc-audit on input that cannot be used', () => {
  const CASES = [
    [['--format', 'xml'], {}, /--format takes text or json/],
    [['--min-typed', '101'], {}, /from 0 to 100, not `101`/],
    [['--min-typed', 'most'], {}, /from 0 to 100/],
    [['--fix'], {}, /Unknown option '--fix'/],
    [['lib'], {}, /Unexpected argument 'lib'/],
    [['--compiler', 'lib'], {}, /--compiler `lib` is neither/],
    [
      ['--compiler', 'old'],
      { 'old/package.json': '{ "name": "typescript", "version": "4.9.5" }' },
      /4\.9\.5 is too old/,
    ],
    [['--project', 'absent.json'], {}, /absent\.json does not exist/],
    [['--project', 'lib'], {}, /no tsconfig\.json or jsconfig\.json in lib/],
    [
      [],
      { 'tsconfig.json': '{ "extends": "./base.json" }' },
      /tsconfig\.json cannot be used: Cannot read file .*base\.json/,
    ],
    [[], { 'tsconfig.json': '{ "include": [' }, /tsconfig\.json cannot be used: '\]' expected/],
    [[], { 'tsconfig.json': '{}' }, /No inputs were found/],
    [[], { 'tsconfig.json': '{}', 'a.d.ts': '' }, /includes no source file/],
    [[], { 'tsconfig.json': config({}, { files: ['b.js'] }) }, /lists b\.js, which does not exist/],
    [
      [],
      { 'tsconfig.json': config({}, { references: [{ path: 'part' }] }) },
      /part.tsconfig\.json is among the "references"/,
    ],
  ];
  for (const [args, files, message] of CASES) {
    it(`exits with 2 and says ${message.source}`, () => {
      const { status, stdout, stderr } = auditProject({ ...FILES, ...files }).call(args);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^jsdoc-audit: .*\nSee jsdoc-audit --help\.\n$/);
      assert.match(stderr, message);
    });
  }

  it('shows its help and its version', () => {
    const { call } = auditProject({});
    assert.match(call(['--help']).stdout, /^Usage: jsdoc-audit/);
    assert.match(call(['-v']).stdout, /^\d+\.\d+\.\d+\n$/);
  });
});
