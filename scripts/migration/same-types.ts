// Compares the exports of two modules in one program, by structure: not by aliases, order or the names of parameters.
import ts from 'typescript';

const MAX_DEPTH = 8;

/** The exports of `before` that `after` lacks or gives another type, and how many were compared. */
export function compareExports(
  checker: ts.TypeChecker,
  before: ts.SourceFile,
  after: ts.SourceFile,
): { count: number; differing: string[] } {
  const isSame = createComparison(checker);
  const [expected, found] = [exportsOf(checker, before), exportsOf(checker, after)];
  const differing = [...expected].filter(([name, type]) => {
    const other = found.get(name);
    return !other || !isSame(type, other, 0);
  });
  return { count: expected.size, differing: differing.map(([name]) => name) };
}

/** The type of each exported value, and each exported type as `type Name`. */
function exportsOf(checker: ts.TypeChecker, source: ts.SourceFile): Map<string, ts.Type> {
  const types = new Map<string, ts.Type>();
  const { symbol: module } = source as { symbol?: ts.Symbol };
  if (!module) return types;
  const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  // This adds what a JavaScript file assigns to the properties of `module.exports`.
  const internal = checker as unknown as { resolveExternalModuleSymbol(module: ts.Symbol): ts.Symbol };
  const wholeType = whole && checker.getTypeOfSymbol(internal.resolveExternalModuleSymbol(module));
  const properties = wholeType && wholeType.flags & ts.TypeFlags.Object ? wholeType.getProperties() : [];
  for (const symbol of [...properties, ...checker.getExportsOfModule(module), ...(whole ? [whole] : [])]) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (symbol.name === 'prototype') continue;
    if (target.flags & ts.SymbolFlags.Value)
      types.set(symbol.name, symbol === whole && wholeType ? wholeType : checker.getTypeOfSymbol(target));
    if (target.flags & ts.SymbolFlags.Type) types.set(`type ${symbol.name}`, checker.getDeclaredTypeOfSymbol(target));
  }
  return types;
}

function createComparison(checker: ts.TypeChecker): (a: ts.Type, b: ts.Type, depth: number) => boolean {
  const known = new Map<ts.Type, Map<ts.Type, boolean>>();

  function isSame(a: ts.Type | undefined, b: ts.Type | undefined, depth: number): boolean {
    if (a === b || depth > MAX_DEPTH) return true;
    if (!a || !b) return false;
    const results = known.get(a) ?? new Map<ts.Type, boolean>();
    known.set(a, results);
    // A recursive type is the same until a part of it shows otherwise.
    if (!results.has(b)) results.set(b, true).set(b, hasSameParts(a, b, depth + 1));
    return results.get(b) === true;
  }

  function hasSameParts(a: ts.Type, b: ts.Type, depth: number): boolean {
    const pairwise = <Item>(x: readonly Item[], y: readonly Item[], test: (p: Item, q: Item) => boolean): boolean =>
      x.length === y.length && x.every((item, index) => test(item, y[index] as Item));
    const same = (x: ts.Type | undefined, y: ts.Type | undefined): boolean => isSame(x, y, depth);
    const sameSets = (x: readonly ts.Type[], y: readonly ts.Type[]): boolean =>
      x.every((p) => y.includes(p) || y.some((q) => same(p, q))) &&
      y.every((q) => x.includes(q) || x.some((p) => same(p, q)));
    if (a.isUnion() || b.isUnion()) return sameSets(a.isUnion() ? a.types : [a], b.isUnion() ? b.types : [b]);
    if (a.isTypeParameter() && b.isTypeParameter())
      return same(a.getConstraint(), b.getConstraint()) && same(a.getDefault(), b.getDefault());
    if (a.flags & b.flags & ts.TypeFlags.Conditional) {
      const partsOf = (type: ts.Type): ts.Type[] => {
        const { root, checkType, extendsType } = type as ts.ConditionalType;
        return [
          checkType,
          extendsType,
          ...[root.node.trueType, root.node.falseType].map((node) => checker.getTypeFromTypeNode(node)),
        ];
      };
      return pairwise(partsOf(a), partsOf(b), same);
    }
    if (!(a.flags & ts.TypeFlags.StructuredType && b.flags & ts.TypeFlags.StructuredType))
      return checker.typeToString(a) === checker.typeToString(b);
    const [x, y] = [a as ts.TypeReference, b as ts.TypeReference];
    if (x.target && x.target === y.target)
      return pairwise(checker.getTypeArguments(x), checker.getTypeArguments(y), same);

    // A parameter that may be left out takes `undefined`, whether or not the compiler adds that to its type.
    const membersOf = (symbol: ts.Symbol): ts.Type[] => {
      const type = checker.getTypeOfSymbol(symbol);
      const isImplied = (part: ts.Type): boolean =>
        ['?', '...'].includes(modifiersOf(symbol)) && (part.flags & ts.TypeFlags.Undefined) !== 0;
      return (type.isUnion() ? type.types : [type]).filter((part) => !isImplied(part));
    };
    const sameSymbol = (p: ts.Symbol, q: ts.Symbol): boolean =>
      modifiersOf(p) === modifiersOf(q) && sameSets(membersOf(p), membersOf(q));
    const sameSignature = (p: ts.Signature, q: ts.Signature): boolean =>
      pairwise(p.parameters, q.parameters, sameSymbol) &&
      pairwise(p.typeParameters ?? [], q.typeParameters ?? [], same) &&
      same(
        p.thisParameter && checker.getTypeOfSymbol(p.thisParameter),
        q.thisParameter && checker.getTypeOfSymbol(q.thisParameter),
      ) &&
      same(checker.getTypePredicateOfSignature(p)?.type, checker.getTypePredicateOfSignature(q)?.type) &&
      same(p.getReturnType(), q.getReturnType());
    const nameOf = ({ name }: ts.Symbol): string => name.replace(/@\d+$/, '');
    const propertiesOf = (type: ts.Type): ts.Symbol[] =>
      type
        .getProperties()
        .filter(({ name }) => name !== 'prototype')
        .sort((p, q) => nameOf(p).localeCompare(nameOf(q)));
    return (
      pairwise(a.getCallSignatures(), b.getCallSignatures(), sameSignature) &&
      pairwise(a.getConstructSignatures(), b.getConstructSignatures(), sameSignature) &&
      pairwise(
        checker.getIndexInfosOfType(a),
        checker.getIndexInfosOfType(b),
        (p, q) => same(p.keyType, q.keyType) && same(p.type, q.type),
      ) &&
      pairwise(propertiesOf(a), propertiesOf(b), (p, q) => nameOf(p) === nameOf(q) && sameSymbol(p, q))
    );
  }

  function modifiersOf({ flags, valueDeclaration: declaration }: ts.Symbol): string {
    // The rest parameter of a function that reads `arguments` has no declaration.
    if (!declaration && flags & ts.SymbolFlags.Variable) return '...';
    if (declaration && (ts.isParameter(declaration) || ts.isJSDocParameterTag(declaration))) {
      const parameter = declaration as ts.ParameterDeclaration;
      const written = ts.isJSDocParameterTag(declaration) ? declaration.typeExpression?.type : undefined;
      const isOptional =
        checker.isOptionalParameter(parameter) || (written !== undefined && ts.isJSDocOptionalType(written));
      return ts.isRestParameter(parameter) ? '...' : isOptional ? '?' : '';
    }
    const access = declaration
      ? ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
      : 0;
    return `${flags & ts.SymbolFlags.Optional} ${access}`;
  }

  return isSame;
}
