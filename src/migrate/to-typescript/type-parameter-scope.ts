// The type parameters of a `@type` are out of scope in the function's body. Once they are written in its head they
// are in scope, and the types in the body must still mean what they did.
import type { FunctionNode } from '../../code/declarations.js';
import { topLevelVariables } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { typedefsOf } from '../../names/typedefs.js';
import { asFunctionType } from '../../semantics/signatures/signature-text.js';
import { signaturesIn, type WrittenSignature } from '../../semantics/signatures/written-signature.js';
import { applyEdits, replace } from '../../support/span.js';
import { parseType } from '../../types/parse-type.js';
import type { TreeNode } from '../../types/tree.js';
import { unusedName } from './variables.js';

export function isInBody({ body }: FunctionNode, offset: number): boolean {
  return body.range[0] < offset && offset < body.range[1];
}

/** Every part of the types that the comments in a function's body have. */
function typeNodesIn(file: DocumentedFile, node: FunctionNode): TreeNode[] {
  return file.allBlocks
    .filter(({ start }) => isInBody(node, start))
    .flatMap(({ tags }) => tags.flatMap(({ type }) => type?.parsed.nodes ?? []));
}

/** Whether a type in the function's body has `typeof` and the function's own name. */
export function namesOwnType(file: DocumentedFile, node: FunctionNode): boolean {
  return typeNodesIn(file, node).some((each) => each.kind === 'query' && each.name.text === node.id?.name);
}

/** The signature with a new name for each type parameter whose own stands for another type in the body. */
export function withUnusedNames(
  file: DocumentedFile,
  node: FunctionNode,
  signature: WrittenSignature,
): WrittenSignature {
  if (signature.typeParameters.length === 0) return signature;
  const statements = node.body.type === 'BlockStatement' ? node.body.body : [];
  const used = new Set(typeNodesIn(file, node).flatMap((each) => (each.kind === 'reference' ? [each.name.head] : [])));
  const isTaken = (name: string): boolean =>
    statements.some((each) => each.type === 'TSTypeAliasDeclaration' && each.id.name === name) ||
    typedefsOf(file).some((each) => each.name?.text === name && (used.has(name) || isInBody(node, each.name.start))) ||
    (used.has(name) && topLevelVariables(file).has(name));
  const taken = new Set(signature.typeParameters.map(({ name }) => name).filter(isTaken));
  if (taken.size === 0) return signature;
  const text = asFunctionType(signature);
  const edits = parseType(text).nodes.flatMap((each) =>
    (each.kind === 'reference' || each.kind === 'type-parameter') && taken.has(each.name.text)
      ? [replace(each.name, unusedName(file, each.name.text))]
      : [],
  );
  return signaturesIn(applyEdits(text, edits))[0] ?? signature;
}
