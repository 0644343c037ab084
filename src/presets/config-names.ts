import type { Linter } from 'eslint';

type TypeScriptVariant = '-typescript' | '-typescript-flavor';
type Severity = '' | '-error';

type EslintrcName =
  | `recommended${'' | TypeScriptVariant | '-tsdoc'}${Severity}`
  | 'declarations'
  | 'declarations-strict'
  | 'upgrade-to-typescript-7'
  | 'migrate-to-typescript';
type FlatOnlyName =
  | `all${'' | TypeScriptVariant}${Severity}`
  | `${'contents' | 'logical' | 'requirements' | 'stylistic'}${TypeScriptVariant}${Severity}`;

export type FlatConfigName = `flat/${EslintrcName | FlatOnlyName}`;
export type ProcessorConfigName = 'examples' | 'default-expressions' | 'examples-and-default-expressions';
export type FlatConfigListName = 'flat/recommended-mixed' | ProcessorConfigName;

export type Configs = Record<EslintrcName, Linter.LegacyConfig> &
  Record<FlatConfigName, Linter.Config> &
  Record<FlatConfigListName, Linter.Config[]>;
