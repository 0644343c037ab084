import { declaredSignature, isFunction, type SignatureNode } from '../../code/declarations.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section, Tag } from '../../comments/model.js';
import { isNamed, isNested, type NamedTag } from '../../comments/name-paths.js';
import { isLastBlock, tagsOfKind } from '../../comments/sections.js';
import { referenceName } from '../../types/walk.js';
import { categoriesOf, isOnly } from '../type-category.js';
import { withoutOptionalMark } from '../type-text.js';
import { bareName, isVariadic, pairWithParameters } from './entries.js';

/** A parameter in the code, paired with its tag. A callback or an overload has only the tag. */
export interface Slot {
  readonly parameter: Parameter | undefined;
  readonly tag: NamedTag | undefined;
}

/** A section that describes a call. */
export interface DocumentedSignature {
  readonly section: Section;
  /** The documented function. A callback has none. */
  readonly node: SignatureNode | undefined;
  /** The `@param` tags that have a name. */
  readonly tags: readonly NamedTag[];
  /** Those of them that are not nested. */
  readonly roots: readonly NamedTag[];
  readonly slots: readonly Slot[];
}

export function signatureOf(file: DocumentedFile, section: Section): DocumentedSignature | undefined {
  const { kind, block, startTag } = section;
  const isMain = kind === 'main';
  if (kind === 'typedef' || (isMain ? !isLastBlock(block) : !startTag)) return undefined;
  const node = kind === 'callback' ? undefined : declaredSignature(file.nodeAfter(block));
  if (isMain && !node) return undefined;
  const tags = tagsOfKind(section, 'param').filter(isNamed);
  const roots = tags.filter((tag) => !isNested(tag));
  const parameters = isMain && node ? parametersOf(node) : undefined;
  const tagOf = new Map([...pairWithParameters(parameters ?? [], roots, bareName)].map(([tag, each]) => [each, tag]));
  const slots =
    parameters?.map((parameter) => ({ parameter, tag: tagOf.get(parameter) })) ??
    roots.map((tag) => ({ parameter: undefined, tag }));
  return { section, node, tags, roots, slots };
}

/**
 * A fast check that lets most main sections skip `signatureOf`. It passes if the section documents no function, or one
 * that is neither async nor a generator, has only simple required parameters, and returns no type predicate.
 */
export function isPlainSignature(file: DocumentedFile, { kind, block, tags }: Section): boolean {
  if (kind !== 'main') return false;
  const node = declaredSignature(file.nodeAfter(block));
  if (!node) return true;
  if (!isFunction(node) || node.async || node.generator) return false;
  return node.params.every(({ type }) => type === 'Identifier') && tags.every(isPlainTag);
}

function isPlainTag({ kind, name, type }: Tag): boolean {
  const form = type?.tree?.kind;
  if (kind === 'returns') return form !== 'predicate';
  if (kind !== 'param' || !name) return true;
  const hasMark = name.isBracketed || name.defaultValue !== undefined || /[.?]/.test(name.text);
  return !hasMark && form !== 'optional' && form !== 'variadic';
}

/** Whether the tag gives a callback or an overload a rest parameter that is not the last one. */
export function isEarlyRest(tag: Tag): boolean {
  const { kind, section, index } = tag;
  if (kind !== 'param' || !section.startTag || !isVariadic(tag)) return false;
  return section.tags.some((other) => other.kind === 'param' && other.index > index && !isNested(other));
}

/** Whether the tag of a rest parameter gives the type of one argument: `{...T} a`, `{T} ...a` and `{number} a` do. */
export function describesEachArgument(file: DocumentedFile, tag: Tag): boolean {
  const { type, name } = tag;
  if (!type?.tree || isVariadic(tag)) return true;
  const node = withoutOptionalMark(type.tree);
  const categories = categoriesOf(file, { type, node });
  // An array type already describes all of the arguments, so the dots were only copied from the code.
  if (/^\.{3}|\.{3}$/.test(name?.text ?? '')) return tag.section.kind !== 'main' || !isOnly(categories, 'array');
  const isList = /^(?:ArrayLike|IArguments)$/.test(referenceName(node) ?? '');
  return !isList && isOnly(categories, 'primitive', 'object', 'instance', 'function', 'promise', 'thenable');
}
