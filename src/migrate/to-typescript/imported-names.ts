import type * as TypeScript from 'typescript';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { resolveReference } from '../../names/resolve.js';
import { loadTypeScript } from '../../types/compiler.js';
import type { Printer } from '../../types/printer.js';
import type { TreeNode } from '../../types/tree.js';
import { nodeAround } from './compiler-nodes.js';
import { type Reading, readingOf } from './reading.js';

/**
 * Writes a name from another file as the compiler read it: a value with `typeof`, and a generic type with the
 * arguments that were left out. Only the compiler can tell, because that file's types may still be in its comments.
 */
export function printImportedName(
  file: DocumentedFile,
  type: TagType,
  node: TreeNode,
  printer: Printer,
): string | undefined {
  if (node.kind !== 'reference' && (node.kind !== 'import' || node.isQuery)) return undefined;
  if (node.kind === 'reference' && (node.name.isNamepath || !('source' in (resolveReference(file, type, node) ?? {}))))
    return undefined;
  const reading = readingOf(file);
  const name = { start: node.start, end: node.typeArguments?.start ?? node.end };
  const symbol = reading && symbolOf(reading, nodeAround(reading.source, type.locate(name)));
  if (!symbol) return undefined;

  const ts = loadTypeScript();
  const given = node.typeArguments?.types.map((each) => printer.print(each)) ?? [];
  if (!(symbol.flags & ts.SymbolFlags.Type))
    return symbol.flags & ts.SymbolFlags.Value && given.length === 0 ? `typeof ${type.textOf(name)}` : undefined;
  const missing = Math.max(requiredArgumentCount(symbol) - given.length, 0);
  if (missing === 0 && !node.typeArguments?.isDotted) return printer.printWith(node, []);
  return `${type.textOf(name)}<${[...given, ...Array<string>(missing).fill('any')].join(', ')}>`;
}

/** What a type's name or an `import()` type leads to. */
function symbolOf(reading: Reading, node: TypeScript.Node): TypeScript.Symbol | undefined {
  const ts = loadTypeScript();
  const { checker } = reading;
  let symbol: TypeScript.Symbol | undefined;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    symbol = node.qualifier
      ? checker.getSymbolAtLocation(ts.isQualifiedName(node.qualifier) ? node.qualifier.right : node.qualifier)
      : checker.getSymbolAtLocation(node.argument.literal);
    symbol = (node.qualifier ? undefined : symbol?.exports?.get(ts.InternalSymbolName.ExportEquals)) ?? symbol;
  } else if (ts.isEntityName(node) && ts.isTypeReferenceNode(node.parent)) {
    const global = ts.isIdentifier(node) ? checker.resolveName(node.text, node, ts.SymbolFlags.Type, false) : undefined;
    symbol = global ?? checker.getSymbolAtLocation(node);
  }
  const resolved = symbol && reading.resolve(symbol);
  return resolved?.declarations?.length ? resolved : undefined;
}

export function typeParametersOfSymbol(symbol: TypeScript.Symbol): readonly TypeScript.TypeParameterDeclaration[] {
  const ts = loadTypeScript();
  const declaration = symbol.declarations?.find(
    (each) =>
      ts.isClassLike(each) ||
      ts.isInterfaceDeclaration(each) ||
      ts.isTypeAliasDeclaration(each) ||
      ts.isJSDocTypedefTag(each) ||
      ts.isJSDocCallbackTag(each),
  );
  return declaration ? ts.getEffectiveTypeParameterDeclarations(declaration) : [];
}

function requiredArgumentCount(symbol: TypeScript.Symbol): number {
  return typeParametersOfSymbol(symbol).findLastIndex((parameter) => !parameter.default) + 1;
}
