import type * as TypeScript from 'typescript';
import { lazyRequire } from '../support/lazy-require.js';

/** Loading the compiler takes 0.3 s, so nothing on the path of an ordinary file may call this. */
export const loadTypeScript = lazyRequire<typeof TypeScript>('typescript');
