import type { ESLint, Linter } from 'eslint';
import type { Rule } from '../rule-factory/rule-definition.js';
import type { Configs } from './config-names.js';
import { processorConfigs } from './processor-configs.js';
import { rulePresets } from './rule-presets.js';

/** Every config of the plugin. The flat ones hold the plugin itself. */
export function createConfigs(plugin: ESLint.Plugin, allRules: Readonly<Record<string, Rule>>): Configs {
  const configs: Record<string, Linter.Config | Linter.LegacyConfig | Linter.Config[]> = {};
  for (const { name, hasEslintrcForm, rules } of rulePresets(allRules)) {
    if (hasEslintrcForm) configs[name] = { plugins: ['jsdoc'], rules: { ...rules } };
    configs[`flat/${name}`] = { name: `jsdoc/flat/${name}`, plugins: { jsdoc: plugin }, rules };
  }
  const named = configs as Configs;
  named['flat/recommended-mixed'] = [
    { ...named['flat/recommended-typescript-flavor'], files: ['**/*.{js,jsx,cjs,mjs}'] },
    { ...named['flat/recommended-typescript'], files: ['**/*.{ts,tsx,cts,mts}'] },
  ];
  return Object.assign(named, processorConfigs());
}
