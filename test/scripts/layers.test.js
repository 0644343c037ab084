import assert from 'node:assert/strict';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

describe("the project's own lint config", () => {
  const eslint = new ESLint({
    overrideConfig: tseslint.configs.disableTypeChecked,
    ruleFilter: ({ ruleId }) => ruleId === 'local/layers',
  });
  const CASES = [
    ['src/types/a.ts', "import '../comments/model.js';", ['upward']],
    ['src/project/a.ts', "import type { A } from '../names/definition.js';", ['upward']],
    ['src/support/a.ts', "export * from '../index.js';", ['upward']],
    ['src/code/a.ts', "type A = import('../names/definition.js').Definition;", ['upward']],
    ['src/rule-helpers/tags/a.ts', "await import('../../rules/tag-lines.js');", ['upward']],
    ['src/rules/a.ts', "import './tag-lines.js';", ['otherRule']],
    ['src/rules/a/index.ts', "export { b } from '../b/helper.js';", ['otherRule']],
    ['src/migrate/to-typescript/translator.ts', "import type { Conversion } from './conversion.js';", ['cycle']],
    ['src/migrate/to-typescript/findings.ts', "import './plan.js';", ['cycle']],
    ['src/types/grammar.ts', "import './grammar-members.js';", []],
    ['src/elsewhere/a.ts', '', ['unknownLayer']],
    ['src/rules/a/index.ts', "import './helper.js'; import '../../support/span.js';", []],
    ['src/rules/index.ts', "import './tag-lines.js';", []],
    ['src/dts/a.ts', "import '../index.js'; import '../../package.json';", []],
  ];
  for (const [filePath, code, expected] of CASES) {
    it(`${expected.length > 0 ? 'rejects' : 'accepts'} \`${code}\` in ${filePath}`, async () => {
      const [{ messages }] = await eslint.lintText(code, { filePath });
      assert.deepEqual(
        messages.map(({ messageId, message }) => messageId ?? message),
        expected,
      );
    });
  }
});
