// When `@type` tags give a function several signatures, compilers keep only one of them, or none.
import type { DocumentedFile } from '../../comments/documented-file.js';
import { formatBlock, linesOf, removeBlock, removeTag, setType } from '../../comments/edits.js';
import type { Block, Tag } from '../../comments/model.js';
import type { TagType } from '../../comments/tag-type.js';
import { signatureTags, templateTag } from '../../semantics/signatures/signature-text.js';
import { signaturesIn } from '../../semantics/signatures/written-signature.js';
import { intersectionOf, oneLine } from '../../semantics/type-text.js';
import type { TagDictionary } from '../../settings/tag-dictionary.js';
import { type Edit, replace } from '../../support/span.js';
import { indentOf } from './implementation.js';
import type { Overloaded } from './overloaded.js';

/** The `@type` tags above a function, if they give it more signatures than compilers will read. */
export function repeatedTypeTagsOf({ leadingBlocks, takesOverloads }: Overloaded): Tag[] {
  const typesIn = ({ mainSection }: Block): Tag[] =>
    mainSection?.tags.filter(({ kind, type }) => kind === 'type' && type?.tree) ?? [];
  const hasSignature = (block: Block): boolean => typesIn(block).some(isCallable);
  const first = leadingBlocks.findLastIndex(
    (block, index) => index === 0 || !hasSignature(block) || !hasSignature(leadingBlocks[index - 1] as Block),
  );
  const tags = leadingBlocks.slice(first).flatMap(typesIn);
  return tags.length > 1 || (takesOverloads && signaturesIn(tags[0]?.type).length > 1) ? tags : [];
}

function isCallable({ type }: Tag): boolean {
  return signaturesIn(type).length > 0;
}

/** Merges the tags into one `@type {A & B}`, which suits a function expression or an arrow function. */
export function asIntersection(tags: readonly Tag[]): Edit[] | undefined {
  const kept = tags.at(-1) as Tag;
  const others = tags.slice(0, -1);
  if (others.some(({ description, block }) => !description.isEmpty || (block !== kept.block && !isAlone(block))))
    return undefined;
  const text = intersectionOf(tags.map(({ type }) => oneLine(type as TagType)));
  return [
    ...others.map((tag) => (tag.block === kept.block ? removeTag(tag) : removeBlock(tag.block))),
    setType(kept, text),
  ];
}

function isAlone({ tags, description }: Block): boolean {
  return tags.length === 1 && description.isEmpty;
}

/** The implementation signature follows in the next pass, from the tags that this one writes. */
export function asOverloads(
  { settings }: DocumentedFile,
  { leadingBlocks }: Overloaded,
  tags: readonly Tag[],
): Edit | undefined {
  const blocks = [...new Set(tags.map(({ block }) => block))];
  const isWritable = ['overload', 'param', 'returns', 'template'].every((kind) => settings.tags.nameToWrite(kind));
  const isPlain = ({ sections }: Block): boolean => sections.length === 1;
  if (!isWritable || !blocks.every(isPlain) || !tags.every(isCallable)) return undefined;
  const written = blocks.flatMap((block) => linesByBlock(block, settings.tags));
  const indent = indentOf(leadingBlocks);
  const [first, last] = [blocks[0] as Block, blocks.at(-1) as Block];
  const between = blocks.slice(1).map(({ start, source }, index) => source.slice(blocks[index]?.end, start));
  if (between.join('').trim() !== '') return undefined;
  return replace(
    { start: first.start, end: last.end },
    written.map((lines) => formatBlock(lines, indent)).join(`\n${indent}`),
  );
}

/** Each overload gets the block's description, because a declaration file omits the implementation's comment. */
function linesByBlock(block: Block, dictionary: TagDictionary): string[][] {
  const linesOfAll = (tags: readonly Tag[]): string[] => tags.flatMap((tag) => linesOf(block, tag));
  const others = block.tags.filter(({ kind }) => kind !== 'type');
  const hasOwnSignature = others.some(({ kind }) => kind === 'param' || kind === 'returns');
  const templates = others.filter(({ kind }) => kind === 'template');
  const trailing = hasOwnSignature ? [] : linesOfAll(others.filter(({ kind }) => kind !== 'template'));
  const overloads = block.tags.flatMap(({ kind, type, description }) => {
    const descriptions = [block.description, description].flatMap((prose) =>
      prose.isEmpty ? [] : linesOf(block, prose),
    );
    return (kind === 'type' ? signaturesIn(type) : []).map((signature) => [
      ...descriptions,
      ...linesOfAll(templates),
      ...signature.typeParameters.map((each) => templateTag(dictionary, each)),
      `@${dictionary.nameToWrite('overload')}`,
      ...signatureTags(dictionary, signature),
      ...trailing,
    ]);
  });
  return hasOwnSignature ? [...overloads, linesOfAll(others)] : overloads;
}
