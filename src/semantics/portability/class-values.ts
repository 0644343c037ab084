// A class that is only a value, as in `const A = class {}`. Its instances are `InstanceType<typeof A>`.
import type { TSESLint } from '@typescript-eslint/utils';
import { type ClassNode, isClass, memberKindOf, owningClass } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import type { TagType } from '../../comments/tag-type.js';
import { type Arity, templateArity } from '../../project/symbol-info.js';

export function classOf(variable: TSESLint.Scope.Variable | undefined): ClassNode | undefined {
  const declarator = variable?.defs[0]?.node;
  const value = declarator?.type === 'VariableDeclarator' ? (declarator.init ?? undefined) : undefined;
  return isClass(value) ? value : undefined;
}

/** The comment of a class expression may stand right before it, or above its statement. */
export function blockOfClass(file: DocumentedFile, node: ClassNode): Block | undefined {
  return file.runBefore(node.range[0])?.blocks.at(-1) ?? file.getLeadingBlocks(node).at(-1);
}

export function arityOfClass(file: DocumentedFile, node: ClassNode): Arity {
  return templateArity(blockOfClass(file, node)?.mainSection);
}

/** `InstanceType` looks at the constructor's parameters, so one of them cannot have that type. */
export function isOnConstructorOf(file: DocumentedFile, { tag }: TagType, owner: ClassNode): boolean {
  const member = file.nodeAfter(tag.block);
  return member !== undefined && memberKindOf(member) === 'constructor' && owningClass(member) === owner;
}
