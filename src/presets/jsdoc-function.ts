import type { ESLint, Linter } from 'eslint';
import type { JsdocSettings } from '../settings/settings-input.js';
import { versionWith } from '../support/options-version.js';
import type { Configs, FlatConfigListName, FlatConfigName } from './config-names.js';
import { extraRules } from './extra-rules.js';
import type { JsdocFunction, JsdocOptions } from './jsdoc-options.js';

/** With `recommended`, `jsdoc()` also allows the tags that some of its rules check. */
const RECOMMENDED_SETTINGS: JsdocSettings = {
  structuredTags: { next: { required: ['type'] }, rejects: { required: ['type'] } },
};

export function createJsdocFunction(plugin: ESLint.Plugin & { configs: Configs }): JsdocFunction {
  return ((options: JsdocOptions<FlatConfigName | FlatConfigListName> = {}) => {
    const {
      config: name,
      rules,
      settings = {},
      mergeSettings = true,
      extraRuleDefinitions,
      plugins,
      ...rest
    } = options;
    const preset = name === undefined ? {} : presetNamed(plugin.configs, name);
    if (extraRuleDefinitions) {
      if (plugins?.jsdoc && plugins.jsdoc !== plugin)
        throw new TypeError(
          '`extraRuleDefinitions` adds rules to this plugin, but `plugins.jsdoc` is another plugin. Remove `plugins.jsdoc`.',
        );
      // ESLint allows one plugin object under a name, so we add the rules to the one that the presets use.
      Object.assign(plugin.rules ?? {}, extraRules(extraRuleDefinitions));
      Object.assign(plugin.meta ?? {}, { version: versionWith([plugin.meta?.version, extraRuleDefinitions]) });
    }
    const base = mergeSettings && name?.startsWith('flat/recommended') ? RECOMMENDED_SETTINGS : {};
    const structuredTags = base.structuredTags && {
      structuredTags: { ...base.structuredTags, ...settings.structuredTags },
    };
    const extend = (config: Linter.Config): Linter.Config => ({
      ...config,
      ...rest,
      plugins: { jsdoc: plugin, ...config.plugins, ...plugins },
      ...((config.rules ?? rules) && { rules: { ...config.rules, ...rules } as Linter.RulesRecord }),
      settings: { jsdoc: { ...settings, ...structuredTags } },
    });
    if (!Array.isArray(preset)) return extend(preset);
    // Each config in the list keeps its own `files`, narrowed to those that the caller gives.
    return preset.map((part) => ({ ...extend(part), files: intersectFiles(part.files ?? [], rest.files) }));
  }) as JsdocFunction;
}

function presetNamed(configs: Configs, name: FlatConfigName | FlatConfigListName): Linter.Config | Linter.Config[] {
  const preset = Object.hasOwn(configs, name) ? configs[name] : undefined;
  if (preset && (Array.isArray(preset) || name.startsWith('flat/'))) return preset;
  throw new TypeError(
    `\`config\` must name a flat preset, such as "flat/recommended", but is ${JSON.stringify(name)}.`,
  );
}

type Patterns = NonNullable<Linter.Config['files']>;

function intersectFiles(own: Patterns, outer: Patterns | undefined): Patterns {
  return outer ? own.flatMap((pattern) => outer.map((other) => [pattern, other].flat())) : own;
}
