import ts from 'typescript';
import { createProgram, STRICT } from './compilers.js';

const MAX_DEPTH = 7;

/**
 * Reads TypeScript files, and gives a function from each to its errors and the types of the values that it exports,
 * in a form that does not depend on aliases, the order of members or the names of parameters.
 */
export function readExportedTypes(files, options = STRICT) {
  const program = createProgram('6.0', files, options);
  const checker = program.getTypeChecker();
  return (file) => {
    const source = program.getSourceFile(file);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    const moduleSymbol = checker.getSymbolAtLocation(source);
    const assigned = moduleSymbol.exports.get('export=');
    const values = (assigned ? [assigned] : checker.getExportsOfModule(moduleSymbol)).filter(
      (symbol) =>
        (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value,
    );
    return {
      errors: errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, ' ')),
      types: Object.fromEntries(
        values.map((symbol) => [symbol.name, describeType(checker, checker.getTypeOfSymbol(symbol), 0)]),
      ),
    };
  };
}

function describeType(checker, type, depth) {
  if (depth > MAX_DEPTH) return '…';
  const inner = (part) => describeType(checker, part, depth + 1);
  if (type.isUnion())
    return type.types
      .map((part) => describeType(checker, part, depth))
      .sort()
      .join(' | ');
  if (type.isTypeParameter()) {
    const [constraint, fallback] = [type.getConstraint(), type.getDefault()];
    return `<${constraint ? inner(constraint) : 'unknown'}${fallback ? ` = ${inner(fallback)}` : ''}>`;
  }
  if (!(type.flags & ts.TypeFlags.StructuredType)) return checker.typeToString(type);
  if (checker.isTupleType(type)) return `[${checker.getTypeArguments(type).map(inner)}]`;
  const isFromLibrary = type.symbol?.declarations?.[0]?.getSourceFile().fileName.includes('node_modules');
  if (isFromLibrary && type.symbol.flags & ts.SymbolFlags.Interface)
    return `${type.symbol.name}<${(type.typeArguments ?? []).map(inner)}>`;

  const slot = (symbol) => {
    const { modifiers = [], dotDotDotToken, questionToken } = symbol.valueDeclaration ?? {};
    const words = modifiers
      .map(({ kind }) => ts.tokenToString(kind))
      .filter((word) => !['async', 'declare', 'public'].includes(word));
    const isOptional = questionToken || symbol.flags & ts.SymbolFlags.Optional;
    return [
      ...words,
      `${dotDotDotToken ? '...' : isOptional ? '?' : ''}${inner(checker.getTypeOfSymbol(symbol))}`,
    ].join(' ');
  };
  // The older compilers write `...rest: [A, B]` as two parameters.
  const parameter = (symbol) => {
    const rest = symbol.valueDeclaration?.dotDotDotToken && checker.getTypeOfSymbol(symbol);
    if (!rest || !checker.isTupleType(rest)) return slot(symbol);
    return checker.getTypeArguments(rest).map((element, index) => {
      const flags = rest.target.elementFlags[index];
      if (flags & ts.ElementFlags.Rest) return `...Array<${inner(element)}>`;
      return `${flags & ts.ElementFlags.Optional ? '?' : ''}${inner(element)}`;
    });
  };
  const predicate = (each) => {
    const asserted = checker.getTypePredicateOfSignature(each)?.type;
    return asserted ? ` is ${inner(asserted)}` : '';
  };
  const signature = (each) =>
    `(${[...(each.thisParameter ? [`this ${slot(each.thisParameter)}`] : []), ...each.parameters.flatMap(parameter)]}) => ${inner(each.getReturnType())}${predicate(each)}`;
  const properties = type.getProperties().filter(({ name }) => name !== 'prototype');
  return `{ ${[
    ...type.getCallSignatures().map(signature),
    ...type.getConstructSignatures().map((each) => `new ${signature(each)}`),
    ...checker.getIndexInfosOfType(type).map((index) => `[${inner(index.keyType)}]: ${inner(index.type)}`),
    ...properties.map((property) => `${property.name.replace(/@\d+$/, '')}: ${slot(property)}`).sort(),
  ].join('; ')} }`;
}
