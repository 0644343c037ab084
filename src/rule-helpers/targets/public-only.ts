import type { TSESTree } from '@typescript-eslint/utils';
import { type ExportKinds, exportTester } from '../../code/exports.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Schema } from '../../rule-factory/rule-definition.js';
import { flag, objectOf } from '../../rule-factory/schema.js';

const DEFAULT_KINDS: ExportKinds = { ancestorsOnly: false, cjs: true, esm: true, window: false };

export const publicOnlySchema: Schema = {
  description:
    'Whether to ask only of what the file exports. An object picks the ways: `esm` and `cjs` are on, `window` and `ancestorsOnly` off.',
  oneOf: [
    { type: 'boolean' },
    objectOf({
      ancestorsOnly: flag('Whether to count only what stands inside an export, and not what is exported by name.'),
      cjs: flag('Whether `module.exports` and `exports` count.'),
      esm: flag('Whether `export` counts.'),
      window: flag('Whether properties of `window`, and top-level `var` and function declarations, count.'),
    }),
  ],
};

/** Tells which nodes the `publicOnly` option leaves to be checked. */
export function publicOnlyFilter(
  file: DocumentedFile,
  option: boolean | Partial<ExportKinds> | undefined,
): (node: TSESTree.Node | undefined) => boolean {
  if (!option) return () => true;
  const isExported = exportTester(file.sourceCode.ast, { ...DEFAULT_KINDS, ...(option === true ? {} : option) });
  return (node) => node !== undefined && isExported(node);
}
