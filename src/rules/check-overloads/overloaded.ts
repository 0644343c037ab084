import type { TSESTree } from '@typescript-eslint/utils';
import { declaredValue, type FunctionNode, isFunction, memberKindOf } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Section, Tag } from '../../comments/model.js';

/** A function, with the blocks above it. */
export interface Overloaded {
  readonly node: FunctionNode;
  readonly leadingBlocks: readonly Block[];
  readonly overloads: readonly Section[];
  /** The section that documents the function itself. */
  readonly implementation: Section | undefined;
  readonly isConstructor: boolean;
  /**
   * Whether every compiler reads `@overload` here: on a function declaration, a class method or a constructor that is
   * not inside an object literal.
   */
  readonly takesOverloads: boolean;
}

export function getOverloadedFunction(file: DocumentedFile, last: Block): Overloaded | undefined {
  const anchor = file.nodeAfter(last);
  const node = anchor && declaredValue(anchor);
  if (!isFunction(node)) return undefined;
  const { leadingBlocks, mainSection } = last;
  const overloads = leadingBlocks.flatMap(({ sections }) => sections.filter(({ kind }) => kind === 'overload'));
  const isConstructor = memberKindOf(node) === 'constructor';
  return {
    node,
    leadingBlocks,
    overloads,
    implementation: mainSection,
    isConstructor,
    takesOverloads: takesOverloads(node),
  };
}

/** The `@private` or `@protected` of a member of a class, in any of its blocks. */
export function restrictionOf({ node, leadingBlocks }: Overloaded): Tag | undefined {
  const tags = node.parent.type === 'MethodDefinition' ? leadingBlocks.flatMap((block) => block.tags) : [];
  return tags.findLast(({ kind }) => kind === 'private' || kind === 'protected');
}

function takesOverloads({ type, parent }: TSESTree.Node): boolean {
  for (let outer = parent; outer; outer = outer.parent) if (outer.type === 'ObjectExpression') return false;
  return (
    type === 'FunctionDeclaration' ||
    (parent?.type === 'MethodDefinition' && parent.kind !== 'get' && parent.kind !== 'set')
  );
}
