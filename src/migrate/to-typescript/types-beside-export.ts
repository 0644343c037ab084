import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { formatVersions, versionsWith } from '../../settings/compiler-behaviours.js';
import { remove } from '../../support/span.js';
import type { Finding } from './findings.js';
import { formatBody, insertAtEnd } from './positions.js';

/** Moves the exported types of a file with `export =` into a namespace, once the exported value has a name. */
export function typesBesideExport(file: DocumentedFile, indentStep: string): Finding[] {
  const { body } = file.sourceCode.ast;
  const assignment = body.find((statement) => statement.type === 'TSExportAssignment');
  const exports = body.filter(
    (statement): statement is TSESTree.ExportNamedDeclaration =>
      statement.type === 'ExportNamedDeclaration' && statement.exportKind === 'type',
  );
  if (!assignment || exports.length === 0) return [];
  const at = file.sourceCode.getFirstToken(assignment) ?? assignment;
  const data = { versions: formatVersions(versionsWith('rejectsTypesBesideExport')) };
  const report = { at, messageId: 'typesBesideExport', data } as const;
  const aliases = exports.flatMap(({ declaration, range }) =>
    declaration?.type === 'TSTypeAliasDeclaration' || declaration?.type === 'TSInterfaceDeclaration'
      ? [{ name: declaration.id.name, keyword: { start: range[0], end: declaration.range[0] } }]
      : [],
  );
  if (assignment.expression.type !== 'Identifier' || aliases.length < exports.length) return [{ report, edits: [] }];
  const list = `export type { ${aliases.map(({ name }) => name).join(', ')} };`;
  const namespace = formatBody(`declare namespace ${assignment.expression.name}`, [list], indentStep);
  return [{ report, edits: [...aliases.map(({ keyword }) => remove(keyword)), insertAtEnd(file, [namespace])] }];
}
