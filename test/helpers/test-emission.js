import assert from 'node:assert/strict';
import path from 'node:path';
import { emitDeclarations, VERSIONS } from './compilers.js';
import { readExportedTypes } from './exported-types.js';
import { linterFor } from './lint.js';
import { createProject, writeFiles } from './project.js';

/**
 * Fixes each case's `code` with `config` (`{ rules }` or `{ preset }`), has the three compilers emit it, and expects
 * no report, no error, and the same exported types as the TypeScript declarations in `emits`. `files` are its siblings.
 * All cases compile in one program for each compiler, so one call with many cases is cheap.
 */
export function testEmission(title, config, cases) {
  describe(title, () => {
    const entries = Object.entries(cases);
    const leftovers = [];
    let root, results;

    before(() => {
      root = createProject();
      for (const [index, [, { code, emits, files }]] of entries.entries()) {
        const cwd = path.join(root, `${index}`);
        writeFiles(cwd, {
          'package.json': '{ "type": "module" }',
          ...files,
          'case.js': code,
          'meant.d.ts': `${emits}\nexport {};`,
        });
        const { output, messages } = linterFor({ ...config, cwd, filename: path.join(cwd, 'case.js') }).fix(code);
        writeFiles(cwd, { 'case.js': output });
        leftovers.push(messages.map(({ message }) => message));
      }
      results = VERSIONS.map((version) => {
        const { outDir, errors } = emitDeclarations(version, root);
        const pair = (index) => ['case.d.ts', 'meant.d.ts'].map((name) => path.join(outDir, `${index}`, name));
        const read = readExportedTypes(entries.flatMap((_, index) => pair(index)));
        return { version, errors, typesOf: (index) => pair(index).map(read) };
      });
    });

    for (const [index, [name]] of entries.entries()) {
      it(name, () => {
        assert.deepEqual(leftovers[index], []);
        for (const { version, errors, typesOf } of results) {
          const [actual, meant] = typesOf(index);
          const own = errors
            .filter(({ file }) => file === path.join(root, `${index}`, 'case.js'))
            .map(({ text }) => text);
          assert.deepEqual(
            { version, inSource: own, ...actual },
            { version, inSource: [], errors: [], types: meant.types },
          );
          assert.deepEqual(meant.errors, []);
        }
      });
    }
  });
}
