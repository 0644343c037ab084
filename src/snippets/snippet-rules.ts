import type { Linter } from 'eslint';

function off(...names: string[]): Linter.RulesRecord {
  return Object.fromEntries(names.map((name) => [name, 'off']));
}

/** Rules that an example would break just because it is not a complete file. */
export const EXAMPLE_RULES: Linter.RulesRecord = off(
  ...['eol-last', 'no-multiple-empty-lines', 'padded-blocks'].flatMap((name) => [name, `@stylistic/${name}`]),
  ...['n', 'node'].flatMap((plugin) => [`${plugin}/no-missing-import`, `${plugin}/no-missing-require`]),
  '@typescript-eslint/no-unused-vars',
  'import/no-unresolved',
  'import/unambiguous',
  'jsdoc/require-file-overview',
  'jsdoc/require-jsdoc',
  'no-console',
  'no-undef',
  'no-unused-vars',
);

/** The rule settings for default values. The style rules are ESLint's own, so that no other plugin has to be installed. */
export const EXPRESSION_RULES: Linter.RulesRecord = {
  ...EXAMPLE_RULES,
  ...off(
    '@stylistic/no-extra-parens',
    '@stylistic/quotes',
    '@stylistic/semi',
    '@typescript-eslint/no-unused-expressions',
    'chai-friendly/no-unused-expressions',
    'no-empty-function',
    'no-extra-parens',
    'no-new',
    'no-unused-expressions',
    'strict',
  ),
  quotes: ['error', 'double'],
  semi: ['error', 'never'],
};
