// Generated modules, which the compilers alone judge. `MODULES=5000 SEED=2` runs more of them, and others.
import assert from 'node:assert/strict';
import path from 'node:path';
import { VERSIONS } from '../helpers/compilers.js';
import { linterFor, suggestionsIn } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';
import { extensionOf, readModules } from '../helpers/read-modules.js';
import { generateModules } from './modules/generate.js';
import { neighbours } from './modules/parts.js';

const COUNT = Number(process.env.MODULES ?? 600);
const SEED = Number(process.env.SEED ?? 1);

describe(`generated modules of seed ${SEED}`, () => {
  let modules, read, linterOf;

  before(function () {
    this.timeout(0);
    const cwd = createProject(neighbours);
    linterOf = (code, settings) =>
      linterFor({ preset: 'declarations', settings, cwd, filename: path.join(cwd, `module.${extensionOf(code)}`) });
    modules = generateModules(COUNT, SEED).map((code) => {
      const linter = linterOf(code);
      const { output, messages } = linter.fix(code);
      // A suggestion is judged after the fixes that it makes possible.
      const suggested = suggestionsIn(output, messages).map(({ desc, output }) => ({ desc, ...linter.fix(output) }));
      return { code, output, suggested, left: messages, reports: output === code ? messages : linter.verify(code) };
    });
    read = readModules(
      modules.flatMap(({ code, output, suggested }) => [code, output, ...suggested.map((each) => each.output)]),
      neighbours,
    );
  });

  const datesIn = (code, version) => read(code, version).types.split('Date<').length - 1;

  /** Why a version misreads a module: it gives an error, or loses a `Date` that another version keeps. */
  function misreading(code, version) {
    const { error, types } = read(code, version);
    const countIn = (each) => (read(code, each).error ? 0 : datesIn(code, each));
    if (error) return `${version}: ${error}`;
    return countIn(version) < Math.max(1, ...VERSIONS.map(countIn)) && `${version} gives ${types}`;
  }

  /** Why a module is unsound: a version misreads it, or two disagree. */
  function flawOf(code) {
    const other = VERSIONS.find((version) => read(code, version).types !== read(code, VERSIONS[0]).types);
    const disagreement = other && `${other} gives ${read(code, other).types}, not ${read(code, VERSIONS[0]).types}`;
    return VERSIONS.map((version) => misreading(code, version)).find(Boolean) ?? disagreement;
  }

  function assertNone(faultOf) {
    const faults = modules.flatMap((item) => {
      const fault = faultOf(item);
      return fault ? [`${JSON.stringify(item.code)}\n  ${fault}`] : [];
    });
    assert.ok(faults.length === 0, `${faults.length} of ${modules.length} modules:\n${faults.join('\n')}`);
  }

  it('has sound modules and unsound ones', () => {
    const unsound = modules.filter(({ code }) => flawOf(code)).length;
    assert.ok(unsound > modules.length / 5 && unsound < modules.length * 0.9, `${unsound} of ${modules.length}`);
  });

  it('reports no sound module', () => assertNone(({ code, reports }) => !flawOf(code) && reports[0]?.message));

  it('repairs or reports every unsound module', () =>
    assertNone(({ output, left }) => left.length === 0 && flawOf(output)));

  it('leaves a module readable for each version that could read it', () =>
    assertNone(({ code, output }) =>
      VERSIONS.map((version) => !misreading(code, version) && misreading(output, version)).find(Boolean),
    ));

  it('suggests nothing that harms a version, or that only hides the report', () =>
    assertNone(({ output: before, suggested }) => {
      const harmOf = (after) =>
        VERSIONS.map((version) => !misreading(before, version) && misreading(after, version)).find(Boolean);
      for (const { desc, output, messages } of suggested) {
        const fault = harmOf(output) ?? (messages.length === 0 && flawOf(output));
        if (fault) return `${desc} ${fault}`;
      }
      return undefined;
    }));

  it('changes comments only, and settles', () =>
    assertNone(({ code, output }) => {
      const linter = output !== code && linterOf(code);
      if (linter && linter.programOf(output) !== linter.programOf(code)) return 'The program changes.';
      return linter && linter.fix(output).output !== output && 'A second fix changes it again.';
    }));

  for (const version of ['5.9', '7.1']) {
    it(`reports for ${version} alone just what that version misreads`, () => {
      const settings = { typescriptVersions: [version] };
      assertNone(({ code }) => {
        const [report] = linterOf(code, settings).verify(code);
        if (misreading(code, version)) return !report && misreading(code, version);
        // A type may be lost although the only versions that keep it have an error for another reason.
        return VERSIONS.every((other) => datesIn(code, other) <= datesIn(code, version)) && report?.message;
      });
    });
  }
});
