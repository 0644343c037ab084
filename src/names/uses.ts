// Every name that a file's comments refer to.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { inlineTagsOf } from '../comments/inline-tags.js';
import type { Block, Section, Tag } from '../comments/model.js';
import type { Prose } from '../comments/prose.js';
import type { TagType } from '../comments/tag-type.js';
import { isReadAsType } from '../settings/tag-tables.js';
import type { Span, TextSpan } from '../span.js';
import { TYPE_KEYWORDS } from '../types/keywords.js';
import { parseType } from '../types/parse-type.js';
import type { EntityName, ParsedType } from '../types/tree.js';
import { meaningOf } from './resolve.js';
import type { Meaning } from './shape.js';
import { isTypeLocal } from './type-locals.js';

/** A name, other than a keyword, that the type around it does not declare itself. The span is the name's, in the file. */
export interface NameUse extends Span {
  readonly name: EntityName;
  readonly meaning: Meaning;
  /** `compiled` is in a type that the compiler reads; `reference` is a link, or a namepath such as that of `@memberof`. */
  readonly role: 'compiled' | 'documented' | 'reference';
  readonly section: Section;
  /** Nothing in the block's description. */
  readonly tag: Tag | undefined;
}

type Origin = Pick<NameUse, 'role' | 'section' | 'tag'>;

const REFERRING_KINDS = new Set('borrows fires lends listens memberof memberof! mixes requires'.split(' '));
const LINK_TAGS = new Set(['link', 'linkcode', 'linkplain']);

/** In source order within each block. */
export const usesOf = oncePerFile((file): readonly NameUse[] => {
  const uses: NameUse[] = [];
  for (const block of file.allBlocks) collectUses(file, block, uses);
  return uses;
});

/** The names of one type, as if the compiler read it. */
export function compiledUsesIn({ parsed, start, tag }: TagType): NameUse[] {
  const uses: NameUse[] = [];
  addUses(parsed, start, { role: 'compiled', section: tag.section, tag }, uses);
  return uses;
}

function collectUses({ settings }: DocumentedFile, block: Block, uses: NameUse[]): void {
  const refers = (tagName: string): boolean =>
    String(settings.tags.structured.get(tagName)?.name).endsWith('referencing');
  const addText = ({ text, start }: TextSpan, origin: Origin): void => addUses(parseType(text), start, origin, uses);
  const addLinks = (prose: Prose, section: Section, tag?: Tag): void => {
    for (const { tagName, target } of inlineTagsOf(prose)) {
      if (LINK_TAGS.has(tagName.text) || refers(tagName.text)) addText(target, { role: 'reference', section, tag });
    }
  };
  addLinks(block.description, block.host ?? (block.sections[0] as Section));
  for (const type of block.types) {
    const { tag } = type;
    const role = isReadAsType(tag) ? 'compiled' : 'documented';
    addUses(type.parsed, type.start, { role, section: tag.section, tag }, uses);
  }
  for (const tag of block.tags) {
    const { kind, section, name } = tag;
    const isHeritage = !tag.type && (kind === 'augments' || kind === 'implements');
    const isReference =
      REFERRING_KINDS.has(kind) || refers(tag.tagName) || (kind === 'this' && settings.mode === 'jsdoc');
    if (name && (isHeritage || isReference))
      addText(name, { role: isHeritage ? 'compiled' : 'reference', section, tag });
    if (kind !== 'example') addLinks(tag.description, section, tag);
  }
}

function addUses(parsed: ParsedType, offset: number, { role, section, tag }: Origin, uses: NameUse[]): void {
  for (const node of parsed.nodes) {
    if ((node.kind !== 'reference' && node.kind !== 'query') || TYPE_KEYWORDS.has(node.name.text)) continue;
    const { name } = node;
    const meaning = meaningOf(node);
    if (isTypeLocal(parsed, node, name.head, meaning)) continue;
    uses.push({ start: offset + name.start, end: offset + name.end, name, meaning, role, section, tag });
  }
}
