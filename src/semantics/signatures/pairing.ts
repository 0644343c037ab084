// Matches `@param` tags to the parameters that they document.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, isSignature, memberKindOf, type SignatureNode } from '../../code/declarations.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Tag } from '../../comments/model.js';
import { isNamed, isNested, type NameNode, nameTreeOf, repeatedNames } from '../../comments/name-paths.js';
import { hasTag, isLastBlock, tagsOfKind } from '../../comments/sections.js';
import { pairWithParameters } from './entries.js';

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
  const signature = node && signatureNodeOf(node);
  if (!signature || !block.mainSection || !isLastBlock(block)) return undefined;
  const tags = tagsOfKind(block.mainSection, 'param');
  const repeats: ReadonlyMap<Tag, Tag> = repeatedNames(tags);
  const roots = tags.filter((tag) => !isNested(tag) && !repeats.has(tag));
  const rootNames = new Set(roots.filter(isNamed).map(({ name }) => name.text));
  const parameters = parametersToDocument(file, signature, roots, rootNames);

  // A name counts only as it is written, so that `...a` and `a?` are reported.
  const pairs = [...pairWithParameters(parameters, roots, ({ name }) => name?.text ?? '')].filter(([tag]) =>
    isNamed(tag),
  );
  const [parameterOf, tagOf] = [new Map(pairs), new Map(pairs.map(([tag, parameter]) => [parameter, tag]))];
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

function signatureNodeOf(node: TSESTree.Node): SignatureNode | undefined {
  if (isSignature(node)) return node;
  if (node.type !== 'TSPropertySignature') return memberKindOf(node) && declaredSignature(node);
  const type = node.typeAnnotation?.typeAnnotation;
  return isSignature(type) ? type : undefined;
}

function parametersToDocument(
  file: DocumentedFile,
  signature: SignatureNode,
  roots: readonly Tag[],
  rootNames: ReadonlySet<string>,
): Parameter[] {
  const declared = parametersOf(signature);
  const last = declared.at(-1);
  const elements = last ? spreadElements(last) : [];
  // `...[a, b]` reads as two parameters, but the compiler expects one typed tag for the whole pattern.
  const isTypedAsWhole = roots[declared.length - 1]?.type && !elements.some(({ name = '' }) => rootNames.has(name));
  const all = elements.length === 0 || isTypedAsWhole ? declared : [...declared.slice(0, -1), ...elements];
  // A pattern is found by its position, so no parameter before it may be left out.
  const lastPattern = all.findLastIndex(({ name }) => name === undefined);
  return all.filter(({ name = '', node }, index) => {
    if (rootNames.has(name)) return true;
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
