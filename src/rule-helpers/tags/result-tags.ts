// What the rules on `@returns`, `@yields`, `@next`, `@throws` and `@rejects` share.
import type { TSESTree } from '@typescript-eslint/utils';
import { memberKindOf, owningClass } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { hasListedTag, hasTag, isLastBlock, tagsOfKind } from '../../comments/sections.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { referenceName } from '../../types/walk.js';

export const duplicateMessage = {
  duplicate: '`@{{tagName}}` appears {{count}} times for one signature, but tools read only one. Merge them.',
};

/** The section that documents the implementation. Overloads and callbacks have no body to compare with. */
export function implementationOf(block: Block): Section | undefined {
  return isLastBlock(block) ? block.mainSection : undefined;
}

/** Reports each signature that has the tag more than once, and tells whether there was any. */
export function reportDuplicates({ report }: RuleContext<'duplicate'>, block: Block, kind: string): boolean {
  if (block.tags.length < 2) return false;
  let isFound = false;
  for (const section of block.sections) {
    const tags = tagsOfKind(section, kind);
    if (!tags[1]) continue;
    report({
      at: openingDelimiterOf(block),
      messageId: 'duplicate',
      data: { tagName: tags[1].tagName, count: tags.length },
    });
    isFound = true;
  }
  return isFound;
}

/** The tags that the function's callers see: those of its block and its overloads, but not a callback's. */
export function tagsForCallers(block: Block, kind: string): Tag[] {
  const isForCallers = ({ section }: Tag): boolean =>
    section.block === block ? section.kind !== 'callback' : section.kind === 'overload';
  return block.leadingBlocks.flatMap((each) => tagsOfKind(each, kind)).filter(isForCallers);
}

/** Whether the body need not do what its comment says: it is abstract, a constructor, or part of an interface. */
export function isBodyExcused(file: DocumentedFile, block: Block, node: TSESTree.Node): boolean {
  if (hasListedTag(block, ['abstract', 'class', 'interface']) || memberKindOf(node) === 'constructor') return true;
  const owner = owningClass(node);
  const classBlock = owner && file.blockOf(owner);
  if (!classBlock) return false;
  return hasTag(classBlock, 'interface') || (file.settings.mode === 'closure' && hasTag(classBlock, 'record'));
}

export function isNever({ type }: Tag): boolean {
  return referenceName(type?.tree) === 'never';
}
