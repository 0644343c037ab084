import type { Rule } from 'eslint';
import { PACKAGE_NAME, PACKAGE_VERSION } from './support/package-info.js';
import type { Configs } from './presets/config-names.js';
import { createConfigs } from './presets/configs.js';
import { createJsdocFunction } from './presets/jsdoc-function.js';
import type { JsdocFunction } from './presets/jsdoc-options.js';
import { getJsdocProcessorPlugin } from './processor/processor-plugin.js';
import type { RuleOptions } from './rule-factory/rule-options.js';
import { allRules } from './rules/index.js';

export type { JsdocOptions } from './presets/jsdoc-options.js';
export type { RuleOptions } from './rule-factory/rule-options.js';
export type { JsdocSettings } from './settings/settings-input.js';

export const meta = { name: PACKAGE_NAME, version: PACKAGE_VERSION, namespace: 'jsdoc' };
export const rules = { ...allRules } as unknown as Record<keyof RuleOptions, Rule.RuleModule>;

const plugin = { meta, rules, configs: {} as Configs };
export const configs: Configs = Object.assign(plugin.configs, createConfigs(plugin, allRules));
export const jsdoc: JsdocFunction = createJsdocFunction(plugin);
export { getJsdocProcessorPlugin };
export default plugin;

// `require()` must return the same object that the flat configs hold, or ESLint sees two plugins under one name.
const required = Object.defineProperties(plugin, {
  default: { value: plugin },
  getJsdocProcessorPlugin: { value: getJsdocProcessorPlugin },
  jsdoc: { value: jsdoc },
}) as typeof plugin & { jsdoc: JsdocFunction; getJsdocProcessorPlugin: typeof getJsdocProcessorPlugin };
export { required as 'module.exports' };
