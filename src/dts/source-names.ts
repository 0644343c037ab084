// Works out the names that a source file's comments and code get in its declarations.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, isClass, isFunction, staticKeyName } from '../code/declarations.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';

type Node = TSESTree.Node;

/** The dotted name that a statement or member gives to what it declares or assigns, as the code spells it. */
function nameInCode(node: Node): string | undefined {
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration ? nameInCode(node.declaration) : undefined;
    case 'VariableDeclaration':
      return nameInCode(node.declarations[0]);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return node.id ? dottedName(node.id) : undefined;
    case 'ExpressionStatement':
      return nameInCode(node.expression);
    case 'AssignmentExpression':
      return nameInCode(node.left);
    case 'MemberExpression':
      return node.object.type === 'ThisExpression'
        ? memberOf(ownerOfThis(node), node.property, node.computed)
        : dottedName(node);
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return memberOf(nameOfValue(node.parent.parent), node.key, node.computed);
    case 'Property':
      return memberOf(nameOfValue(node.parent), node.key, node.computed);
    default:
      return undefined;
  }
}

function memberOf(owner: string | undefined, key: Node, isComputed: boolean): string | undefined {
  const name = staticKeyName(key, isComputed);
  return name === undefined || owner === undefined ? name : `${owner}.${name}`;
}

function nameOfValue(value: Node): string | undefined {
  return nameInCode(value) ?? (value.parent && nameInCode(value.parent));
}

function ownerOfThis(node: Node): string | undefined {
  let owner = node.parent;
  while (
    owner &&
    !isClass(owner) &&
    !(isFunction(owner) && owner.type !== 'ArrowFunctionExpression' && owner.parent.type !== 'MethodDefinition')
  ) {
    owner = owner.parent;
  }
  return owner && nameOfValue(owner);
}

export interface NamedBlock {
  readonly block: Block;
  /** The parts of the name, without `prototype` and `module.exports`, as in `['Queue', 'push']`. */
  readonly path: readonly string[];
  readonly isType: boolean;
}

/** Lists each block under the name of the code below it, and under the name of each of its typedefs. */
export function namedBlocksOf(file: DocumentedFile): NamedBlock[] {
  return file.allBlocks.flatMap((block) => {
    const node = file.nodeAfter(block);
    return block.sections.map(({ kind, startTag }) => {
      const isType = kind === 'typedef' || kind === 'callback';
      const name = (isType ? startTag?.name?.text : undefined) ?? (node && nameInCode(node)) ?? '';
      return {
        block,
        isType,
        path: name.split(/[.~]/).filter((part) => !/^(?:prototype|module|exports|)$/.test(part)),
      };
    });
  });
}
