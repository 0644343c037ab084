// Collects every name that a file's comments refer to.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { inlineTagsOf } from '../comments/inline-tags.js';
import type { Block, Section, Tag } from '../comments/model.js';
import type { Prose } from '../comments/prose.js';
import type { TagType } from '../comments/tag-type.js';
import type { Meaning } from '../project/symbol-info.js';
import type { Settings } from '../settings/settings.js';
import { isReadAsType, LINK_TAGS } from '../settings/tag-tables.js';
import { oncePerObject } from '../support/once-per-object.js';
import type { Span } from '../support/span.js';
import { TYPE_KEYWORDS } from '../types/keywords.js';
import { parseType } from '../types/parse-type.js';
import type { EntityName, ParsedType } from '../types/tree.js';
import { meaningOf, type NameNode } from './resolve.js';
import { isTypeLocal } from './type-locals.js';

/**
 * A use of a name that is neither a keyword nor declared by the type around it. Its offsets are those of the name in
 * the file.
 */
export class NameUse implements Span {
  readonly start: number;
  readonly end: number;
  readonly name: EntityName;
  readonly meaning: Meaning;
  /**
   * `compiled` is a name in a type that the compiler reads, and `documented` one in a type that it ignores. `reference`
   * is a link target, or a namepath such as that of `@memberof`.
   */
  readonly role: 'compiled' | 'documented' | 'reference';
  readonly section: Section;
  /** This is `undefined` for a name in the block's description. */
  readonly tag: Tag | undefined;

  /** `offset` is where the node's type starts in the file. */
  constructor(node: NameNode, offset: number, { role, section, tag }: Origin) {
    this.start = offset + node.name.start;
    this.end = offset + node.name.end;
    this.name = node.name;
    this.meaning = meaningOf(node);
    this.role = role;
    this.section = section;
    this.tag = tag;
  }
}

type Origin = Pick<NameUse, 'role' | 'section' | 'tag'>;

const REFERRING_KINDS = new Set('borrows fires lends listens memberof memberof! mixes requires'.split(' '));

/** The names that the file's comments use, block by block. */
export const usesOf = oncePerFile((file): readonly NameUse[] => {
  const uses: NameUse[] = [];
  for (const block of file.allBlocks) collectUses(file, block, uses);
  return uses;
});

/** The names in one type, all with the role `compiled`. */
export function compiledUsesIn({ parsed, start, tag }: TagType): NameUse[] {
  const uses: NameUse[] = [];
  addUses(parsed, start, { role: 'compiled', section: tag.section, tag }, uses);
  return uses;
}

function collectUses({ settings }: DocumentedFile, block: Block, uses: NameUse[]): void {
  if (block.hasAtInProse)
    addLinks(settings, block.description, block.mainSection ?? (block.sections[0] as Section), undefined, uses);
  for (const { tag, parsed, start } of block.types) {
    addUses(parsed, start, { role: isReadAsType(tag) ? 'compiled' : 'documented', section: tag.section, tag }, uses);
  }
  for (const tag of block.tags) {
    const { kind, section, name } = tag;
    const role = name && roleOfName(settings, tag);
    if (role) addUses(parseType(name.text), name.start, { role, section, tag }, uses);
    if (block.hasAtInProse && kind !== 'example') addLinks(settings, tag.description, section, tag, uses);
  }
}

/** Returns `undefined` if the tag's name is not a reference. */
function roleOfName(settings: Settings, { kind, tagName, type }: Tag): NameUse['role'] | undefined {
  if (!type && (kind === 'augments' || kind === 'implements')) return 'compiled';
  const refers =
    REFERRING_KINDS.has(kind) || isReferring(settings, tagName) || (kind === 'this' && settings.mode === 'jsdoc');
  return refers ? 'reference' : undefined;
}

function isReferring({ tags }: Settings, tagName: string): boolean {
  const role = tags.structured.get(tagName)?.name;
  return typeof role === 'string' && role.endsWith('referencing');
}

function addLinks(settings: Settings, prose: Prose, section: Section, tag: Tag | undefined, uses: NameUse[]): void {
  for (const { tagName, target } of inlineTagsOf(prose)) {
    if (!LINK_TAGS.has(tagName.text) && !isReferring(settings, tagName.text)) continue;
    addUses(parseType(target.text), target.start, { role: 'reference', section, tag }, uses);
  }
}

function addUses(parsed: ParsedType, offset: number, origin: Origin, uses: NameUse[]): void {
  for (const node of freeNamesOf(parsed)) uses.push(new NameUse(node, offset, origin));
}

const freeNamesOf = oncePerObject((parsed: ParsedType) =>
  parsed.nodes.filter(
    (node): node is NameNode =>
      (node.kind === 'reference' || node.kind === 'query') &&
      !TYPE_KEYWORDS.has(node.name.text) &&
      !isTypeLocal(parsed, node, node.name.head, meaningOf(node)),
  ),
);
