// What comes from a package without types has an error for its type. The compiler drops such a base class or
// re-export, and exports such a value under a name that it does not declare. We make each a plain `any`.
import ts from 'typescript';
import { isRelative } from '../../project/packages.js';
import { type Edit, insertAt, remove } from '../../support/span.js';
import { descendantsOf } from '../../types/compiler.js';

const PACKAGE_REQUIRE = /\brequire\(['"][^.]/;

export function castUntypedValues(checker: ts.TypeChecker, source: ts.SourceFile): Edit[] {
  const hasNoType = (node: ts.Node): boolean => {
    const type = checker.getTypeAtLocation(node);
    return type.flags === ts.TypeFlags.Any && type !== checker.getAnyType();
  };
  const casts = descendantsOf(source).flatMap((node) => {
    const value = baseOf(node) ?? requiredValueOf(checker, node);
    if (!value || !hasNoType(value)) return [];
    const key = ts.isShorthandPropertyAssignment(node) ? `${value.getText()}: ` : '';
    return [insertAt(value.getStart(), `${key}/** @type {any} */ (`), insertAt(value.end, ')')];
  });
  const reexports = lostReexportsOf(checker, source).filter(({ from }) => !isRelative(from));
  return [...casts, ...reexports.flatMap(({ node }, index) => exportAsAny(node, `_untyped${index}`))];
}

/** Each `a` of `export { a }` that leads nowhere, with the module that it should come from. */
export function lostReexportsOf(
  checker: ts.TypeChecker,
  source: ts.SourceFile,
): { node: ts.ExportSpecifier; from: string }[] {
  return source.statements.filter(ts.isExportDeclaration).flatMap(({ exportClause, moduleSpecifier }) =>
    (exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []).flatMap((node) => {
      const symbol = checker.getSymbolAtLocation(node.name);
      if (
        !symbol ||
        !(symbol.flags & ts.SymbolFlags.Alias) ||
        !checker.isUnknownSymbol(checker.getAliasedSymbol(symbol))
      )
        return [];
      const local = moduleSpecifier ? undefined : checker.getImmediateAliasedSymbol(symbol)?.declarations?.[0];
      const from = moduleSpecifier ?? ts.findAncestor(local, ts.isImportDeclaration)?.moduleSpecifier;
      return from && ts.isStringLiteral(from) ? [{ node, from: from.text }] : [];
    }),
  );
}

function exportAsAny(node: ts.ExportSpecifier, local: string): Edit[] {
  const { elements, end } = node.parent;
  const next = elements[elements.indexOf(node) + 1];
  return [
    remove({ start: node.pos, end: next?.pos ?? end - 1 }),
    insertAt(
      node.parent.parent.end,
      `\n/** @type {any} */ var ${local};\nexport { ${local} as ${node.name.getText()} };`,
    ),
  ];
}

/** With `@extends`, the compiler emits what that names. */
function baseOf(node: ts.Node): ts.Expression | undefined {
  const isBase = ts.isHeritageClause(node) && !ts.getJSDocAugmentsTag(node.parent);
  return isBase ? node.types[0]?.expression : undefined;
}

/** The `b` of `exports.a = b`, `{ a: b.c }` or `{ b }` outside any function, if it is required from a package. */
function requiredValueOf(checker: ts.TypeChecker, node: ts.Node): ts.Expression | undefined {
  const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const isShorthand = ts.isShorthandPropertyAssignment(node);
  const value = isAssignment
    ? node.right
    : isShorthand
      ? node.name
      : ts.isPropertyAssignment(node)
        ? node.initializer
        : undefined;
  if (!value || ts.findAncestor(node, ts.isFunctionLike)) return undefined;
  let root: ts.Expression = value;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  const symbol = ts.isIdentifier(root)
    ? checker.resolveName(root.text, root, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)
    : undefined;
  const origin = ts.isCallExpression(root)
    ? root
    : ts.findAncestor(symbol?.declarations?.[0], ts.isVariableDeclaration);
  return origin && PACKAGE_REQUIRE.test(origin.getText()) ? value : undefined;
}

/** The classes of a checked file whose instances have any member, because their base is `any`. */
export function classesWithUntypedBase(checker: ts.TypeChecker, output: ts.SourceFile): ts.ClassDeclaration[] {
  return descendantsOf(output)
    .filter(ts.isClassDeclaration)
    .filter(({ heritageClauses }) => {
      const base = heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
      return base !== undefined && checker.getTypeAtLocation(base.expression) === checker.getAnyType();
    });
}
