import type { SoundnessRule } from './settings-input.js';

/** The rules that `recommended` has beyond those of eslint-plugin-jsdoc, and that `soundness` can silence. */
export const SOUNDNESS_RULES: readonly SoundnessRule[] = [
  'check-overloads',
  'check-signatures',
  'check-type-imports',
  'check-typedefs',
  'no-ignored-types',
  'portable-types',
];
