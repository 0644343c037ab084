import { isClass, isFunction } from '../../code/declarations.js';
import { hostOf } from '../../code/hosts.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import { hasTag } from '../../comments/sections.js';
import { foreignTypeTagOf } from './foreign-tags.js';
import { hasTypes, holdsValue, namesParametersOf, targetOf, wrappedFunctions } from './targets.js';

/** Whether the block has types, and they fit the code after it. If they do not, that code may have been removed. */
export function hasFittingTypes(file: DocumentedFile, block: Block): boolean {
  const { mainSection } = block;
  const host = hostOf(file, block);
  const { value } = host;
  if (!mainSection || !value) return false;
  if (hasTag(block, 'type') || hasTag(block, 'satisfies'))
    return isFunction(value) || holdsValue(host) || targetOf(host.node) !== undefined;
  if (isClass(value)) return hasTypes(mainSection) || hasTag(block, 'template') || hasTag(block, 'augments');
  if (!hasTypes(mainSection) && !hasTag(block, 'template') && !hasTag(block, 'yields'))
    return foreignTypeTagOf(file, mainSection, host) !== undefined;
  return host.kind !== 'statement' && wrappedFunctions(value).some((each) => namesParametersOf(block, each));
}
