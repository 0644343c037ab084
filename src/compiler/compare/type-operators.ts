import ts from 'typescript';

/** A type that waits for its type arguments, such as `keyof T`. Two are the same if the operators and operands are. */
export interface Operation {
  readonly operator: string;
  readonly operands: readonly ts.Type[];
}

export function operationOf(checker: ts.TypeChecker, type: ts.Type): Operation | undefined {
  const typesOf = (...nodes: (ts.TypeNode | undefined)[]): ts.Type[] =>
    nodes.flatMap((node) => (node ? checker.getTypeFromTypeNode(node) : []));
  if (type.isIndexType()) return { operator: 'keyof', operands: [type.type] };
  if (type.flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    return { operator: '[]', operands: [objectType, indexType] };
  }
  if (type.flags & ts.TypeFlags.Conditional) {
    const { root, checkType, extendsType } = type as ts.ConditionalType;
    return { operator: '?', operands: [checkType, extendsType, ...typesOf(root.node.trueType, root.node.falseType)] };
  }
  if (type.flags & ts.TypeFlags.TemplateLiteral) {
    const { texts, types } = type as ts.TemplateLiteralType;
    return { operator: JSON.stringify(texts), operands: types };
  }
  if (type.flags & ts.TypeFlags.StringMapping)
    return { operator: type.symbol.name, operands: [(type as ts.StringMappingType).type] };
  const node = type.getSymbol()?.declarations?.[0];
  if (!node || !ts.isMappedTypeNode(node) || !isGenericMap(checker, type)) return undefined;
  const modifiers = [node.readonlyToken, node.questionToken].map(
    (token) => token && token.kind !== ts.SyntaxKind.MinusToken,
  );
  return {
    operator: `in ${modifiers.join()}`,
    operands: typesOf(node.typeParameter.constraint, node.nameType, node.type),
  };
}

/** `{ [K in keyof T]: … }` has keys that are not known yet. */
function isGenericMap(checker: ts.TypeChecker, type: ts.Type): boolean {
  // Asking for the members makes the checker work out the keys.
  checker.getPropertiesOfType(type);
  const { constraintType } = type as { constraintType?: ts.Type };
  const keys = constraintType?.isUnionOrIntersection() ? constraintType.types : constraintType ? [constraintType] : [];
  return keys.some(({ flags }) => flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index));
}
