import type { TSESTree } from '@typescript-eslint/utils';
import { createExportChecker, type ExportKinds } from '../../code/exports.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { DEFAULT, flag, objectOf, type WithDefault } from '../../rule-factory/schema.js';

const DEFAULT_KINDS: ExportKinds = { ancestorsOnly: false, cjs: true, esm: true, window: false };

/** As in eslint-plugin-jsdoc, the name in an export leads only to these nodes, and not to fields or type members. */
const FOUND_BY_NAME = /Function|Class|Declarat|^MethodDefinition$/;

export const publicOnlySchema: WithDefault<boolean> = {
  description:
    'Whether to check only what the file exports. An object says what counts as an export; by default `esm` and `cjs` are on, and `window` and `ancestorsOnly` are off.',
  oneOf: [
    { type: 'boolean' },
    objectOf({
      ancestorsOnly: flag('Whether to count only what is written inside an export, and not what is exported by name.'),
      cjs: flag('Whether `module.exports` and `exports` count.'),
      esm: flag('Whether `export` counts.'),
      window: flag('Whether properties of `window`, and top-level `var` and function declarations, count.'),
    }),
  ],
  [DEFAULT]: false,
};

/** Returns a test for the nodes that are checked under the `publicOnly` option. */
export function publicOnlyFilter(
  file: DocumentedFile,
  option: boolean | Partial<ExportKinds> | undefined,
): (node: TSESTree.Node | undefined) => boolean {
  if (!option) return () => true;
  const kinds = { ...DEFAULT_KINDS, ...(option === true ? {} : option) };
  const isExported = createExportChecker(file.sourceCode.ast, kinds, !file.settings.matchesPeer);
  const isInsideExport = createExportChecker(file.sourceCode.ast, { ...kinds, ancestorsOnly: true, cjs: false }, false);
  return (node) => node !== undefined && (FOUND_BY_NAME.test(node.type) ? isExported : isInsideExport)(node);
}
