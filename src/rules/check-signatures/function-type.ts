import type { Tag } from '../../comments/model.js';
import { type NameNode, nameTreeOf } from '../../comments/name-paths.js';
import { findTag } from '../../comments/sections.js';
import { foldedType } from '../../semantics/signatures/object-literal.js';
import { bareName, type DocumentedSignature, isOptional, isVariadic } from '../../semantics/signatures/signature.js';
import { arrayOf, canBeNested, oneLine, withoutOptionalMark } from '../../semantics/type-text.js';
import { isIdentifierName, RESERVED_WORDS } from '../../types/keywords.js';

/** The tags of a signature as one function type, or `undefined` if one of them cannot be a part of it. */
export function asFunctionType({
  section,
  tags,
  roots,
}: DocumentedSignature): { text: string; parts: Tag[] } | undefined {
  const [self, returns] = [findTag(section, 'this'), findTag(section, 'returns')];
  const parts = section.tags.filter(({ kind }) => kind === 'param' || kind === 'this' || kind === 'returns');
  const unnamed = [self, returns].filter((tag) => tag !== undefined);
  const names = nameTreeOf(tags);
  if (parts.length !== tags.length + unnamed.length || names.size !== roots.length) return undefined;
  if (roots.slice(0, -1).some(isVariadic) || unnamed.some(({ type }) => !type || !canBeNested(type))) return undefined;
  const parameters = [
    ...(self?.type ? [`this: ${oneLine(self.type)}`] : []),
    ...[...names.values()].map(parameterText),
  ];
  if (parameters.includes(undefined) || returns?.type?.tree?.kind === 'optional') return undefined;
  return { text: `(${parameters.join(', ')}) => ${returns?.type ? oneLine(returns.type) : 'any'}`, parts };
}

function parameterText(node: NameNode): string | undefined {
  const { tag, children } = node;
  const name = tag ? bareName(tag) : '';
  if (!tag?.type?.tree || !isIdentifierName(name) || RESERVED_WORDS.has(name)) return undefined;
  const inner = withoutOptionalMark(tag.type.tree);
  if (inner.kind === 'variadic')
    return children.size === 0 ? `...${name}: ${arrayOf(tag.type, inner.type)}` : undefined;
  const type = canBeNested(tag.type) ? foldedType(node) : undefined;
  return type && `${name}${isOptional(tag) || tag.name.text.endsWith('?') ? '?' : ''}: ${type}`;
}
