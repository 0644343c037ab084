// Compares what can be called: by position, and not by the names of parameters.
import ts from 'typescript';
import {
  added,
  ALWAYS,
  type Change,
  changed,
  type Comparer,
  leftovers,
  lost,
  NEVER,
  ON_GET,
  ON_GIVE,
  type Step,
  under,
  type Use,
} from './change.js';
import { compareModifiers } from './modifiers.js';
import { printSignatures, printType } from './print.js';
import { modifiersOf } from './symbols.js';

interface Parameter {
  readonly name: string;
  readonly mark: '' | '?' | '...';
  readonly type: ts.Type;
  readonly node: ts.Node | undefined;
}

const RESULT: Step = { kind: 'result', name: '' };
const ACCESS = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Abstract;

/** Compares all call signatures, or all construct signatures, of two types. Their order does not count. */
export function compareOverloads(types: Comparer, old: ts.Type, now: ts.Type, kind: ts.SignatureKind): Change[] {
  const { checker } = types;
  const [before, after] = [checker.getSignaturesOfType(old, kind), checker.getSignaturesOfType(now, kind)];
  const compare = (a: ts.Signature, b: ts.Signature): Change[] => compareSignatures(types, a, b);
  const [gone, come] =
    before.length === 1 && after.length === 1
      ? [before, after]
      : leftovers(before, after, (a, b) => compare(a, b).length === 0);
  if (gone.length === come.length) return gone.flatMap((each, index) => compare(each, come[index] as ts.Signature));
  const isOverloaded = before.length > 0 && after.length > 0;
  const subject = isOverloaded ? 'overload' : kind === ts.SignatureKind.Call ? 'call signature' : 'constructor';
  const [printOld, printNew] = [() => printSignatures(checker, gone, kind), () => printSignatures(checker, come, kind)];
  const nodes = { oldNode: gone[0]?.declaration, newNode: come[0]?.declaration };
  if (come.length === 0) return [{ ...lost(subject, printOld, ON_GET), ...nodes }];
  if (gone.length === 0) return [{ ...added(subject, printNew, ON_GIVE), ...nodes }];
  const isCovered = (a: ts.Signature): boolean => come.some((b) => !compare(a, b).some(({ breaks }) => breaks('get')));
  return [{ ...changed('overloads', printOld, printNew, (use) => use === 'give' || !gone.every(isCovered)), ...nodes }];
}

function compareSignatures(types: Comparer, old: ts.Signature, now: ts.Signature): Change[] {
  if (old === now) return [];
  const nodes = [old.declaration, now.declaration] as const;
  const [oldAccess, newAccess] = nodes.map((node) =>
    node && ts.isConstructorDeclaration(node) ? modifiersOf(node) & ACCESS : 0,
  );
  // A private constructor is emitted without its parameters.
  if (oldAccess !== newAccess || oldAccess === ts.ModifierFlags.Private)
    return compareModifiers(oldAccess ?? 0, newAccess ?? 0);
  const [generics, newGenerics] = [old.typeParameters ?? [], now.typeParameters ?? []];
  const ownChanges = types.typeParameters.compare(generics, newGenerics);
  const changes =
    generics.length === newGenerics.length
      ? [...ownChanges, ...compareParameters(types, old, now), ...under(RESULT, compareResults(types, old, now), nodes)]
      : ownChanges;
  return changes.map((change) => ({
    ...change,
    oldNode: change.oldNode ?? nodes[0],
    newNode: change.newNode ?? nodes[1],
  }));
}

function compareParameters(types: Comparer, old: ts.Signature, now: ts.Signature): Change[] {
  const { checker } = types;
  const print = ({ name, mark, type }: Parameter): string =>
    `${mark === '...' ? mark + name : name + mark}: ${printType(checker, type)}`;
  function compare(a: Parameter | undefined, b: Parameter | undefined): readonly Change[] {
    if (!a || !b) {
      if (a) return [lost('parameter', () => print(a), ON_GIVE)];
      return b ? [added('parameter', () => print(b), b.mark === '' ? ON_GIVE : NEVER)] : [];
    }
    if (a.mark === b.mark)
      return a.mark === '?' ? types.compareOptional(a.type, b.type) : types.compare(a.type, b.type);
    const isLooser = a.mark === '' && b.mark === '?';
    const breaks = (use: Use): boolean =>
      !isLooser || use === 'get' || types.compareOptional(a.type, b.type).some((change) => change.breaks(use));
    return [
      changed(
        'modifier',
        () => print(a),
        () => print(b),
        breaks,
      ),
    ];
  }
  const [before, after] = [parametersOf(checker, old), parametersOf(checker, now)];
  return (before.length > after.length ? before : after).flatMap((_, index) => {
    const [a, b] = [before[index], after[index]];
    const name = [b?.name, a?.name].find((each) => each !== undefined && !each.startsWith('__')) ?? `${index}`;
    return under({ kind: 'parameter', name }, compare(a, b), [a?.node, b?.node]);
  });
}

/** `this` comes first, and is `any` where it is not written. `...args: [a: A, b?: B]` is two parameters. */
function parametersOf(checker: ts.TypeChecker, signature: ts.Signature): Parameter[] {
  const { thisParameter } = signature;
  const thisType = thisParameter ? checker.getTypeOfSymbol(thisParameter) : checker.getAnyType();
  const written = signature.parameters.flatMap((symbol): Parameter[] => {
    const { name, valueDeclaration: node } = symbol;
    const [type, mark] = [checker.getTypeOfSymbol(symbol), markOf(checker, symbol)];
    if (mark !== '...' || !checker.isTupleType(type)) return [{ name, mark, type, node }];
    const { elementFlags } = (type as ts.TupleTypeReference).target;
    if (elementFlags.some((flags) => flags & ts.ElementFlags.Variable)) return [{ name, mark, type, node }];
    const elements = checker.getTypeArguments(type as ts.TypeReference);
    return elementFlags.map((flags, index) => ({
      name,
      mark: flags & ts.ElementFlags.Optional ? '?' : '',
      type: elements[index] as ts.Type,
      node,
    }));
  });
  return [{ name: 'this', mark: '', type: thisType, node: thisParameter?.valueDeclaration }, ...written];
}

/** The migration compares JavaScript, where a tag or a use of `arguments` declares a parameter too. */
function markOf(checker: ts.TypeChecker, { valueDeclaration: node }: ts.Symbol): Parameter['mark'] {
  if (!node) return '...';
  const parameter = node as ts.ParameterDeclaration;
  if (ts.isRestParameter(parameter)) return '...';
  const written = ts.isJSDocParameterTag(node) ? node.typeExpression?.type : undefined;
  return checker.isOptionalParameter(parameter) || (written && ts.isJSDocOptionalType(written)) ? '?' : '';
}

function compareResults(types: Comparer, old: ts.Signature, now: ts.Signature): readonly Change[] {
  const { checker } = types;
  const [a, b] = [checker.getTypePredicateOfSignature(old), checker.getTypePredicateOfSignature(now)];
  if (!a && !b) return types.compare(old.getReturnType(), now.getReturnType());
  if (a?.kind === b?.kind && a?.parameterIndex === b?.parameterIndex && !a?.type === !b?.type)
    return a?.type && b?.type ? types.compare(a.type, b.type) : [];
  const print = (signature: ts.Signature, predicate: ts.TypePredicate | undefined): string =>
    predicate ? checker.typePredicateToString(predicate) : printType(checker, signature.getReturnType());
  return [
    changed(
      'type',
      () => print(old, a),
      () => print(now, b),
      a ? ALWAYS : ON_GIVE,
    ),
  ];
}
