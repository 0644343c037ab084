import { doc } from '../helpers/lint.js';

const body = 'export async function load(done) {\n  done(1);\n  return true;\n}\n';

/** A module that needs the comment, type and code layers to be fixed, and what every linter must make of it. */
export const FAULTY =
  doc('Loads.', '@param {function(number): void} done Called once.', '@returns {bool} Whether it did.') + body;
export const FIXED =
  /@param \{\(\w+: number\) => void\} done Called once\.\n \* @returns \{Promise<boolean>\} Whether it did\./;

export const flatConfig = (rest = '', imports = '') =>
  `import jsdoc from 'eslint-plugin-jsdoc-sound';\n${imports}\nexport default [jsdoc.configs['flat/recommended'], ${rest}];\n`;
