// Shows types and their parts in a report.
import ts from 'typescript';

const FLAGS = ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const LONGEST = 200;

export function printType(checker: ts.TypeChecker, type: ts.Type, isExpanded = false): string {
  return tidy(checker.typeToString(type, undefined, FLAGS | (isExpanded ? ts.TypeFormatFlags.InTypeAlias : 0)));
}

export function printUnion(checker: ts.TypeChecker, types: readonly ts.Type[]): string {
  const parts = types.map((type) => {
    const text = printType(checker, type);
    return types.length > 1 && /^(?:new |[(<])/.test(text) ? `(${text})` : text;
  });
  return tidy(parts.join(' | ').replace('false | true', 'boolean') || 'never');
}

export function printSignatures(
  checker: ts.TypeChecker,
  signatures: readonly ts.Signature[],
  kind: ts.SignatureKind,
): string {
  return tidy(signatures.map((each) => checker.signatureToString(each, undefined, FLAGS, kind)).join('; '));
}

export function printMember(checker: ts.TypeChecker, name: string, member: ts.Symbol): string {
  const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
  return tidy(`${name}${mark}: ${printType(checker, checker.getTypeOfSymbol(member))}`);
}

/** The paths in `import("…")` are absolute, and name files that exist only in memory. */
function tidy(text: string): string {
  const short = text
    .replaceAll(/import\("[^"]*"[^)]*\)\./g, '')
    .replaceAll(/import\("(?:[^"]*\/)?([^"/]*?)(?:\.side\d+)?"[^)]*\)/g, 'import("$1")');
  return short.length > LONGEST ? `${short.slice(0, LONGEST)}…` : short;
}

export function printDeclaredType(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  if (!(symbol.flags & ts.SymbolFlags.TypeAlias))
    return `${symbol.flags & ts.SymbolFlags.Class ? 'class' : 'type'} ${symbol.name}`;
  return tidy(`type ${symbol.name} = ${printType(checker, checker.getDeclaredTypeOfSymbol(symbol), true)}`);
}
