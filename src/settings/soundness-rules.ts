/** The rules that `recommended` has beyond those of eslint-plugin-jsdoc, and that `soundness` can silence. */
export const SOUNDNESS_RULES = [
  'check-overloads',
  'check-signatures',
  'check-type-imports',
  'check-typedefs',
  'no-ignored-types',
  'portable-types',
] as const;

export type SoundnessRule = (typeof SOUNDNESS_RULES)[number];
