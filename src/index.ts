import type { Rule } from 'eslint';
import { PACKAGE_NAME, PACKAGE_VERSION } from './package-info.js';
import type { Configs } from './presets/config-names.js';
import { createConfigs } from './presets/configs.js';
import type { RuleOptions } from './rule-options.js';
import { allRules } from './rules/index.js';

export type { RuleOptions } from './rule-options.js';
export type { JsdocSettings } from './settings/settings-input.js';

export const meta = { name: PACKAGE_NAME, version: PACKAGE_VERSION, namespace: 'jsdoc' };
export const rules = allRules as unknown as Record<keyof RuleOptions, Rule.RuleModule>;

const plugin = { meta, rules, configs: {} as Configs };
export const configs: Configs = Object.assign(plugin.configs, createConfigs(plugin, allRules));

export default plugin;
// `require()` must give the very object that the flat configs hold, or ESLint sees two plugins under one name.
export { plugin as 'module.exports' };
