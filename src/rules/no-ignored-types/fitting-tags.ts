import { getCommentTarget } from '../../code/comment-targets.js';
import { isClass, isFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import { hasTag } from '../../comments/sections.js';
import { foreignTypeTagOf } from './foreign-tags.js';
import { hasTypes, holdsValue, laterFunctionOf, namesParametersOf, typedNameOf, wrappedFunctions } from './targets.js';

/** Whether the block has types, and they fit the code after it. If they do not, that code may have been removed. */
export function hasFittingTypes(file: DocumentedFile, block: Block): boolean {
  const { mainSection } = block;
  const target = getCommentTarget(file, block);
  const { value } = target;
  if (!mainSection || !value) return false;
  if (isClass(value)) return hasTypes(mainSection) || hasTag(block, 'template') || hasTag(block, 'augments');
  if (hasTag(block, 'type') || hasTag(block, 'satisfies'))
    return isFunction(value) || holdsValue(target) || typedNameOf(target.node) !== undefined;
  if (!hasTypes(mainSection) && !hasTag(block, 'template') && !hasTag(block, 'yields'))
    return foreignTypeTagOf(file, mainSection, target) !== undefined;
  if (laterFunctionOf(target, mainSection)) return true;
  return target.kind !== 'statement' && wrappedFunctions(value).some((each) => namesParametersOf(block, each));
}
