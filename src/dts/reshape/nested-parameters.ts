// The compiler reads `@param options.size` only after a parameter of type `object`. Anywhere else it drops the key or,
// in an overload, makes it a parameter of its own. We write the keys into the parameter's type instead.
import { removeTag, setType } from '../../comments/edits.js';
import type { Section } from '../../comments/model.js';
import { type NameNode, nameTreeOf } from '../../comments/name-paths.js';
import { tagsOfKind } from '../../comments/sections.js';
import type { Edit } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { TypeNode } from '../../types/tree.js';
import { referenceName, unionMembers, unwrap } from '../../types/walk.js';

const READ_BY_COMPILER = /^[Oo]bject(?:\[\])?=?$/;

export function foldNestedParameters(section: Section): Edit[] {
  if (!section.tags.some(({ kind, name }) => kind === 'param' && name?.text.includes('.'))) return [];
  return [...nameTreeOf(tagsOfKind(section, 'param')).values()].flatMap((node) => {
    const { tag, tags, children } = node;
    if (!tag || children.size === 0 || (READ_BY_COMPILER.test(tag.type?.text ?? '') && isPlain(node))) return [];
    return [setType(tag, typeOf(node)), ...tags.filter((each) => each !== tag).map(removeTag)];
  });
}

function isPlain({ children }: NameNode): boolean {
  return [...children.values()].every(
    (child) => child.children.size === 0 || (READ_BY_COMPILER.test(child.tag?.type?.text ?? '') && isPlain(child)),
  );
}

function typeOf({ tag, children, tags }: NameNode): string {
  const type = tag?.type;
  const tree = type?.tree?.kind === 'optional' ? type.tree.type : type?.tree;
  const written = (type && tree && type.textOf(tree).replaceAll(/\s+/g, ' ')) || '*';
  const suffix = type?.tree?.kind === 'optional' && tag?.name.text.includes('.') === false ? '=' : '';
  if (children.size === 0) return written;
  const members = [...children].map(([key, child]) => {
    const isOptional = child.tag?.name.isBracketed === true || child.tag?.type?.tree?.kind === 'optional';
    return `${isIdentifierName(key) ? key : JSON.stringify(key)}${isOptional ? '?' : ''}: ${typeOf(child)}`;
  });
  const isList = tags.some(({ name }) => name.text.startsWith(`${tag?.name.text}[]`));
  const object = `{ ${members.join(', ')} }${isList ? '[]' : ''}`;
  if (!type || !tree) return object;
  const parts = unionMembers(tree).map((part) =>
    isVague(part, isList) ? object : `(${type.textOf(part).replaceAll(/\s+/g, ' ')})`,
  );
  // A named type already says which keys it has.
  return parts.includes(object) ? `(${parts.join(' | ')})${suffix}` : written + suffix;
}

function isVague(part: TypeNode, isList: boolean): boolean {
  const inner = unwrap(part.kind === 'nullable' ? part.type : part);
  if (isList) return inner.kind === 'array' ? isVague(inner.type, false) : referenceName(inner) === 'Array';
  if (inner.kind === 'reference') return !inner.typeArguments && /^(?:[Oo]bject|any)$/.test(inner.name.text);
  return inner.kind === 'star' || (inner.kind === 'object' && inner.members.length === 0);
}
