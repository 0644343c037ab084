// Which comments describe values, which code they describe, and whether they are public.
import { standsApart } from '../../code/names.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { renameTag } from '../../comments/edits.js';
import type { Block } from '../../comments/model.js';
import { documentedModule, documentedName, documentedOwner, textOfTag } from '../../comments/naming-tags.js';
import { findTag, hasOverload, hasTag, isLastBlock } from '../../comments/sections.js';
import type { Node } from '../../support/node.js';
import type { Edit } from '../../support/span.js';

const PRIVATE_KINDS = ['private', 'protected', 'package', 'inner', 'ignore', 'internal'];
const NOT_CODE_KINDS = ['file', 'event', 'external'];

/** The file's own namepath, such as `module:a/b`. */
export function moduleNameOf(file: DocumentedFile): string | undefined {
  return file.allBlocks.map(documentedModule).find(Boolean);
}

/** An `@interface` without code is a type: a callback if it has a signature, and otherwise a typedef. */
export function defineInterfaces(file: DocumentedFile): Edit[] {
  return file.allBlocks.flatMap((block) => {
    const tag = findTag(block, 'interface');
    const node = file.getDocumentedNode(block);
    if (!tag?.name || !block.mainSection || (node && isLastBlock(block))) return [];
    return renameTag(tag, hasSignature(block) ? 'callback' : 'typedef {object}');
  });
}

export function isPrivate(block: Block): boolean {
  return PRIVATE_KINDS.some((kind) => hasTag(block, kind)) || /^pr/.test(textOfTag(block, /^(?:api|access)$/) ?? '');
}

export function isMarkedPublic(block: Block): boolean {
  return hasTag(block, 'public') || /^public/.test(textOfTag(block, /^(?:api|access)$/) ?? '');
}

export function hasSignature(block: Block | undefined): boolean {
  return (
    block !== undefined &&
    (hasOverload(block) || block.mainSection?.tags.some(({ kind }) => kind === 'param' || kind === 'returns') === true)
  );
}

export function describesValue(block: Block): boolean {
  return (block.mainSection !== undefined || hasOverload(block)) && !NOT_CODE_KINDS.some((kind) => hasTag(block, kind));
}

/** The blocks that describe the code at `node`, which calls its value `name`: the last, and the overloads before it. */
export function blocksBefore(file: DocumentedFile, node: Node, name?: string): Block[] {
  const blocks = file.runBefore(node.range[0])?.blocks.filter(describesValue) ?? [];
  const last = blocks.at(-1);
  if (!last || hasTag(last, 'import') || (hasTag(last, 'module') && !hasSignature(last))) return [];
  const documented = documentedName(last)?.at(-1);
  const isOther =
    name === undefined ? documentedOwner(last) !== undefined && !hasTag(last, 'name') : documented !== name;
  if (documented !== undefined && isOther && standsApart(file, last, node)) return [];
  return blocks.filter((block) => block === last || hasOverload(block));
}
