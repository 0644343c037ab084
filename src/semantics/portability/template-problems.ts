import type { TSESTree } from '@typescript-eslint/utils';
import { declaredValue, isClass } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { resolveReference } from '../../names/resolve.js';
import type { ReferenceNode } from '../../types/tree.js';
import type { Problem } from './problem.js';

/** Finds a type parameter of a class in one of its static members, where there is no instance to supply it. */
export function findStaticTemplateProblem(
  file: DocumentedFile,
  type: TagType,
  node: ReferenceNode,
): Problem | undefined {
  const { block } = type.tag;
  const definition = file.tagKinds.has('template') ? resolveReference(file, type, node) : undefined;
  const target =
    definition?.kind === 'template' && definition.tag.block !== block
      ? file.nodeAfter(definition.tag.block)
      : undefined;
  const owner = target && declaredValue(target);
  if (!isClass(owner)) return undefined;
  let member: TSESTree.Node | undefined = file.nodeAfter(block) ?? file.containerOf(block);
  while (member && member.parent !== owner.body) member = member.parent;
  const isStatic = !!member && 'static' in member && member.static;
  return isStatic && !file.isTypeScript
    ? { messageId: 'staticTemplate', at: node, data: { name: node.name.text } }
    : undefined;
}
