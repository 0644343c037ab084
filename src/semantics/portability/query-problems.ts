// Problems with `typeof`.
import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import type { Definition } from '../../names/definition.js';
import { getSymbolInfo, resolveReference } from '../../names/resolve.js';
import { quoted } from '../../names/specifiers.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { remove, replace } from '../../support/span.js';
import { isIdentifierName, TYPE_KEYWORDS } from '../../types/keywords.js';
import { endOfMatch } from '../../types/scanner.js';
import type { ImportNode, QueryNode } from '../../types/tree.js';
import { isCircularInQuery } from './called-parameters.js';
import type { Problem, Write } from './problem.js';

const KEYWORD = /typeof\s*/y;
const REST_OF_LINE = /[ \t]*(?:\/\/[^\r\n]*)?(?=\r?\n|$)/y;

export function findQueryProblem(
  file: DocumentedFile,
  type: TagType,
  node: QueryNode | ImportNode,
): Problem | undefined {
  const definition = node.kind === 'query' ? resolveReference(file, type, node) : undefined;
  // no-undefined-types reports the file's own types.
  const isImported = node.kind === 'import' ? node.qualifier !== undefined : definition && 'source' in definition;
  const symbol = isImported ? getSymbolInfo(file, type, node) : undefined;
  const isKeyword = node.kind === 'query' && !definition && TYPE_KEYWORDS.has(node.name.text);
  if (isKeyword || (symbol?.isType && !symbol.isValue && !symbol.isNamespace)) {
    const keyword = { start: node.start, end: endOfMatch(KEYWORD, type.text, node.start) };
    const name = type.textOf({ start: keyword.end, end: node.end });
    const write: Write = (printer) => printer.printWith(node, [remove(keyword)]);
    return { messageId: 'typeofType', at: node, data: { name }, alternatives: [write] };
  }
  if (node.kind === 'import' || !definition || file.isTypeScript || !isCircularInQuery(file, type, node, definition))
    return undefined;
  const imported = asImportType(file, definition);
  const head = { start: node.name.start, end: node.name.start + node.name.head.length };
  return {
    messageId: 'circularQuery',
    at: node,
    data: { name: type.tag.name?.text ?? '' },
    versions: versionsWith('findsCircleInQuery'),
    write: imported === undefined ? undefined : (printer) => printer.printWith(node, [replace(head, imported)]),
  };
}

/** Whether a fix can take a `typeof` of this definition out of the control flow, with `import()` or with a typedef. */
export function canAvoidCircle(file: DocumentedFile, definition: Definition, isGeneric: boolean): boolean {
  return (
    asImportType(file, definition) !== undefined || (!isGeneric && endOfDeclaration(file, definition) !== undefined)
  );
}

/** What a default import stands for depends on the compiler's options, so it is left out. */
function asImportType(file: DocumentedFile, definition: Definition): string | undefined {
  if (!('source' in definition)) return undefined;
  const { specifier, imported } = definition.source;
  const module = `import(${quoted(file, specifier)})`;
  if (imported === '=' || imported === '*') return module;
  return imported !== 'default' && isIdentifierName(imported) ? `${module}.${imported}` : undefined;
}

/** The end of the line on which a top-level declaration ends, if a typedef can follow there. */
export function endOfDeclaration(file: DocumentedFile, definition: Definition): number | undefined {
  const variable = 'variable' in definition ? definition.variable : undefined;
  let statement: TSESTree.Node | null | undefined = variable?.defs[0]?.parent;
  if (statement?.parent?.type === 'ExportNamedDeclaration') statement = statement.parent;
  const end = statement?.parent?.type === 'Program' ? endOfMatch(REST_OF_LINE, file.text, statement.range[1]) : -1;
  return end < 0 ? undefined : end;
}
