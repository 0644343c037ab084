import assert from 'node:assert/strict';
import path from 'node:path';
import { doc, linterFor } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';

const RUN = 'function run(a) {}\n';

function fixIn(compilerOptions, rules, code) {
  const cwd = createProject({ 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  return linterFor({ rules, cwd, filename: path.join(cwd, 'file.js') }).fix(code).output;
}

describe('a fix that takes a type away', () => {
  const CASES = [
    ['no-types', [], doc('@param {string} a') + RUN],
    ['check-tag-names', [{ typed: true }], `${doc('@type {string}')}let a;\n`],
    ['check-types', [], doc('@param {Object} a') + RUN],
    ['no-defaults', [{ noOptionalParamNames: true }], doc('@param {string} [a]') + RUN],
    ['require-param-type', [{ setDefaultDestructuredRootType: true }], `${doc('@param a')}function run({ b }) {}\n`],
  ];
  for (const [rule, options, code] of CASES) {
    const rules = { [rule]: ['error', ...options] };
    it(`is applied by ${rule} only where the compiler does not check the file`, () => {
      assert.notEqual(fixIn({}, rules, code), code);
      assert.equal(fixIn({ checkJs: true }, rules, code), code);
      assert.equal(fixIn({}, rules, `// @ts-check\n${code}`), `// @ts-check\n${code}`);
      assert.notEqual(fixIn({ checkJs: true }, rules, `// @ts-nocheck\n${code}`), `// @ts-nocheck\n${code}`);
    });
  }
});
