// `import('./a.js')` as a type is the class that a CommonJS module exports as a whole.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { importedExport } from '../../names/imports.js';
import { requestOfType } from '../../project/import-source.js';
import { summaryOf } from '../../project/modules/summarize.js';
import { type Arity, isOnlyType } from '../../project/symbol-info.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import type { ImportNode } from '../../types/tree.js';
import { withAnyArguments } from '../type-text.js';
import type { Problem, Write } from './problem.js';

/** TypeScript 7 takes no type arguments there if the module exports typedefs too. */
export function findGenericModuleProblem(
  file: DocumentedFile,
  type: TagType,
  node: ImportNode,
  { min, max }: Arity,
): Problem | undefined {
  const { qualifier, typeArguments } = node;
  if (qualifier || (typeArguments ? typeArguments.types.length > max : min === 0)) return undefined;
  const { module } = importedExport(file, { ...requestOfType(type, node), imported: '=' }).value ?? {};
  const summary = module === undefined ? undefined : summaryOf(module);
  const hasTypedefs = [...(summary?.exports.values() ?? [])].flat().some(({ symbol }) => symbol && isOnlyType(symbol));
  const versions = versionsWith('rejectsGenericModule');
  if (summary?.format !== 'commonjs' || !hasTypedefs || !affects(file.settings, versions)) return undefined;
  const at = { start: node.start, end: typeArguments?.start ?? node.end };
  const name = type.textOf(at);
  const write: Write = (printer) => {
    const written = typeArguments?.types.map((each) => printer.print(each)).join(', ');
    return `InstanceType<typeof ${written === undefined ? withAnyArguments(name, min) : `${name}<${written}>`}>`;
  };
  return { messageId: 'genericModule', at, data: { name }, versions, alternatives: [write] };
}
