import assert from 'node:assert/strict';
import path from 'node:path';
import { compilerOf } from '../scripts/try-packages/compilations.js';
import { fixFiles } from '../scripts/try-packages/fix-files.js';
import { inDocumentedCode, measure, unreported } from '../scripts/try-packages/gaps.js';
import { describeChange, tryFixes } from '../scripts/try-packages/trial.js';
import { createProject } from './helpers/project.js';

/** A config whose fix replaces text. */
function replacing(from, to) {
  const create = (context) => ({
    Program(node) {
      const start = context.sourceCode.text.indexOf(from);
      const fix = () => ({ range: [start, start + from.length], text: to });
      if (start >= 0) context.report({ node, message: 'Replace it.', fix });
    },
  });
  const rules = { replace: { meta: { fixable: 'code' }, create } };
  return [{ plugins: { test: { rules } }, rules: { 'test/replace': 'error' } }];
}

describe('try-packages', () => {
  const CODE = '/** @type {number} */\nexport const a = 1;\n/** Größe. @type {Absent} */\nexport const b = 2;\n';

  function project() {
    const root = createProject({ 'a.js': CODE });
    return [root, [path.join(root, 'a.js')]];
  }

  function packageOf(files) {
    const cache = createProject();
    return { original: createProject(files), parts: ['.'], root: path.join(cache, 'fixed'), cache };
  }

  it('lists the errors that a fix adds, and not those that it only moves, and the types that it changes', () => {
    const source = packageOf({ 'a.js': CODE });
    const { changed, faults, outcomes } = tryFixes(source, replacing('{number}', '{string |\nnull}'), [
      compilerOf('7.1'),
    ]);
    const [{ before, added, changedTypes }] = outcomes;
    assert.deepEqual([changed, faults], [1, []]);
    assert.deepEqual(
      [before, added].map((errors) => errors.map(({ line, code, isInComment }) => [line, code, isInComment])),
      [[[3, 2304, true]], [[3, 2322, false]]],
    );
    assert.deepEqual(
      changedTypes().map((difference) => describeChange(source, difference)),
      ['a.js: `a` has another type: number → null | string'],
    );
  });

  it('counts what the audit finds in documented code, and which of that is in files with no report', () => {
    const widened = (comment) => `${comment}\nconst name = 'a';\nmodule.exports = { name };\n`;
    const source = packageOf({
      'fixed.js': '/** @param {function(): void} f */\nexport function call(f) {}\n',
      'reported.js': '/** @param {Absent} a */\nexport function take(a) {}\n',
      'silent.cjs': widened('/** A name. */'),
      'undocumented.cjs': widened(''),
    });
    const measurement = measure(source);
    const namesOf = (causes) => causes.map(({ finding }) => path.basename(finding.file));
    assert.deepEqual(namesOf(inDocumentedCode(measurement)), ['reported.js', 'silent.cjs']);
    assert.deepEqual(namesOf(unreported(source, inDocumentedCode(measurement))), ['silent.cjs']);
    assert.deepEqual([measurement.harms, measurement.newErrors], [[], [1, 0]]);
  });

  it('notices a fix that changes code or does not settle', () => {
    assert.deepEqual(fixFiles(...project(), replacing('= 1', '= 3')).faults, ['a.js: the fix changed code.']);
    assert.deepEqual(fixFiles(...project(), replacing('number', 'numbers')).faults, [
      'a.js: a second fix changes it again.',
    ]);
  });
});
