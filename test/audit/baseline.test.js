import assert from 'node:assert/strict';
import { doc } from '../helpers/lint.js';
import { auditProject } from './run-command.js';

describe('jsdoc-audit --baseline', () => {
  let project;

  before(() => {
    project = auditProject({
      'lib/index.js':
        "export * from './parts/find.js';\nexport { Store } from './parts/store.js';\nexport const extra = 1;\n",
      'lib/parts/find.js': `${doc('@param {string} id')}export function find(id) {}\n${doc('@param {1 | 2} n')}export function wider(n) {}\n`,
      'lib/parts/store.js': 'export class Store {\n  size = 0;\n  clear() {}\n}\n',
      'old/index.d.ts': `import type { Id } from './shared.js';
        export function find(id: Id): void; export function wider(n: 1): void; export function gone(): void;
        export class Store { size: string; clear(): void }`,
      'old/shared.d.ts': 'export type Id = number;',
      'old/removed.d.ts': 'export const a: 1;',
      'same/lib/parts/store.d.ts': "declare module 'store' { export class Store { clear: () => void; size: number } }",
      'unrelated/other.d.ts': '',
    });
  });

  it('lists the differences at the source, and says which break a consumer', () => {
    const { status, stdout } = project.call(['--baseline', 'old']);
    assert.equal(status, 1);
    assert.deepEqual(stdout.replaceAll(/:\d+: Against the baseline:/g, '').match(/^\S+:\d+ .*/gm), [
      'lib/index.js:1 `gone` is lost as an export. That breaks a consumer.',
      'lib/index.js:3 `extra` is new as an export. That breaks no consumer.',
      'lib/parts/find.js:2 `find` has another type in the parameter `id`. That breaks a consumer.',
      'lib/parts/find.js:6 `wider` has another type in the parameter `n`. That breaks no consumer.',
      'lib/parts/store.js:2 `Store#size` has another type. That breaks a consumer.',
      'old/removed.d.ts:1 No source file gives this module any more. That breaks a consumer.',
    ]);
    assert.match(
      stdout,
      /baseline: number\n {4}now: {6}string\n[^]*Differences from the baseline: 6, 4 of them breaking/,
    );
  });

  it('is clean against declarations that mean the same, however deep they lie', () => {
    assert.deepEqual(project.json('--baseline', 'same').findings, []);
  });

  it('refuses a folder that cannot be compared', () => {
    for (const [folder, message] of Object.entries({
      absent: /not a folder/,
      lib: /no declaration files/,
      unrelated: /named after a source/,
    })) {
      const { status, stderr } = project.call(['--baseline', folder]);
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
  });
});

describe('jsdoc-audit --min-typed', () => {
  const takes = (name, type) => `/** @param {${type}} a */\nexport function ${name}(a) {}\n`;
  const FILES = {
    'lib/a.js': `${takes('good', 'unknown')}${takes('loose', 'any')}${takes('call', 'Function')}${takes('_inner', 'any')}`,
    'lib/b.cjs': `class Box {\n/** @type {Object} */\ndata = {};\n/** @private */\nhidden = /** @type {any} */ (1);\n}\nexports.Box = Box;\n`,
    'lib/c.js': 'export default {\n  size: 1,\n  /** @param {object} a */\n  take(a) {},\n};\n',
  };

  it('lists what is not typed, and fails below the share', () => {
    const { status, stdout } = auditProject(FILES).call(['--min-typed', '43']);
    assert.equal(status, 1);
    assert.deepEqual(stdout.replaceAll(/:\d+: | is not fully typed: it has /g, ' ').match(/^lib.*/gm), [
      'lib/a.js:3 `loose` `any`.',
      'lib/a.js:5 `call` `Function`.',
      'lib/b.cjs:2 `Box#data` `Object`.',
      'lib/c.js:3 `take` `object`.',
    ]);
    assert.match(stdout, /fully typed: 3 of 7 \(42%\), which is below 43%\nNot clean: too little is typed\.\n$/);
  });

  it('passes at the share, and counts the declarations of 7 alike', () => {
    const { clean, typed } = auditProject(FILES, { typescript: 'typescript-7' }).json('--min-typed', '42.8%');
    assert.deepEqual([clean, typed.total, typed.typed, typed.percent, typed.minimum], [true, 7, 3, 42.8, 42.8]);
  });
});
