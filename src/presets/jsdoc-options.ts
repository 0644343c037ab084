// The options of `jsdoc()`. These types are published.
import type { Linter } from 'eslint';
import type { RuleOptions } from '../rule-factory/rule-options.js';
import type { JsdocSettings, PreferredType } from '../settings/settings-input.js';
import type { FlatConfigListName, FlatConfigName } from './config-names.js';

export interface ExtraRuleDefinitions {
  /** Each key makes a rule `forbid-<key>`, which reports the comments in its contexts. */
  forbid?: Record<
    string,
    {
      contexts: (string | { context?: string; comment?: string; message?: string })[];
      description?: string;
      url?: string;
    }
  >;
  /** Each key makes a rule `prefer-type-<key>`, whose `overrideSettings` work like `settings.jsdoc.preferredTypes`. */
  preferTypes?: Record<string, { overrideSettings: Record<string, PreferredType>; description?: string; url?: string }>;
}

type OwnRules = {
  [Name in keyof RuleOptions as `jsdoc/${Name}`]?: Linter.RuleSeverity | [Linter.RuleSeverity, ...RuleOptions[Name]];
};

export interface JsdocOptions<Name extends FlatConfigName | FlatConfigListName = FlatConfigName> extends Omit<
  Linter.Config,
  'rules' | 'settings'
> {
  /** The preset to start from. */
  config?: Name;
  rules?: OwnRules & Record<string, unknown>;
  /** The value of `settings.jsdoc`. */
  settings?: JsdocSettings;
  /** Whether `settings` add to those of the preset, or replace them. Default: `true`. */
  mergeSettings?: boolean;
  extraRuleDefinitions?: ExtraRuleDefinitions;
}

export interface JsdocFunction {
  (options?: JsdocOptions): Linter.Config;
  (options: JsdocOptions<FlatConfigListName>): Linter.Config[];
}
