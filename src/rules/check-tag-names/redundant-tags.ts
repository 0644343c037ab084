// Tags that repeat what TypeScript's own syntax says, and how to take them out.
import type { DocumentedFile } from '../../comments/documented-file.js';
import { insertLinesBefore, linesOf, removeBlock, removeTag, startsLine } from '../../comments/edits.js';
import type { Block, Tag } from '../../comments/model.js';
import { ACCESS_KINDS, words } from '../../settings/tag-tables.js';
import { isDeclarationFile } from '../../support/file-names.js';
import type { Node } from '../../support/node.js';
import { type Edit, remove } from '../../support/span.js';

const ALWAYS = words('augments callback class enum implements property readonly this type typedef');
const OUTSIDE_AMBIENT_CODE = words(`
  abstract access constant constructs export exports function global inherits instance interface member memberof
  memberOf method mixes mixin module name namespace override requires static
`);
const SIGNATURE_KINDS = words('param returns template');

export function isRedundant(file: DocumentedFile, { tagName, name, description, block }: Tag): boolean {
  if (ALWAYS.has(tagName)) return true;
  if (tagName === 'template') return !name && description.isEmpty;
  if (ACCESS_KINDS.has(tagName)) return file.getDocumentedNode(block)?.parent?.type === 'ClassBody';
  if (!OUTSIDE_AMBIENT_CODE.has(tagName) || isDeclarationFile(file.filename)) return false;
  const node = file.getDocumentedNode(block);
  return node !== undefined && !isAmbient(node);
}

function isAmbient(node: Node): boolean {
  const declaration = (node.type === 'ExportNamedDeclaration' && node.declaration) || node;
  for (let outer: Node | undefined = declaration; outer; outer = outer.parent) {
    if ('declare' in outer && outer.declare) return true;
  }
  return false;
}

/**
 * Removes the tags in one fix, and keeps their descriptions as text of the block. A start tag is kept if its
 * parameters would then apply to the code below. A description that would become part of the tag above it moves up.
 */
export function removeRedundantTags(block: Block, redundant: ReadonlySet<Tag>): Edit[] {
  if (block.description.isEmpty && block.tags.every((tag) => redundant.has(tag) && tag.description.isEmpty)) {
    return [removeBlock(block)];
  }
  const edits: Edit[] = [];
  const lifted: string[] = [];
  let firstKept: Tag | undefined;
  let removed: Tag | undefined;
  for (const tag of block.tags) {
    const isStranded = firstKept !== undefined && !tag.description.isEmpty;
    if (!redundant.has(tag) || startsSignature(tag)) {
      firstKept ??= tag;
      removed = undefined;
    } else if (tag.description.isEmpty || isStranded) {
      if (isStranded) lifted.push(...linesOf(block, { start: startOfText(tag), end: tag.end }));
      // Tags that share a line are removed in one edit, so that the line is removed too.
      const neighbour: Tag | undefined = startsLine(tag) ? undefined : removed;
      if (neighbour) edits.pop();
      removed = neighbour ? { ...neighbour, end: tag.end, index: tag.index } : tag;
      edits.push(removeTag(removed));
    } else {
      edits.push(remove({ start: tag.start, end: startOfText(tag) }));
      removed = undefined;
    }
  }
  return firstKept && lifted.length > 0 ? [...insertLinesBefore(firstKept, lifted), ...edits] : edits;
}

function startOfText({ name, description }: Tag): number {
  return (name?.written ?? description).start;
}

function startsSignature(tag: Tag): boolean {
  return tag.section.startTag === tag && tag.section.tags.some(({ kind }) => SIGNATURE_KINDS.has(kind));
}
