import ts from 'typescript';
import { formatBlock, linesOf } from '../../comments/edits.js';
import {
  declarationsAround,
  declaredName,
  indentOf,
  parseDeclarations,
  startWithComment,
} from '../../compiler/declaration-tree.js';
import { applyEdits, type Edit, insertAt, replace } from '../../support/span.js';
import { descendantsOf } from '../../types/compiler.js';
import type { NamedBlock } from '../source-names.js';

export function repairNamespaces(emitted: string, namedBlocks: () => readonly NamedBlock[]): string {
  if (!emitted.includes('namespace ')) return emitted;
  const source = parseDeclarations(emitted);
  const nodes = descendantsOf(source);
  return applyEdits(emitted, [
    ...restoreDescriptions(nodes, namedBlocks),
    ...(ts.isExternalModule(source) ? [] : aliasGlobals(nodes)),
  ]);
}

/** The compiler emits `export { Global }` in a script's namespace, where it is an error. We write an alias instead. */
function aliasGlobals(nodes: readonly ts.Node[]): Edit[] {
  return nodes.filter(ts.isNamedExports).flatMap(({ elements, parent }) => {
    const locals = new Set(siblingsOf(parent).map(declaredName));
    if (elements.some(({ propertyName, name }) => locals.has((propertyName ?? name).text))) return [];
    const aliases = elements.map(
      ({ propertyName, name }) => `export import ${name.text} = globalThis.${(propertyName ?? name).text};`,
    );
    return [replace({ start: parent.getStart(), end: parent.end }, aliases.join(`\n${indentOf(parent)}`))];
  });
}

/** The compiler drops the comments of namespaces and of their variables. */
function restoreDescriptions(nodes: readonly ts.Node[], namedBlocks: () => readonly NamedBlock[]): Edit[] {
  return nodes.flatMap((node) => {
    const losesComment =
      ts.isModuleDeclaration(node) || (ts.isVariableStatement(node) && ts.isModuleBlock(node.parent));
    if (!losesComment || startWithComment(node) < node.getStart()) return [];
    const name = declarationsAround(node).map(declaredName).join('.');
    const { block } = namedBlocks().find(({ path, isType }) => !isType && path.join('.') === name) ?? {};
    const isMerged = siblingsOf(node).some(
      (other) => !ts.isModuleDeclaration(other) && other !== node && declaredName(other) === declaredName(node),
    );
    if (!block || block.description.isEmpty || isMerged) return [];
    return [
      insertAt(node.getStart(), `${formatBlock(linesOf(block, block.description), indentOf(node))}\n${indentOf(node)}`),
    ];
  });
}

function siblingsOf({ parent }: ts.Node): readonly ts.Node[] {
  return ts.isSourceFile(parent) || ts.isModuleBlock(parent) ? parent.statements : [];
}
