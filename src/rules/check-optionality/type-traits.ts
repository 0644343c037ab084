import type { DocumentedFile } from '../../comments/documented-file.js';
import { TagType } from '../../comments/tag-type.js';
import { resolveReference } from '../../names/resolve.js';
import { alternativesOf, type TypePart } from '../../semantics/alternatives.js';
import { aliasedTextOf } from '../../semantics/signatures/aliased-text.js';
import { textSpan } from '../../support/span.js';
import { parseType } from '../../types/parse-type.js';
import type { TypeNode } from '../../types/tree.js';
import { ancestorsOf, referenceName, unionMembers } from '../../types/walk.js';

/** The values of a type, other than a missing one, that a test in the code may be meant for. */
export type Trait = 'any' | 'boolean' | 'falsy' | 'null' | 'undefined';

const TRAITS_BY_NAME = new Map<string | undefined, Trait>([
  ['any', 'any'],
  ['bigint', 'falsy'],
  ['bool', 'boolean'],
  ['boolean', 'boolean'],
  ['false', 'boolean'],
  ['null', 'null'],
  ['number', 'falsy'],
  ['string', 'falsy'],
  ['undefined', 'undefined'],
  ['unknown', 'any'],
  ['void', 'undefined'],
]);

export function traitsOf(file: DocumentedFile, part: TypePart | undefined): ReadonlySet<Trait> {
  const alternatives = part ? alternativesOf(file, part) : [];
  const traits = new Set(alternatives.flatMap((each) => traitsOfAlternative(file, each)));
  // The alternatives of `?T` are those of `T`.
  if (alternatives.some(({ type, node }) => ancestorsOf(type.parsed, node).some(({ kind }) => kind === 'nullable')))
    traits.add('null');
  return traits;
}

function traitsOfAlternative(file: DocumentedFile, { type, node }: TypePart): Trait[] {
  const kind = node.kind === 'reference' ? resolveReference(file, type, node)?.kind : undefined;
  const isGeneric = 'typeArguments' in node && node.typeArguments !== undefined;
  if (kind === 'template' || (isGeneric && node.kind === 'reference' && kind === undefined)) return ['any'];
  if (node.kind !== 'import' && kind !== 'import' && kind !== 'import-tag') return traitsOfNode(node);
  const name = new TagType(type.tag, textSpan(type.textOf(node), type.start + node.start));
  const { tree } = parseType(aliasedTextOf(file, name) ?? 'object');
  const members = tree ? unionMembers(tree) : [];
  // `Maybe<T>` admits whatever `T` does.
  return members.length > 1 && isGeneric ? ['any'] : members.flatMap(traitsOfNode);
}

function traitsOfNode(node: TypeNode): Trait[] {
  if (node.kind === 'literal') return /^(?:0|''|"")$/.test(node.text) ? ['falsy'] : [];
  // Nothing shows what `Options['size']` or `typeof a` admits.
  if (/^(?:star|unknown-mark|indexed|query)$/.test(node.kind)) return ['any'];
  const trait = node.kind === 'nullable' ? 'null' : TRAITS_BY_NAME.get(referenceName(node)?.toLowerCase());
  return trait ? [trait] : [];
}
