import assert from 'node:assert/strict';
import path from 'node:path';
import { findErrors, newErrors } from '../scripts/try-packages/compiler-errors.js';
import { fixFiles } from '../scripts/try-packages/fix-files.js';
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

  it('lists the errors that a fix adds, and not those that it only moves', () => {
    const [root, files] = project();
    const before = findErrors('7.1', root, files);
    assert.deepEqual(fixFiles(root, files, replacing('{number}', '{string |\nOther[]}')), { changed: 1, faults: [] });
    const added = newErrors(before, findErrors('7.1', root, files));
    assert.deepEqual(
      [before, added].map((errors) => errors.map(({ line, code, isInComment }) => [line, code, isInComment])),
      [
        [[3, 2304, true]],
        [
          [2, 2304, true],
          [3, 2322, false],
        ],
      ],
    );
  });

  it('notices a fix that changes code or does not settle', () => {
    assert.deepEqual(fixFiles(...project(), replacing('= 1', '= 3')).faults, ['a.js: the fix changed code.']);
    assert.deepEqual(fixFiles(...project(), replacing('number', 'numbers')).faults, [
      'a.js: a second fix changes it again.',
    ]);
  });
});
