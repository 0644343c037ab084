import assert from 'node:assert/strict';
import path from 'node:path';
import { applyFix, linterFor } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';

const RULES = { 'no-undefined-types': 'error', 'check-type-imports': 'error' };

describe('code inside a file of another language', () => {
  const cwd = createProject({
    'package.json': '{ "type": "module" }',
    'jsconfig.json': '{ "compilerOptions": { "lib": ["es2020"] } }',
    'docs/a.md': '',
    'globals.d.ts': 'interface Geo {}',
    'track.js': 'export class Track {}',
  });
  const verify = (name, code) => linterFor({ rules: RULES, cwd, filename: path.join(cwd, name) }).verify(code);

  it("sees the project's globals and libraries, and may name any path", () => {
    const messages = verify('docs/a.md/0_0.js', "/** @type {Geo | Track | Element | import('./yours.js').A} */ let a;");
    assert.deepEqual(
      messages.map(({ message, fix }) => [message.split('`')[1], fix]),
      [
        ['Track', undefined],
        ['Element', undefined],
      ],
    );
  });

  it('gets no empty range at the start of a line, which eslint-plugin-html cannot map back', () => {
    const code = '/** @type {Track} */\nlet a;';
    const [inPage, inScript] = ['a.html', 'a.js'].map((name) => verify(name, code)[0].fix);
    assert.deepEqual(
      [inPage.range, inScript.range],
      [
        [0, 1],
        [0, 0],
      ],
    );
    assert.equal(applyFix(code, inPage), applyFix(code, inScript));
  });
});
