// The tags that give a value its type, in at least one JSDoc dialect.
import { declaredSignature, declaredValue, memberKindOf } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { oncePerFile } from '../../comments/documented-file.js';
import type { Section, Tag } from '../../comments/model.js';
import { lonePropertyOf } from '../../comments/naming-tags.js';
import { tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { words } from '../../settings/tag-tables.js';
import { wordsIn } from '../../types/keywords.js';

const VALUE_KINDS = words('type constant member define private protected public package');

/** Among them is a lone `@property {T} size` above `this.size = 0`. */
export function valueTagsOf(file: DocumentedFile, { block, tags }: Section): Tag[] {
  const typed = tags.filter(({ kind, type }) => type && VALUE_KINDS.has(kind));
  const property = typed.length === 0 ? lonePropertyOf(block) : undefined;
  const node = property?.type && file.nodeAfter(block);
  if (!property || !node || !/^(?:ExpressionStatement|Property|MethodDefinition)/.test(node.type)) return typed;
  const isOwner = /^(?:Object|Class|Arrow|Function)/.test(declaredValue(node).type) && memberKindOf(node) === undefined;
  const head = wordsIn(file.text.slice(node.range[0], declaredValue(node).range[0]));
  return !isOwner && head.has(property.name?.text ?? '') ? [property] : [];
}

/** The type that each comment gives a value, by where the code after it starts. */
export const typeTagsOf = oncePerFile((file): ReadonlyMap<number, TagType> => {
  const types = file.allBlocks.flatMap(
    ({ mainSection }) => (mainSection && valueTagsOf(file, mainSection)[0]?.type) ?? [],
  );
  return new Map(types.map((type) => [type.tag.block.codeStart, type]));
});

/** The `@template` tags that belong in a `@type {(a: T) => T}` above a function. */
export function templatesOfType(file: DocumentedFile, { tag, tree }: TagType): Tag[] {
  const isOpen =
    tag.kind === 'type' && tree?.kind === 'function' && !tree.isConstructor && tree.typeParameters.length === 0;
  return isOpen && tag.section.kind === 'main' && declaredSignature(file.nodeAfter(tag.block))
    ? tagsOfKind(tag.section, 'template')
    : [];
}
