// Sorts each mention of `module.exports` and `exports` in a file.
import type { TSESTree } from '@typescript-eslint/utils';
import { isModuleExports } from '../../../code/commonjs.js';
import { dottedName } from '../../../code/declarations.js';
import { keysInCode, memberNameOf } from '../../../code/names.js';
import { globalReferences } from '../../../code/variables.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import { type Edit, replace, spanOfNode } from '../../../support/span.js';
import { isWritten } from '../code-forms.js';

export interface ExportUses {
  /** Each `module.exports = …`. */
  readonly wholes: readonly TSESTree.AssignmentExpression[];
  /** Each `exports = …`. */
  readonly rebindings: readonly TSESTree.AssignmentExpression[];
  /** The other mentions of the two. */
  readonly ofModule: readonly Node[];
  readonly ofExports: readonly Node[];
}

export function exportUsesOf(file: DocumentedFile): ExportUses {
  const modules = globalReferences(file, 'module').flatMap(({ parent }) =>
    parent && isModuleExports(keysInCode(parent)) && parent.type === 'MemberExpression' ? parent : [],
  );
  const exports = globalReferences(file, 'exports');
  const assignmentsTo = (nodes: readonly Node[]): TSESTree.AssignmentExpression[] =>
    nodes.flatMap(({ parent }, index) =>
      parent?.type === 'AssignmentExpression' && parent.left === nodes[index] ? parent : [],
    );
  const others = (nodes: readonly Node[]): Node[] => nodes.filter((node) => !isWritten(node));
  return {
    wholes: assignmentsTo(modules),
    rebindings: assignmentsTo(exports),
    ofModule: others(modules),
    ofExports: others(exports),
  };
}

/** The key of `owner.key = …`, if the node is the owner in such an assignment. */
export function keyWrittenThrough(owner: Node): string | undefined {
  const { parent } = owner;
  return parent?.type === 'MemberExpression' &&
    parent.object === owner &&
    parent.parent.type === 'AssignmentExpression' &&
    isWritten(parent)
    ? memberNameOf(parent)
    : undefined;
}

/** Writes `text` in place of each name. `{ exports }` becomes `{ exports: text }`. */
export function rename(nodes: readonly Node[], text: string): Edit[] {
  return nodes.map((node) => {
    const isShorthand = node.parent?.type === 'Property' && node.parent.shorthand;
    return replace(spanOfNode(node), isShorthand ? `${dottedName(node)}: ${text}` : text);
  });
}

/** Whether the node runs while the file loads, before the statement has. */
export function runsBefore({ sourceCode }: DocumentedFile, node: Node, statement: Node): boolean {
  return node.range[0] < statement.range[1] && sourceCode.getScope(node).variableScope.block.type === 'Program';
}
