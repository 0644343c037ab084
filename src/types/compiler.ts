import type * as TypeScript from 'typescript';
import { lazyRequire } from '../support/lazy-require.js';

/** Loading the compiler takes 0.3 s, so do not call this while linting an ordinary file. */
export const loadTypeScript = lazyRequire<typeof TypeScript>('typescript');
