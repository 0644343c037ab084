import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { emitDeclarations, VERSIONS } from './helpers/compilers.js';
import { documentedCode } from './helpers/installed.js';
import { linterFor } from './helpers/lint.js';
import { createProject } from './helpers/project.js';

describe("the README's example", () => {
  const [before, after] = [1, 2].map((index) => `${documentedCode('README.md', 'js', index)}\nexport {};\n`);

  it('is what `recommended` fixes', () => assert.equal(linterFor({ preset: 'recommended' }).fix(before).output, after));

  for (const version of VERSIONS) {
    it(`saves the type on TypeScript ${version}`, () => {
      const project = createProject({ 'before.js': before, 'after.js': after });
      const { outDir, errors } = emitDeclarations(version, project, { removeComments: true });
      const emitted = (name) => readFileSync(path.join(outDir, `${name}.d.ts`), 'utf8');
      assert.deepEqual(errors, []);
      assert.match(emitted('before'), /type Options = object;/);
      assert.match(emitted('after'), /type Options = \{\s*retries: number;\s*\}/);
    });
  }
});
