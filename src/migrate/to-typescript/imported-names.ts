import type * as TypeScript from 'typescript';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { resolveReference } from '../../names/resolve.js';
import { inAngleBrackets } from '../../semantics/signatures/signature-text.js';
import { ts } from '../../types/compiler.js';
import { TYPE_KEYWORDS } from '../../types/keywords.js';
import type { Printer } from '../../types/printer.js';
import type { TreeNode } from '../../types/tree.js';
import { isAny, nodeAround } from './compiler-nodes.js';
import { type Reading, readingOf } from './reading.js';

/**
 * Writes a name as the compiler read it in JavaScript: a value of another file with `typeof`, and a generic type with
 * the arguments that were left out. Only the compiler can tell, because that file's types may still be in its comments.
 */
export function printAsRead(file: DocumentedFile, type: TagType, node: TreeNode, printer: Printer): string | undefined {
  if (node.kind !== 'import' && (node.kind !== 'reference' || TYPE_KEYWORDS.has(node.name.text))) return undefined;
  const reading = readingOf(file);
  if (!reading) return undefined;
  const span = { start: node.start, end: node.typeArguments?.start ?? node.end };
  const [name, read] = [type.textOf(span), nodeAround(reading.source, type.locate(span))];
  const given = node.typeArguments?.types ?? [];
  const withArguments = (added: readonly string[]): string =>
    name + inAngleBrackets([...given.map((each) => printer.print(each)), ...added]);
  const defaults = changedDefaults(reading, read, name, given.length);
  if (defaults.length > 0) return withArguments(defaults);
  const isImported =
    node.kind === 'import'
      ? !node.isQuery
      : !node.name.isNamepath && 'source' in (resolveReference(file, type, node) ?? {});
  const symbol = isImported ? symbolOf(reading, read) : undefined;
  if (!symbol) return undefined;
  if (!(symbol.flags & ts.SymbolFlags.Type))
    return symbol.flags & ts.SymbolFlags.Value && given.length === 0 ? `typeof ${name}` : undefined;
  const required = typeParametersOfSymbol(symbol).findLastIndex((parameter) => !parameter.default) + 1;
  if (required <= given.length && !node.typeArguments?.isDotted) return printer.printWith(node, []);
  return withArguments(Array<string>(Math.max(required - given.length, 0)).fill('any'));
}

/**
 * In JavaScript, a type argument that is left out is `any` where its default is `unknown` or `{}`, as in `Generator`.
 * These are the arguments after the `given` ones, up to the last such.
 */
function changedDefaults(reading: Reading, node: TypeScript.Node, name: string, given: number): string[] {
  const reference = [node, node.parent].find(
    (each) => each && (ts.isTypeReferenceNode(each) || ts.isImportTypeNode(each)),
  );
  const read = reference && (reading.checker.getTypeFromTypeNode(reference) as TypeScript.TypeReference);
  const parameters = read?.target?.localTypeParameters;
  // An alias has its own parameters, and gets the defaults as they are written.
  if (!reference || !read || !parameters || read.aliasSymbol || name.split('.').at(-1) !== read.getSymbol()?.name)
    return [];
  const types = reading.checker.getTypeArguments(read).slice(read.target.outerTypeParameters?.length ?? 0);
  const last = parameters.findLastIndex(
    (each, index) => isAny(types[index]) && each.getDefault() && !isAny(each.getDefault()),
  );
  const added = types.slice(given, last + 1).map((each) => reading.print(each, reference));
  return added.every((each) => each !== undefined) ? added : [];
}

/** What a type's name or an `import()` type leads to. */
function symbolOf(reading: Reading, node: TypeScript.Node): TypeScript.Symbol | undefined {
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
