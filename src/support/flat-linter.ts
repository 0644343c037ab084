import type * as ESLint from 'eslint';
import { lazyRequire } from './lazy-require.js';

const loadEslint = lazyRequire<typeof ESLint>('eslint');

/** A linter of the user's ESLint that takes flat configs, which version 8 does only on request. */
export function createFlatLinter(cwd?: string): ESLint.Linter {
  return new (loadEslint().Linter)({ configType: 'flat', ...(cwd === undefined ? {} : { cwd }) });
}
