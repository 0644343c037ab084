import type * as ESLint from 'eslint';
import { lazyRequire } from './lazy-require.js';

const loadEslint = lazyRequire<typeof ESLint>('eslint');

/** Creates a `Linter` from the user's ESLint. ESLint 8 accepts flat configs only if `configType` says so. */
export function createFlatLinter(cwd?: string): ESLint.Linter {
  return new (loadEslint().Linter)({ configType: 'flat', ...(cwd === undefined ? {} : { cwd }) });
}
