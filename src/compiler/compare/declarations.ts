// Compares one old declaration with its new one.
import ts from 'typescript';
import { added, ALWAYS, type Change, changed, lost, NEVER, under } from './change.js';
import { compareModifiers } from './modifiers.js';
import { nodeOf, type Pair } from './pairs.js';
import { printDeclaredType, printSignatures, printType } from './print.js';
import { isNamedValue, modifiersOf, valueBehind } from './symbols.js';
import type { TypeComparison } from './type-comparison.js';

/** TypeScript 7 emits a constructor function as a plain one. */
export function isFormerClass(checker: ts.TypeChecker, old: ts.Symbol, now: ts.Symbol): boolean {
  if (!(old.flags & ts.SymbolFlags.Class) || !(now.flags & ts.SymbolFlags.Value)) return false;
  const type = checker.getTypeOfSymbol(now);
  return type.getCallSignatures().length > 0 && type.getConstructSignatures().length === 0;
}

export function compareValues(types: TypeComparison, { old, now }: Pair): readonly Change[] {
  const { checker } = types;
  const [a, b] = [checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now)];
  const nodes = [nodeOf(old), nodeOf(now)];
  const oldClass = valueBehind(checker, old);
  if (isFormerClass(checker, oldClass, now)) {
    const [before, after] = [
      () => printDeclaredType(checker, oldClass),
      () => printSignatures(checker, b.getCallSignatures(), ts.SignatureKind.Call),
    ];
    return ownChanges([changed('class', before, after, ALWAYS)], [nodeOf(oldClass), nodeOf(now)]);
  }
  // `const a: Box` has the type of a declaration that is compared by itself.
  const isOwnType = isNamedValue(old) || isNamedValue(now);
  // The members of `export = { … }` are exports, and each is listed, however many differ.
  const isExports = isObjectLiteral(a) && old.name.startsWith('_exports');
  const changes = isOwnType || isExports ? types.compareContents(a, b) : types.compare(a, b);
  const abstractness = compareModifiers(
    ...(nodes.map((node) => modifiersOf(node) & ts.ModifierFlags.Abstract) as [number, number]),
  );
  // The type parameters of a class show in its constructor too.
  const isOfInstances = ({ steps: [step], subject }: Change): boolean =>
    (old.flags & now.flags & ts.SymbolFlags.Class) !== 0 &&
    (step ? step.kind !== 'parameter' && step.kind !== 'member' : /^(?:type parameters|default)$/.test(subject));
  const hasOtherBase = baseChange(types, old, now) !== undefined;
  const own = changes.filter((change) => !isOfInstances(change) && !(hasOtherBase && isInherited(change, old, now)));
  return ownChanges([...abstractness, ...own], nodes);
}

export function compareDeclaredTypes(types: TypeComparison, { old, now }: Pair): readonly Change[] {
  const { checker } = types;
  const nodes = [nodeOf(old), nodeOf(now)];
  const [before, after] = [typeParametersOf(checker, old), typeParametersOf(checker, now)];
  const generics = types.typeParameters.compare(before, after);
  if (before.length !== after.length) return ownChanges(generics, nodes);
  const [a, b] = [checker.getDeclaredTypeOfSymbol(old), checker.getDeclaredTypeOfSymbol(now)];
  // `type A = Box<string>` names another declaration, and `type A = { … }` names itself.
  const isOwnType = (type: ts.Type, symbol: ts.Symbol): boolean =>
    [type.aliasSymbol, type.getSymbol()].some((each) => each && nodeOf(each) === nodeOf(symbol));
  const changes = isOwnType(a, old) || isOwnType(b, now) ? types.compareDeclared(a, b) : types.compare(a, b);
  const base = baseChange(types, old, now);
  const own = base ? changes.filter((change) => !isInherited(change, old, now)) : changes;
  return ownChanges([...generics, ...(base && own.length < changes.length ? [base] : []), ...own], nodes);
}

function ownChanges(changes: readonly Change[], nodes: readonly (ts.Node | undefined)[]): Change[] {
  return under({ kind: 'inner', name: '' }, changes, nodes).map((change) => ({
    ...change,
    steps: change.steps.slice(1),
  }));
}

function isObjectLiteral(type: ts.Type): boolean {
  return !type.aliasSymbol && ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.TypeLiteral) !== 0;
}

function typeParametersOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Type[] {
  const node = symbol.declarations?.find(
    (each) => !ts.isFunctionLike(each) && !ts.isModuleDeclaration(each) && !ts.isVariableDeclaration(each),
  );
  const parameters = node ? ts.getEffectiveTypeParameterDeclarations(node as ts.DeclarationWithTypeParameters) : [];
  return parameters.map((each) => checker.getTypeAtLocation(each));
}

/** Another base class is one change, however many members come from it. */
function baseChange(types: TypeComparison, old: ts.Symbol, now: ts.Symbol): Change | undefined {
  const { checker } = types;
  if (!(old.flags & now.flags & ts.SymbolFlags.Class)) return undefined;
  const [a, b] = [old, now].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes()?.[0]);
  if (!a) return b && added('base class', () => printType(checker, b), NEVER);
  if (!b) return lost('base class', () => printType(checker, a), ALWAYS);
  const changes = types.compare(a, b);
  const breaks = (): boolean => changes.some((change) => change.breaks('get'));
  return changes.length > 0
    ? changed(
        'base class',
        () => printType(checker, a),
        () => printType(checker, b),
        breaks,
      )
    : undefined;
}

function isInherited({ oldNode, newNode }: Change, old: ts.Symbol, now: ts.Symbol): boolean {
  return !isWithin(oldNode, old) && !isWithin(newNode, now);
}

/** Whether a node is a part of one of a symbol's declarations. */
export function isWithin(node: ts.Node | undefined, symbol: ts.Symbol | undefined): boolean {
  const declarations: readonly ts.Node[] = symbol?.declarations ?? [];
  return ts.findAncestor(node, (each) => !ts.isSourceFile(each) && declarations.includes(each)) !== undefined;
}
