import assert from 'node:assert/strict';
import { installProject, run, succeed } from '../helpers/installed.js';
import { writeFiles } from '../helpers/project.js';

const FILES = {
  'jsconfig.json': '{ "compilerOptions": { "checkJs": true, "strict": true, "lib": ["es2020"] }, "include": ["lib"] }',
  'lib/a.js': '/** @param {function(string): void} each */\nexport function walk(each) {}\n',
};

function assertFinds({ status, output }, versions) {
  assert.equal(status, 1, output);
  assert.match(output, /^lib\/a.js:1:\d+: New error on 7\.\d in `walk`[^]*: Function\n.*portable-types reports this/m);
  assert.match(output, versions);
}

describe('jsdoc-audit from the packed plugin', () => {
  it('says how to run beside TypeScript 5.9, which then works and leaves `tsc` alone', () => {
    const { cwd } = installProject({ eslint: '10.17.0', typescript: '5.9.3' });
    writeFiles(cwd, FILES);
    const { status, output } = run(cwd, 'npx', 'jsdoc-audit');
    assert.equal(status, 2);
    const [, command] = /^jsdoc-audit: .* Run: (.*)\n$/.exec(output);
    assertFinds(run(cwd, 'sh', '-c', command), /TypeScript 5\.9\.3 and 7\./);
    assert.match(succeed(cwd, 'npx', 'tsc', '--version'), /5\.9\.3/);
  });

  it('compares a project that has only 7.0, whose client cannot emit, with our 6.0', () => {
    const { cwd } = installProject({ eslint: '10.17.0', typescript: '7.0.2' });
    writeFiles(cwd, FILES);
    assertFinds(run(cwd, 'npx', 'jsdoc-audit'), /TypeScript 6\.0\.\d+ and 7\.0\.2/);
  });
});
