// The name that code declares, and whether the comment above it means that code.
import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { documentedName } from '../comments/naming-tags.js';
import { hasTag } from '../comments/sections.js';

type Node = TSESTree.Node;

/** The keys of what a statement or a member declares or assigns: `A`, `prototype` and `b` for `A.prototype.b = 1`. */
export function keysInCode(node: Node): string[] | undefined {
  switch (node.type) {
    case 'ExpressionStatement':
      return node.expression.type === 'Identifier' ? undefined : keysInCode(node.expression);
    case 'AssignmentExpression':
      return keysInCode(node.left);
    case 'VariableDeclaration':
      return keysInCode(node.declarations[0]);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return node.id ? keysInCode(node.id) : undefined;
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return node.computed && node.key.type !== 'Literal' ? undefined : keysInCode(node.key);
    case 'MemberExpression': {
      const [owner, key] = [keysInCode(node.object), keysInCode(node.property)];
      return owner && key && (!node.computed || node.property.type === 'Literal') ? [...owner, ...key] : undefined;
    }
    case 'ThisExpression':
      return ['this'];
    case 'Identifier':
      return [node.name];
    case 'Literal':
      return [String(node.value)];
    default:
      return undefined;
  }
}

/** A name that differs from the code's is most often a typo, unless `@name` gives it or a blank line follows the block. */
export function standsApart(file: DocumentedFile, block: Block, node: Node): boolean {
  return hasTag(block, 'name') || /\n\s*\n/.test(file.text.slice(block.end, node.range[0]));
}

/** Whether the block declares a member that has no code, and only happens to stand above another declaration. */
export function namesOtherMember(file: DocumentedFile, block: Block): boolean {
  const documented = documentedName(block)?.at(-1);
  const node = documented === undefined ? undefined : file.nodeAfter(block);
  const declaration = node?.type === 'ExportNamedDeclaration' ? node.declaration : node;
  const name = declaration ? keysInCode(declaration)?.at(-1) : undefined;
  // A module's export has no name in the code that could differ.
  if (!node || name === undefined || name === 'exports') return false;
  return name !== documented && standsApart(file, block, node);
}
