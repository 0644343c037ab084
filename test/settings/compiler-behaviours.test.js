import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import plugin from '../../src/index.js';
import { ALL_VERSIONS, BEHAVIOURS, formatVersions, versionsWith } from '../../src/settings/compiler-behaviours.js';
import { compile, EMIT, filesIn, STRICT, VERSIONS } from '../helpers/compilers.js';
import { readExportedTypes } from '../helpers/exported-types.js';
import { linterFor } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';
import { extensionOf, TYPES_BESIDE_ASSIGNMENT } from '../helpers/read-modules.js';

const OPTIONS = { lib: ['es2022'], skipLibCheck: true, stripInternal: true };
const LOOSE = ['copiesMissingArguments', 'readsObjectStrictly'];
const DAY = 'export type Day = Date;\nexport default class {}';
/** The one only holds back a fix, and the other concerns TypeScript files. */
const UNREPORTED = ['requiresUntypedParam', 'rejectsTypesBesideExport'];

describe('the table of compiler behaviours', () => {
  const rows = Object.entries(BEHAVIOURS).map(([name, row]) => {
    const sample = row.at(-1).replaceAll('anything', "JSON.parse('0')");
    return { name, sample, file: `${name}/self.${sample.includes('export =') ? 'cts' : extensionOf(sample)}` };
  });
  let root, faultsByVersion;

  before(() => {
    const optionsOf = (isLoose) => ({ ...EMIT, ...OPTIONS, strict: !isLoose });
    const shared = {
      'package.json': '{ "type": "module" }',
      ...Object.fromEntries(rows.map(({ name }) => [`${name}/day.d.ts`, DAY])),
    };
    const sources = rows.flatMap(({ name, file, sample }) => [
      [file, sample],
      [`${name}/jsconfig.json`, JSON.stringify({ compilerOptions: optionsOf(LOOSE.includes(name)) })],
    ]);
    root = createProject({ ...shared, ...Object.fromEntries(sources) });
    faultsByVersion = VERSIONS.map((version) => {
      const outDir = createProject(shared);
      const errors = [false, true].flatMap((isLoose) => {
        const files = rows
          .filter(({ name }) => LOOSE.includes(name) === isLoose)
          .map(({ file }) => path.join(root, file));
        return compile(version, files, { ...optionsOf(isLoose), rootDir: root, outDir });
      });
      const emitted = (file) => path.join(outDir, file.replace(/\.(c?)[jt]s$/, '.d.$1ts'));
      const read = readExportedTypes(
        rows.map(({ file }) => emitted(file)),
        { ...STRICT, lib: OPTIONS.lib },
      );
      return (file) => {
        const own = errors.find((error) => error.file === path.join(root, file));
        if (own) return own.text;
        const { errors: inDeclarations, types } = read(emitted(file));
        const invalid = inDeclarations.find((text) => !TYPES_BESIDE_ASSIGNMENT.test(text));
        return invalid ?? (JSON.stringify(types).includes('Date<') ? undefined : 'The Date is lost.');
      };
    });
  });

  it('has a column for each compiler that the tests have', () => assert.deepEqual(ALL_VERSIONS, VERSIONS));

  for (const { name, sample, file } of rows) {
    it(`agrees with the compilers on ${name}`, () => {
      const faults = faultsByVersion.map((faultOf) => faultOf(file));
      const measured = VERSIONS.filter((_, index) => faults[index]);
      assert.deepEqual(measured, versionsWith(name), `${measured} differ from the table: ${faults.join(' | ')}`);
      assert.ok(measured.length < VERSIONS.length, 'A sample that no compiler reads may be wrong for any reason.');
    });

    if (UNREPORTED.includes(name)) continue;
    it(`gives its versions to the report of ${name}`, () => {
      const linter = linterFor({ preset: 'declarations', cwd: root, filename: path.join(root, file) });
      const messages = linter.verify(sample).map(({ message }) => message);
      const named = messages.map((message) => /TypeScript ((?:\d\.\d(?:, | and )?)+)(?<=\d)/.exec(message)?.[1]);
      assert.ok(named.includes(formatVersions(versionsWith(name))), `Reported: ${messages.join(' | ')}`);
    });
  }

  it('has no row that nothing asks about', () => {
    const files = filesIn(path.resolve('src'), /(?<!compiler-behaviours)\.ts$/);
    const source = files.map((file) => readFileSync(file, 'utf8')).join('\n');
    assert.deepEqual(
      rows.map(({ name }) => name).filter((name) => !source.includes(`'${name}'`)),
      [],
    );
  });

  it('is the only source of the versions in messages', () => {
    const messages = Object.values(plugin.rules).flatMap(({ meta }) => Object.values(meta.messages));
    assert.deepEqual(
      messages.filter((message) => /TypeScript \d/.test(message)),
      [],
    );
  });
});
