import { declaredSignature, isFunction, type SignatureNode } from '../../code/declarations.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section, Tag } from '../../comments/model.js';
import { isNamed, isNested, type NamedTag } from '../../comments/name-paths.js';
import { tagsOfKind } from '../../comments/sections.js';

/** A parameter as the compiler puts it together. In a callback or an overload, the tag is all there is. */
export interface Slot {
  readonly parameter: Parameter | undefined;
  readonly tag: NamedTag | undefined;
}

/** A section that describes a call. */
export interface DocumentedSignature {
  readonly section: Section;
  /** The function that it is for. A callback has none. */
  readonly node: SignatureNode | undefined;
  /** The `@param` tags that have a name. */
  readonly tags: readonly NamedTag[];
  /** Those of them that are not nested. */
  readonly roots: readonly NamedTag[];
  readonly slots: readonly Slot[];
}

export function signatureOf(file: DocumentedFile, section: Section): DocumentedSignature | undefined {
  const { kind, block, startTag } = section;
  const isBrowser = kind === 'main';
  if (kind === 'typedef' || (isBrowser ? block !== block.leadingBlocks.at(-1) : !startTag)) return undefined;
  const node = kind === 'callback' ? undefined : declaredSignature(file.nodeAfter(block));
  if (isBrowser && !node) return undefined;
  const tags = tagsOfKind(section, 'param').filter(isNamed);
  const roots = tags.filter((tag) => !isNested(tag));
  const slots =
    isBrowser && node ? pair(parametersOf(node), roots) : roots.map((tag) => ({ parameter: undefined, tag }));
  return { section, node, tags, roots, slots };
}

/**
 * Whether a host is what most are, and so needs no `signatureOf`: no function at all, or one that is neither async nor
 * a generator, with simple parameters that its tags call required, and without a predicate.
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

/** A parameter finds its tag by name, and a destructured one by position. */
function pair(parameters: readonly Parameter[], roots: readonly NamedTag[]): Slot[] {
  const byName = new Map(roots.toReversed().map((tag) => [bareName(tag), tag]));
  const names = new Set(parameters.map(({ name }) => name));
  return parameters.map((parameter, index) => {
    if (parameter.name !== undefined) return { parameter, tag: byName.get(parameter.name) };
    const tag = roots[index];
    return { parameter, tag: tag && !names.has(bareName(tag)) ? tag : undefined };
  });
}

/** The name without the marks of `...name`, `name...` and `name?`. */
export function bareName({ name }: NamedTag): string {
  return name.text.replace(/^\.{3}|(?:\.{3}|\?)$/g, '');
}

export function isOptional({ name, type }: NamedTag): boolean {
  return name.isBracketed || type?.tree?.kind === 'optional';
}

export function isVariadic({ type }: NamedTag): boolean {
  const tree = type?.tree;
  return (tree?.kind === 'optional' ? tree.type : tree)?.kind === 'variadic';
}
