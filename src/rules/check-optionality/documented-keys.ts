// The keys that a comment gives a parameter: in nested tags, in an object type, or in a typedef of the same file.
import type { DocumentedFile } from '../../comments/documented-file.js';
import { isNamed, type NamedTag, pathOf } from '../../comments/name-paths.js';
import { tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { aliasedType, aliasTagOf } from '../../names/resolve.js';
import { wholeOf } from '../../semantics/alternatives.js';
import { isOptional } from '../../semantics/signatures/entries.js';
import { makeOptional } from '../../semantics/signatures/keys-in-code.js';
import { isPlainObject } from '../../semantics/signatures/object-literal.js';
import type { DocumentedSignature } from '../../semantics/signatures/signature.js';
import { withoutOptionalMark } from '../../semantics/type-text.js';
import { type Edit, insertAt, type Span } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import { unwrap } from '../../types/walk.js';
import type { Documented } from './evidence.js';

export interface DocumentedKey extends Documented {
  readonly at: Span;
  readonly isOptional: boolean;
  readonly makeOptional: () => Edit[];
  /** The name of the typedef that has the key. Other code may rest on it too. */
  readonly typedef?: string;
}

/** Returns `undefined` for a type whose keys the file does not show. */
export function documentedKeysOf(
  file: DocumentedFile,
  { tags }: DocumentedSignature,
  root: NamedTag,
): DocumentedKey[] | undefined {
  const { type } = root;
  const node = type?.tree && unwrap(withoutOptionalMark(type.tree));
  if (!type || !node || isPlainObject(node)) return keysOfTags(tags, [root.name.text]);
  if (node.kind !== 'reference') return keysOfType(type);
  const alias = aliasTagOf(file, type, node);
  if (alias?.kind !== 'typedef') return undefined;
  const body = aliasedType(file, type, node);
  const keys =
    !body || isPlainObject(body.tree)
      ? keysOfTags(tagsOfKind(alias.section, 'property').filter(isNamed), [])
      : keysOfType(body);
  return keys?.map((key) => ({ ...key, typedef: node.name.text }));
}

function keysOfTags(tags: readonly NamedTag[], parent: readonly string[]): DocumentedKey[] {
  return tags.flatMap((tag) => {
    const path = pathOf(tag.name.text);
    const name = path.pop() ?? '';
    if (path.join() !== parent.join() || tag.name.text.includes('[]') || !isIdentifierName(name)) return [];
    const documented = { name, type: wholeOf(tag.type), description: tag.description.text };
    return { ...documented, at: tag.name, isOptional: isOptional(tag), makeOptional: () => makeOptional(tag) };
  });
}

function keysOfType(type: TagType): DocumentedKey[] | undefined {
  const object = type.tree && unwrap(withoutOptionalMark(type.tree));
  if (object?.kind !== 'object') return undefined;
  return object.members.flatMap((member) => {
    if (member.kind !== 'property' || !member.type) return [];
    const at = type.locate(member.key);
    const documented = { name: member.key.text, type: { type, node: member.type }, description: '' };
    return { ...documented, at, isOptional: member.isOptional, makeOptional: () => [insertAt(at.end, '?')] };
  });
}
