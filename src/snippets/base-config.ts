import { createRequire } from 'node:module';
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';

/** The parts of an eslintrc or flat config that can be given in a rule's options, which hold only JSON. */
interface BaseConfig {
  readonly rules?: Linter.RulesRecord;
  readonly settings?: Record<string, unknown>;
  readonly languageOptions?: Linter.LanguageOptions;
  readonly parserOptions?: Linter.ParserOptions;
  readonly globals?: Linter.Globals;
  readonly parser?: string;
  readonly plugins?: readonly string[];
}

const SUPPORTED_KEYS = ['rules', 'settings', 'languageOptions', 'parserOptions', 'globals', 'parser', 'plugins'];

/** Turns `baseConfig` into a flat config, loading the parser and plugins that it names from `cwd`. Throws if it can't. */
export function toFlatConfig(baseConfig: object, cwd: string): Linter.Config {
  const unsupported = Object.keys(baseConfig).find((key) => !SUPPORTED_KEYS.includes(key));
  if (unsupported !== undefined) {
    throw new Error(
      `\`${unsupported}\` is supported only in a config file. Use only ${SUPPORTED_KEYS.join(', ')}, or lint examples with your own config through the \`examples\` preset.`,
    );
  }
  const {
    rules = {},
    settings = {},
    languageOptions,
    parserOptions = {},
    globals,
    parser,
    plugins = [],
  } = baseConfig as BaseConfig;
  const load = <Module>(name: string): Module => {
    const loaded = createRequire(path.join(cwd, 'package.json'))(name) as Module & { default?: Module };
    return loaded.default ?? loaded;
  };
  const { ecmaVersion = 'latest', sourceType = 'module', ...otherParserOptions } = parserOptions;
  return {
    rules,
    settings,
    plugins: Object.fromEntries(plugins.map((name) => [name, load<ESLint.Plugin>(packageOfPlugin(name))])),
    languageOptions: {
      ecmaVersion,
      sourceType,
      parserOptions: otherParserOptions,
      ...(globals && { globals }),
      ...(parser !== undefined && { parser: load<Linter.Parser>(parser) }),
      ...languageOptions,
    },
  };
}

function packageOfPlugin(name: string): string {
  if (!name.startsWith('@')) return `eslint-plugin-${name}`;
  const [scope, rest] = name.split('/');
  return `${scope}/eslint-plugin${rest === undefined ? '' : `-${rest}`}`;
}
