import type { ParsedType, TreeNode, TypeNode } from './tree.js';

/** A node's children, in source order. */
export function childrenOf(node: TreeNode): readonly TreeNode[] {
  switch (node.kind) {
    case 'star':
    case 'unknown-mark':
    case 'literal':
      return [];
    case 'reference':
    case 'query':
    case 'import':
      return node.typeArguments?.types ?? [];
    case 'template':
    case 'union':
    case 'intersection':
      return node.types;
    case 'tuple':
      return node.elements;
    case 'object':
      return node.members;
    case 'indexed':
      return [node.type, node.index];
    case 'conditional':
      return [node.checked, node.extended, node.whenTrue, node.whenFalse];
    case 'function':
    case 'closure-function':
    case 'method':
      return present([...node.typeParameters, ...node.parameters, node.returns]);
    case 'type-parameter':
      return present([node.constraint, node.defaultType]);
    case 'infer':
      return present([node.constraint]);
    case 'index-signature':
    case 'mapped':
      return present([node.keyType, node.alias, node.type]);
    default:
      return present([node.type]);
  }
}

function present(nodes: (TreeNode | undefined)[]): TreeNode[] {
  return nodes.filter((node) => node !== undefined);
}

/** Visits `node` and its descendants, parents first. */
export function walk(node: TreeNode, visit: (node: TreeNode, parent?: TreeNode) => void, parent?: TreeNode): void {
  visit(node, parent);
  for (const child of childrenOf(node)) walk(child, visit, node);
}

/** The type inside parentheses and `!`, neither of which changes it. */
export function unwrap(type: TypeNode): TypeNode {
  return type.kind === 'parenthesized' || type.kind === 'non-nullable' ? unwrap(type.type) : type;
}

/** The members of a union, nested ones included. Any other type is its own only member. */
export function unionMembers(type: TypeNode): TypeNode[] {
  const inner = unwrap(type);
  return inner.kind === 'union' ? inner.types.flatMap(unionMembers) : [inner];
}

/** The name of a type that is just a name, with or without type arguments. */
export function referenceName(type: TypeNode | undefined): string | undefined {
  const inner = type && unwrap(type);
  return inner?.kind === 'reference' ? inner.name.text : undefined;
}

/** The nodes that contain `node`, the innermost first. */
export function ancestorsOf({ parentOf }: ParsedType, node: TreeNode): TreeNode[] {
  const ancestors: TreeNode[] = [];
  for (let outer = parentOf(node); outer; outer = parentOf(outer)) ancestors.push(outer);
  return ancestors;
}

/** Whether the compiler resolves the node only on demand, so that it may refer to the type that contains it. */
export function isResolvedLazily(parsed: ParsedType, node: TreeNode): boolean {
  return ancestorsOf(parsed, node).some(
    ({ kind }) => kind === 'object' || kind === 'function' || kind === 'closure-function' || kind === 'conditional',
  );
}

/** The `T` of `Promise<T>` or `PromiseLike<T>`. */
export function promisedBy(type: TypeNode): TypeNode | undefined {
  const node = unwrap(type);
  const isPromise = node.kind === 'reference' && /^Promise(?:Like)?$/.test(node.name.text);
  return isPromise ? node.typeArguments?.types[0] : undefined;
}
