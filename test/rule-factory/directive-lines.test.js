import assert from 'node:assert/strict';
import { linterFor } from '../helpers/lint.js';

const rules = {
  'multiline-blocks': ['error', { noSingleLineBlocks: true, singleLineTags: [] }],
  'require-param': 'error',
};

describe('a fix keeps a directive with the lines that it covers', () => {
  const UNCHANGED = {
    'the next line': '// @ts-expect-error\n/** @type {string} */ const a = 1;\n',
    'its own line': 'run(/** @type {1} */ (a)); // eslint-disable-line no-undef\n',
    'several lines': '/* c8 ignore next 3 */\nif (a) {\n  /** @type {1} */ let b;\n}\n',
  };
  for (const [name, code] of Object.entries(UNCHANGED)) {
    it(`for ${name}`, () => {
      const { output, messages } = linterFor({ rules }).fix(code);
      assert.equal(output, code);
      assert.notDeepEqual(messages, []);
    });
  }

  it('and still adds lines below them', () => {
    const code = '// eslint-disable-next-line max-len\n/**\n * Runs.\n */\nfunction run(a) {}\n';
    assert.equal(linterFor({ rules }).fix(code).output, code.replace('Runs.', 'Runs.\n * @param a'));
  });
});
