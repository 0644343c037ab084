// Reads symbols as a consumer sees them, however a compiler has spelled them.
import ts from 'typescript';

const NAMED_TYPE = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Enum;
const NAMED_VALUE = ts.SymbolFlags.Class | ts.SymbolFlags.Function | ts.SymbolFlags.ValueModule | ts.SymbolFlags.Enum;

interface InternalChecker {
  /** The value of `export =`, merged with the file's other exports. */
  readonly resolveExternalModuleSymbol: (module: ts.Symbol) => ts.Symbol;
}

export function isNamedType(symbol: ts.Symbol): boolean {
  return (symbol.flags & NAMED_TYPE) !== 0;
}

/** Whether the type of a value is written `typeof name`. */
export function isNamedValue(symbol: ts.Symbol): boolean {
  return (symbol.flags & NAMED_VALUE) !== 0;
}

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The module of a file. In a file that is nothing but `declare module 'name' {…}`, it is that one. */
export function moduleOf(checker: ts.TypeChecker, source: ts.SourceFile): ts.Symbol | undefined {
  const { symbol } = source as { symbol?: ts.Symbol };
  const [only, ...others] = source.statements;
  const isAmbient = only && others.length === 0 && ts.isModuleDeclaration(only) && ts.isStringLiteral(only.name);
  return symbol ?? (isAmbient ? checker.getSymbolAtLocation(only.name) : undefined);
}

/** What `require` gives: the value of `export =`, or else the module. */
export function wholeOf(checker: ts.TypeChecker, module: ts.Symbol): ts.Symbol {
  return (checker as unknown as InternalChecker).resolveExternalModuleSymbol(module);
}

/** The exports of a module or a namespace, with aliases resolved. */
export function exportsOf(checker: ts.TypeChecker, container: ts.Symbol): Map<string, ts.Symbol> {
  if (!(container.flags & ts.SymbolFlags.Module)) return new Map();
  const all = [...(container.exports?.values() ?? []), ...checker.getExportsOfModule(container)];
  const named = all.filter(({ name }) => !/^(?:export=|__export|prototype)$/.test(name));
  return new Map(named.map((symbol) => [symbol.name, resolveAlias(checker, symbol)]));
}

/** The names at the top of a file, which are global if it is no module. */
export function topLevelOf(checker: ts.TypeChecker, source: ts.SourceFile): Map<string, ts.Symbol> {
  const declarations = source.statements.flatMap((statement): readonly ts.Node[] =>
    ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
  );
  const symbols = declarations.flatMap((node) => {
    const { name } = node as ts.NamedDeclaration;
    return (name && ts.isIdentifier(name) && checker.getSymbolAtLocation(name)) || [];
  });
  return new Map(symbols.map((symbol) => [symbol.name, symbol]));
}

export function modifiersOf(node: ts.Declaration | undefined): ts.ModifierFlags {
  return node ? ts.getCombinedModifierFlags(node) : ts.ModifierFlags.None;
}

/** Whether a member of a class is `#private`, or is named `_like` a private one and has no comment. */
export function isHiddenMember(node: ts.Declaration | undefined): boolean {
  if (!node || !ts.isClassElement(node) || !ts.isClassLike(node.parent) || !node.name) return false;
  const isUndocumented = ts.getJSDocCommentsAndTags(node).length === 0;
  return ts.isPrivateIdentifier(node.name) || (node.name.getText().startsWith('_') && isUndocumented);
}

/** The members of a union, or the type itself. */
export function membersOfUnion(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : type.flags & ts.TypeFlags.Never ? [] : [type];
}

/** Whether the checker stands in `any` for a name that it could not resolve. That is an error, and listed as one. */
export function isUnresolved(checker: ts.TypeChecker, type: ts.Type): boolean {
  const { intrinsicName } = type as { intrinsicName?: string };
  return (type.flags & ts.TypeFlags.Any) !== 0 && type !== checker.getAnyType() && intrinsicName !== 'any';
}

/** The function or class `a` for the property in `{ a: typeof a }`. */
export function valueBehind(checker: ts.TypeChecker, property: ts.Symbol): ts.Symbol {
  const { type } = (property.valueDeclaration ?? {}) as Partial<ts.PropertySignature>;
  const isQuery = type && (ts.isTypeQueryNode(type) || (ts.isImportTypeNode(type) && type.isTypeOf));
  const named = isQuery ? checker.getTypeOfSymbol(property).getSymbol() : undefined;
  return named && isNamedValue(named) ? named : resolveAlias(checker, property);
}
