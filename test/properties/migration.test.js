// The rules and the migration must read a comment alike. `MODULES=2000 SEED=2` runs more modules, and others.
import assert from 'node:assert/strict';
import path from 'node:path';
import { STRICT } from '../helpers/compilers.js';
import { readExportedTypes } from '../helpers/exported-types.js';
import { linterFor } from '../helpers/lint.js';
import { createProject, writeFiles } from '../helpers/project.js';
import { extensionOf } from '../helpers/read-modules.js';
import { generateModules } from './modules/generate.js';
import { neighbours } from './modules/parts.js';

const COUNT = Number(process.env.MODULES ?? 300);
const SEED = Number(process.env.SEED ?? 1);
const OPTIONS = { ...STRICT, lib: ['es2022'], types: [], allowJs: true };

const makesTag = ({ messageId }) => /^(?:misspelled|plainComment)$/.test(messageId);

describe(`the migration of generated modules of seed ${SEED}`, () => {
  it('gives the same types after the fixes of `declarations` as without them', function () {
    this.timeout(0);
    const tsconfig = JSON.stringify({ compilerOptions: { strict: true, module: 'nodenext', lib: OPTIONS.lib } });
    const cwd = createProject({ ...neighbours, 'tsconfig.json': tsconfig });
    const linterOf = (preset, name) => linterFor({ preset, cwd, filename: path.join(cwd, name) });
    const cases = generateModules(COUNT, SEED).flatMap((code, index) => {
      const extension = extensionOf(code);
      const linter = linterOf('declarations', `module.${extension}`);
      const fixed = linter.fix(code);
      if (fixed.output === code || fixed.messages.length > 0) return [];
      // The migration moves the types that tags give. It makes no tag of `@Param`, and imports no missing name.
      if (fixed.output.includes('@import') || linter.verify(code).some(makesTag)) return [];
      const [direct, indirect] = [code, fixed.output].map((text, way) => {
        const name = `case-${index}-${way}.${extension.replace('js', 'ts')}`;
        return { name, ...linterOf('migrate-to-typescript', name).fix(text) };
      });
      // Where the migration reports something, it makes no promise.
      return direct.messages.length + indirect.messages.length > 0 ? [] : [{ code, ways: [direct, indirect] }];
    });
    const files = cases.flatMap(({ ways }) => ways);
    writeFiles(cwd, Object.fromEntries(files.map(({ name, output }) => [name, output])));
    const read = readExportedTypes(
      files.map(({ name }) => path.join(cwd, name)),
      OPTIONS,
    );
    const typesOf = ({ name }) => JSON.stringify(Object.entries(read(path.join(cwd, name)).types).sort());
    const faults = cases
      .filter(({ ways: [direct, indirect] }) => typesOf(direct) !== typesOf(indirect))
      .map(({ code, ways }) =>
        [code, ...ways.map(({ output }) => output)].map((text) => JSON.stringify(text)).join('\n  '),
      );
    assert.ok(cases.length > COUNT / 10, `Only ${cases.length} modules are compared.`);
    assert.ok(faults.length === 0, `${faults.length} of ${cases.length} modules:\n${faults.join('\n')}`);
  });
});
