import { rulePresets } from '../../src/presets/rule-presets.js';
import { allRules } from '../../src/rules/index.js';
import { PACKAGE_NAME } from '../../src/support/package-info.js';

/** oxlint reserves `jsdoc` for its own rules. */
const PREFIX = 'sound';

/** Each preset of rules as a config that oxlint can extend, by the name of the preset. */
export function oxlintConfigs(): [name: string, content: string][] {
  return rulePresets(allRules).map(({ name, rules }) => {
    const enabled = Object.entries(rules).filter(([, entry]) => entry !== 'off');
    const config = {
      jsPlugins: [{ name: PREFIX, specifier: PACKAGE_NAME }],
      rules: Object.fromEntries(enabled.map(([id, entry]) => [id.replace(/^jsdoc/, PREFIX), entry])),
    };
    return [name, `${JSON.stringify(config, null, 2)}\n`];
  });
}
