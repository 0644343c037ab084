import type { Linter } from 'eslint';
import type { JsdocProcessorOptions } from '../processor/processor-options.js';
import { getJsdocProcessorPlugin } from '../processor/processor-plugin.js';
import { EXAMPLE_RULES, EXPRESSION_RULES } from '../snippets/snippet-rules.js';
import type { ProcessorConfigName } from './config-names.js';

const DEFAULT_VALUES = { checkDefaults: true, checkParams: true, checkProperties: true };

export function processorConfigs(): Record<ProcessorConfigName, Linter.Config[]> {
  const exampleRules = { name: 'jsdoc/examples/rules', files: ['**/*.md/*.js'], rules: EXAMPLE_RULES };
  const expressionRules = {
    name: 'jsdoc/default-expressions/rules',
    files: ['**/*.jsdoc-defaults', '**/*.jsdoc-params', '**/*.jsdoc-properties'],
    rules: EXPRESSION_RULES,
  };
  return {
    examples: [processor('examples', {}), exampleRules],
    'default-expressions': [
      processor('default-expressions', { ...DEFAULT_VALUES, checkExamples: false }),
      expressionRules,
    ],
    'examples-and-default-expressions': [
      processor('examples-and-default-expressions', DEFAULT_VALUES),
      exampleRules,
      expressionRules,
    ],
  };
}

function processor(name: ProcessorConfigName, options: JsdocProcessorOptions): Linter.Config {
  return {
    name: `jsdoc/${name}/processor`,
    files: ['**/*.js'],
    plugins: { examples: getJsdocProcessorPlugin(options) },
    processor: 'examples/examples',
  };
}
