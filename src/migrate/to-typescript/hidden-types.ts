// Compares a migrated file with its own declaration file, so that nothing is lost when that is deleted.
import path from 'node:path';
import type * as TypeScript from 'typescript';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { FILE_START } from '../../support/span.js';
import { ts } from '../../types/compiler.js';
import { isAny, spanOf } from './compiler-nodes.js';
import type { Finding } from './findings.js';
import type { OwnDeclarations } from './own-declarations.js';
import { type Reading, readingOf } from './reading.js';

export function hiddenTypes(file: DocumentedFile, own: OwnDeclarations): Finding[] {
  const reading = own.isHandWritten ? readingOf(file) : undefined;
  const source = own.source && reading?.program.getSourceFile(own.source.fileName);
  if (!reading || !source) return [];
  const present = exportsByName(reading, reading.source);
  return [...exportsByName(reading, source)].flatMap(([exported, declared]): Finding[] => {
    const actual = present.get(exported);
    const part = actual && differingPart(reading, declared, actual);
    if (actual && part === undefined) return [];
    const declaration = actual?.declarations?.find((each) => each.getSourceFile() === reading.source);
    const id = ts.getNameOfDeclaration(declaration);
    const data = {
      declarationFile: path.basename(source.fileName),
      name: (exported === 'export=' ? (own.assignedName ?? exported) : exported) + (part ?? ''),
      difference: actual ? 'does not give that type' : 'does not export',
    };
    return [{ report: { at: id ? spanOf(id) : FILE_START, messageId: 'hiddenType', data }, edits: [] }];
  });
}

function exportsByName(reading: Reading, source: TypeScript.SourceFile): Map<string, TypeScript.Symbol> {
  const { checker } = reading;
  // `getSymbolAtLocation` gives a file's symbol only for an ES module.
  const { symbol: module } = source as { symbol?: TypeScript.Symbol };
  if (!module) return new Map();
  const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  const properties = whole ? checker.getTypeOfSymbol(whole).getProperties() : [];
  const members = [...(source.isDeclarationFile ? [] : properties), ...checker.getExportsOfModule(module)].filter(
    ({ name }) => name !== 'prototype',
  );
  return new Map([...members, ...(whole ? [whole] : [])].map((symbol) => [symbol.name, reading.resolve(symbol)]));
}

/** Returns `.member` for a member of a class that differs, an empty string if the whole does, or else `undefined`. */
function differingPart(
  { checker }: Reading,
  declared: TypeScript.Symbol,
  actual: TypeScript.Symbol,
): string | undefined {
  if (declared === actual) return undefined;
  const describe = (type: TypeScript.Type): string =>
    checker.typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation |
        ts.TypeFormatFlags.InTypeAlias |
        ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
    );
  // Everything is assignable to `any` and from it, so it would hide a type that is lost.
  const anyParts = (type: TypeScript.Type): string => {
    const [signature] = type.getCallSignatures();
    const parameters = signature?.parameters.map((each) => checker.getTypeOfSymbol(each)) ?? [];
    return [type, signature?.getReturnType(), ...parameters]
      .flatMap((each, index) => (isAny(each) ? [index] : []))
      .join();
  };
  // Two copies of a generic type, or of a class with private members, are not assignable, but they read the same.
  const isSame = (a: TypeScript.Type, b: TypeScript.Type): boolean =>
    (checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a) && anyParts(a) === anyParts(b)) ||
    describe(a) === describe(b);
  if (declared.flags & ts.SymbolFlags.Type) {
    if (!(actual.flags & ts.SymbolFlags.Type)) return '';
    const [expected, found] = [checker.getDeclaredTypeOfSymbol(declared), checker.getDeclaredTypeOfSymbol(actual)];
    if (!expected.isClassOrInterface() && !isSame(expected, found)) return '';
    const member = (expected.isClassOrInterface() ? expected.getProperties() : []).find((property) => {
      const modifiers = property.valueDeclaration ? ts.getCombinedModifierFlags(property.valueDeclaration) : 0;
      const counterpart = found
        .getProperties()
        .find((each) => checker.symbolToString(each) === checker.symbolToString(property));
      if (modifiers & ts.ModifierFlags.Private || property.name.startsWith('#')) return false;
      if (!counterpart || (property.flags ^ counterpart.flags) & ts.SymbolFlags.Optional) return true;
      return !isSame(checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(counterpart));
    });
    if (member) return `.${checker.symbolToString(member)}`;
  }
  if (!(declared.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable | ts.SymbolFlags.Property)))
    return undefined;
  return isSame(checker.getTypeOfSymbol(declared), checker.getTypeOfSymbol(actual)) ? undefined : '';
}
