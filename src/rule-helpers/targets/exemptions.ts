// The options and settings that exempt a block from the `require-…` rules.
import type { TSESTree } from '@typescript-eslint/utils';
import { isClass, memberKindOf, owningClass } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import { hasListedTag, hasTag } from '../../comments/sections.js';
import { textList } from '../../rule-factory/schema.js';

export interface ExemptionOptions {
  readonly exemptedBy?: readonly string[];
  readonly checkConstructors?: boolean;
  readonly checkGetters?: boolean;
  readonly checkSetters?: boolean;
}

const INHERITING_TAGS = ['inheritdoc', 'inheritDoc'];

export const exemptedBySchema = textList('Tags that exempt a block. The list replaces the default.', INHERITING_TAGS);

export function isExempt(
  file: DocumentedFile,
  block: Block,
  node: TSESTree.Node | undefined,
  options: ExemptionOptions,
): boolean {
  if (hasListedTag(block, options.exemptedBy ?? []) || replacesDocs(file, block)) return true;
  const memberKind = node && memberKindOf(node);
  if (options.checkConstructors === false && (memberKind === 'constructor' || hasTag(block, 'class'))) return true;
  if (
    (options.checkGetters === false && memberKind === 'get') ||
    (options.checkSetters === false && memberKind === 'set')
  )
    return true;
  const owner = node && (file.settings.matchesPeer ? enclosingClass(node) : owningClass(node));
  const classBlock = owner && file.blockOf(owner);
  return classBlock !== undefined && replacesDocs(file, classBlock);
}

function replacesDocs({ settings }: DocumentedFile, block: Block): boolean {
  return block.tags.some(
    ({ kind }) =>
      (kind === 'ignore' && settings.ignoreReplacesDocs) ||
      (kind === 'override' && settings.overrideReplacesDocs) ||
      (kind === 'implements' && settings.implementsReplacesDocs) ||
      (kind === 'augments' && settings.augmentsExtendsReplacesDocs),
  );
}

/** For the peer, the tags of a class count for every function inside it. */
function enclosingClass({ parent }: TSESTree.Node): TSESTree.Node | undefined {
  if (!parent) return undefined;
  return isClass(parent) ? parent : enclosingClass(parent);
}
