// The compiler writes out the type arguments that a source leaves to their defaults, as in `EventEmitter<[never]>`. In
// the version of that package which a caller has, the type may have other parameters, or none.
import ts from 'typescript';
import { applyEdits, type Edit, remove } from '../../support/span.js';
import { descendantsOf } from '../../types/compiler.js';

/** Removes the last type arguments of an installed type if they are its defaults, unless `written` has them too. */
export function dropDefaultArguments(program: ts.Program, output: ts.SourceFile, written: () => string): string {
  const checker = program.getTypeChecker();
  const edits: Edit[] = [];
  for (const node of descendantsOf(output)) {
    const { typeArguments } = node as ts.NodeWithTypeArguments;
    if (!typeArguments || edits.some(({ start, end }) => start <= node.pos && node.end <= end)) continue;
    const defaults = installedDefaultsOf(program, node);
    const lastKept = typeArguments.findLastIndex((argument, index) => !isSameType(checker, argument, defaults[index]));
    if (lastKept === typeArguments.length - 1) continue;
    const name = /[\w$]+$/.exec(output.text.slice(node.pos, typeArguments.pos - 1))?.[0];
    if (withoutSpace(written()).includes(withoutSpace(name + output.text.slice(typeArguments.pos - 1, node.end))))
      continue;
    const kept = typeArguments[lastKept];
    edits.push(remove(kept ? { start: kept.end, end: node.end - 1 } : { start: typeArguments.pos - 1, end: node.end }));
  }
  return applyEdits(output.text, edits);
}

function installedDefaultsOf(program: ts.Program, use: ts.Node): (ts.TypeNode | undefined)[] {
  const checker = program.getTypeChecker();
  const name = ts.isTypeReferenceNode(use)
    ? use.typeName
    : ts.isExpressionWithTypeArguments(use)
      ? use.expression
      : ts.isImportTypeNode(use)
        ? (use.qualifier ?? use)
        : undefined;
  const named = name && checker.getSymbolAtLocation(name);
  const symbols = [named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named];
  // `A_base` is a variable, and `import("events")` a module.
  if (name) symbols.push(checker.getTypeAtLocation(use).symbol);
  const declaration = symbols
    .flatMap((symbol) => symbol?.declarations ?? [])
    .filter((each) => ts.isClassDeclaration(each) || ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each))
    .find(({ typeParameters }) => typeParameters);
  const home = declaration?.getSourceFile();
  const isInstalled =
    home && (program.isSourceFileDefaultLibrary(home) || program.isSourceFileFromExternalLibrary(home));
  return (isInstalled ? declaration?.typeParameters?.map((each) => each.default) : undefined) ?? [];
}

function isSameType(checker: ts.TypeChecker, argument: ts.TypeNode, fallback: ts.TypeNode | undefined): boolean {
  if (!fallback) return false;
  const [a, b] = [checker.getTypeFromTypeNode(argument), checker.getTypeFromTypeNode(fallback)];
  const print = (type: ts.Type): string =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation);
  return a === b || (print(a) === print(b) && checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a));
}

function withoutSpace(text: string): string {
  return text.replaceAll(/\s/g, '');
}
