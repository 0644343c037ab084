// What both commands mean by "typed".
import ts from 'typescript';

export interface UntypedPart {
  /** A type, or a declaration that has none. */
  readonly node: ts.Node;
  readonly type: string;
}

/**
 * The first part of a declaration that tells a caller nothing: `any`, `Function`, `Object`, bare `object`, or a name
 * for one of them. The members of a class, an interface or a namespace are declarations of their own.
 */
export function untypedPartOf(checker: ts.TypeChecker, declaration: ts.Node): UntypedPart | undefined {
  const visit = (node: ts.Node): UntypedPart | undefined => {
    const type = lacksType(node) ? 'any' : ts.isTypeNode(node) ? vagueNameOf(checker, node) : undefined;
    if (type !== undefined) return { node, type };
    return ts.forEachChild(node, (child) => (isCondition(child) ? undefined : visit(child)));
  };
  if (ts.isClassDeclaration(declaration))
    return declaration.members.filter(ts.isConstructorDeclaration).map(visit).find(Boolean);
  const isContainer =
    ts.isModuleDeclaration(declaration) || ts.isInterfaceDeclaration(declaration) || ts.isSourceFile(declaration);
  return isContainer ? undefined : visit(declaration);
}

function lacksType(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return !node.type && !ts.isConstructorDeclaration(node) && !ts.isSetAccessor(node);
  const hasTypeSlot =
    ts.isParameter(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node);
  return hasTypeSlot && !node.type && !(node as ts.VariableDeclaration).initializer;
}

/** `any` and `object` narrow a type in `T extends object` and in `A extends any[] ? B : C`. */
function isCondition(node: ts.Node): boolean {
  return (
    ts.isTypeParameterDeclaration(node) || (ts.isConditionalTypeNode(node.parent) && node.parent.extendsType === node)
  );
}

function vagueNameOf(checker: ts.TypeChecker, node: ts.TypeNode): string | undefined {
  if (ts.isTemplateLiteralTypeSpan(node) || ts.isLiteralTypeNode(node)) return undefined;
  const type = checker.getTypeFromTypeNode(node);
  if (type.flags & ts.TypeFlags.Any) return 'any';
  // A placeholder of `jsdoc-dts --init` is a name for `unknown`.
  if (type.flags & ts.TypeFlags.Unknown) return ts.isTypeReferenceNode(node) ? 'unknown' : undefined;
  // `object & { a: 1 }` and `Function & { a: 1 }` say something.
  if (ts.isIntersectionTypeNode(node.parent)) return undefined;
  if (type.flags & ts.TypeFlags.NonPrimitive) return 'object';
  const symbol = type.getSymbol();
  const isVague = symbol?.name === 'Function' || symbol?.name === 'Object';
  return isVague && symbol === checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Type, false)
    ? symbol.name
    : undefined;
}
