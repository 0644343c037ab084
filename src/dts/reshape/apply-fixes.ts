import type { ESLint, Linter } from 'eslint';
import { languageOptionsToTry } from '../../comments/parse-file.js';
import { configs } from '../../index.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { allowUndefinedNames, ignoreBodies } from '../../rule-factory/fix-coordination.js';
import { createFlatLinter } from '../../support/flat-linter.js';

// The command reports undefined names itself, and checks no function's body, so no fix needs to wait for either.
const allowNames = createRule({
  name: 'allow-undefined-names',
  meta: {
    type: 'problem',
    docs: { description: 'Lets fixes read types with undefined names.', presets: [] },
    schema: [],
    messages: {},
  },
  create({ file }) {
    allowUndefinedNames(file);
    ignoreBodies(file);
    return {};
  },
});
const plugins = { dts: { rules: { names: allowNames } } as unknown as ESLint.Plugin };

/** The text after the fixes of the `declarations-strict` preset, with the default settings. */
export function applyFixes(text: string, filename: string, root: string, definedTypes: readonly string[]): string {
  const preset = configs['flat/declarations-strict'];
  const [severity = 'error', nameOptions] = [preset.rules?.['jsdoc/no-undefined-types']].flat() as [
    Linter.RuleSeverity?,
    object?,
  ];
  const rules: Linter.RulesRecord = {
    'dts/names': 'error',
    'jsdoc/no-undefined-types': [severity, { ...nameOptions, definedTypes }],
  };
  const linter = createFlatLinter(root);
  // ESLint's types leave out that `fix` may be a function.
  const options = { filename, allowInlineConfig: false, fix: isWanted as unknown as boolean };
  for (const languageOptions of languageOptionsToTry()) {
    const config = [preset, { files: ['**/*.*'], languageOptions, plugins, rules }];
    const { output, messages } = linter.verifyAndFix(text, config, options);
    if (!messages.some(({ fatal }) => fatal)) return output;
  }
  return text;
}

/**
 * An optional parameter before a required one stays optional, because declarations can say that with an overload. If the
 * code gives it a default, the fix adds no `undefined`, and the parameter cannot be left out.
 */
function isWanted({ messageId, fix }: Linter.LintMessage): boolean {
  return messageId !== 'optionalBeforeRequired' || !fix?.text.includes('undefined');
}
