// Matches `@param` tags to the parameters that they document.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, isSignature, memberKindOf, type SignatureNode } from '../../code/declarations.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Tag } from '../../comments/model.js';
import { isNamed, isNested, type NameNode, nameTreeOf, repeatedNames } from '../../comments/name-paths.js';
import { hasTag, isLastBlock, tagsOfKind } from '../../comments/sections.js';

export interface Pairing {
  readonly signature: SignatureNode;
  /** Every `@param` of the main section, which documents the function itself. */
  readonly tags: readonly Tag[];
  readonly names: ReadonlyMap<string, NameNode>;
  /** The tags that are neither nested nor repeats: one for each parameter, if the comment is correct. */
  readonly roots: readonly Tag[];
  /** The parameters that need a tag. */
  readonly parameters: readonly Parameter[];
  readonly tagOf: ReadonlyMap<Parameter, Tag>;
  readonly parameterOf: ReadonlyMap<Tag, Parameter>;
}

/**
 * Returns `undefined` if the block does not document the node's parameters, because it holds only overloads or types,
 * or because another block follows it.
 */
export function pairParams(file: DocumentedFile, block: Block, node: TSESTree.Node | undefined): Pairing | undefined {
  const signature = node && signatureOf(node);
  if (!signature || !block.mainSection || !isLastBlock(block)) return undefined;
  const tags = tagsOfKind(block.mainSection, 'param');
  const repeats: ReadonlyMap<Tag, Tag> = repeatedNames(tags);
  const roots = tags.filter((tag) => !isNested(tag) && !repeats.has(tag));
  const rootByName = new Map(roots.filter(isNamed).map((tag) => [tag.name.text, tag]));
  const parameters = parametersToDocument(file, signature, roots, rootByName);

  const tagOf = new Map<Parameter, Tag>();
  const parameterOf = new Map<Tag, Parameter>();
  const pair = (parameter: Parameter, tag: Tag | undefined): void => {
    if (!tag || !isNamed(tag) || parameterOf.has(tag)) return;
    tagOf.set(parameter, tag);
    parameterOf.set(tag, parameter);
  };
  for (const parameter of parameters) if (parameter.name) pair(parameter, rootByName.get(parameter.name));
  // A pattern has no name, so it takes the tag at its position.
  for (const [index, parameter] of parameters.entries()) if (!parameter.name) pair(parameter, roots[index]);
  return { signature, tags, names: nameTreeOf(tags), roots, parameters, tagOf, parameterOf };
}

/** The common case, which needs no pairing: one tag for each parameter, in order, and nothing else. */
export function matchesOneToOne({ tags, mainSection }: Block, node: TSESTree.Node | undefined): boolean {
  if (!isSignature(node)) return false;
  let count = 0;
  for (const { kind, name, section } of tags) {
    if (kind !== 'param') continue;
    const declared = node.params[count++];
    const binding = declared?.type === 'AssignmentPattern' ? declared.left : declared;
    if (
      section !== mainSection ||
      binding?.type !== 'Identifier' ||
      binding.typeAnnotation ||
      binding.name !== name?.text
    )
      return false;
  }
  return count === node.params.length;
}

function signatureOf(node: TSESTree.Node): SignatureNode | undefined {
  if (isSignature(node)) return node;
  if (node.type !== 'TSPropertySignature') return memberKindOf(node) && declaredSignature(node);
  const type = node.typeAnnotation?.typeAnnotation;
  return isSignature(type) ? type : undefined;
}

function parametersToDocument(
  file: DocumentedFile,
  signature: SignatureNode,
  roots: readonly Tag[],
  rootByName: ReadonlyMap<string, Tag>,
): Parameter[] {
  const declared = parametersOf(signature);
  const last = declared.at(-1);
  const elements = last ? spreadElements(last) : [];
  // `...[a, b]` reads as two parameters, but the compiler expects one typed tag for the whole pattern.
  const isTypedAsWhole = roots[declared.length - 1]?.type && !elements.some(({ name = '' }) => rootByName.has(name));
  const all = elements.length === 0 || isTypedAsWhole ? declared : [...declared.slice(0, -1), ...elements];
  // A pattern is found by its position, so no parameter before it may be left out.
  const lastPattern = all.findLastIndex(({ name }) => name === undefined);
  return all.filter(({ name = '', node }, index) => {
    if (rootByName.has(name)) return true;
    return name !== 'this' && (index <= lastPattern || !hasInlineType(file, node));
  });
}

function spreadElements({ isRest, binding }: Parameter): Parameter[] {
  if (!isRest || binding.type !== 'ArrayPattern' || binding.elements.includes(null)) return [];
  return parametersOf({ params: binding.elements } as SignatureNode);
}

/** Whether a `@type` comment comes right before the parameter. */
export function hasInlineType(file: DocumentedFile, { range: [start] }: TSESTree.Node): boolean {
  const run = file.runAt(start) ?? file.runAt(start - 1);
  return run?.codeStart === start && run.blocks.some((block) => hasTag(block, 'type'));
}
