import { DocumentedFile } from '../../comments/documented-file.js';
import { resolveReference } from '../../names/resolve.js';
import { alternativesOf, type TypePart } from '../../semantics/alternatives.js';
import { ancestorsOf, referenceName } from '../../types/walk.js';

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
  const traits = new Set(alternatives.flatMap((each) => traitOf(file, each) ?? []));
  // The alternatives of `?T` are those of `T`.
  if (alternatives.some(({ type, node }) => ancestorsOf(type.parsed, node).some(({ kind }) => kind === 'nullable')))
    traits.add('null');
  return traits;
}

function traitOf(file: DocumentedFile, { type, node }: TypePart): Trait | undefined {
  const isTemplate = node.kind === 'reference' && resolveReference(file, type, node)?.kind === 'template';
  if (node.kind === 'literal') return /^(?:0|''|"")$/.test(node.text) ? 'falsy' : undefined;
  // Nothing shows what `Options['size']` or `typeof a` admits.
  if (/^(?:star|unknown-mark|indexed|query)$/.test(node.kind) || isTemplate) return 'any';
  return TRAITS_BY_NAME.get(referenceName(node)?.toLowerCase());
}
