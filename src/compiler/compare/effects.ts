// Tells the cause of a difference from the declarations that only pass it on.
import ts from 'typescript';
import { addTo } from '../../support/add-to.js';
import { syntaxErrorsOf } from '../declaration-tree.js';
import type { Change, Changed } from './change.js';
import { isWithin } from './declarations.js';
import { nodeOf, type Pairs } from './pairs.js';
import { isNamedType, isUnresolved, resolveAlias } from './symbols.js';

/** Drops the changes that are listed at another declaration, or that follow from one. */
export function withoutEffects(checker: ts.TypeChecker, all: readonly Changed[]): Changed[] {
  const byNode = new Map<ts.Node | undefined, Changed[]>();
  const sightings = new Map<ts.Node, Sighting[]>();
  for (const owner of all) {
    for (const symbol of [owner.old, owner.now]) if (symbol) addTo(byNode, nodeOf(symbol), owner);
    for (const change of owner.changes) {
      for (const [node, symbol] of endsOf(owner, change))
        if (node) addTo(sightings, node, { change, distance: distanceOf(node, symbol) });
    }
  }

  /** A subclass sees the members of its base, and an index file those of what it exports again. */
  function isSeenCloser(owner: Changed, change: Change): boolean {
    return endsOf(owner, change).some(
      ([node, symbol]) =>
        node &&
        sightings
          .get(node)
          ?.some(
            (other) =>
              other.distance < distanceOf(node, symbol) && other.change !== change && isAlike(other.change, change),
          ),
    );
  }

  /** `x: Name` changes with `Name`. Where only one side has the name, the other must have spelled out the same change. */
  function followsFromName(owner: Changed, change: Change): boolean {
    return (change.written ?? []).some((pair) => {
      const [old, now] = pair.map((node) =>
        mentionsIn(checker, node).flatMap((symbol) => byNode.get(nodeOf(symbol)) ?? []),
      ) as [Changed[], Changed[]];
      return [...old, ...now].some(
        (cause) =>
          cause !== owner &&
          (!cause.now ||
            (old.includes(cause) && now.includes(cause)) ||
            cause.changes.some((other) => isAlike(other, change))),
      );
    });
  }

  const isListed = (owner: Changed, change: Change): boolean =>
    !isSeenCloser(owner, change) && !followsFromName(owner, change) && !followsFromError(checker, owner, change);
  return all
    .map((owner) => ({ ...owner, changes: owner.changes.filter((change) => isListed(owner, change)) }))
    .filter(({ changes }) => changes.length > 0);
}

/** Declarations that do not compile are listed as such. What the checker makes of them says nothing. */
function followsFromError(checker: ts.TypeChecker, { old, names }: Changed, { kind, written = [] }: Change): boolean {
  const file = old && nodeOf(old)?.getSourceFile();
  if (kind === 'lost' && names.length === 0 && file && syntaxErrorsOf(file).length > 0) return true;
  const hasError = (node: ts.Node): boolean => {
    if (ts.isFunctionLike(node) || ts.isTypeLiteralNode(node)) return false;
    const isName = ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node) || ts.isTypeQueryNode(node);
    return (
      (isName && isUnresolved(checker, checker.getTypeFromTypeNode(node))) || ts.forEachChild(node, hasError) === true
    );
  };
  return written.flat().some((node) => node && hasError(node));
}

/** Makes sure that the names in a changed type are compared, even those that are not exported. */
export function pairMentioned(checker: ts.TypeChecker, pairs: Pairs, { written = [] }: Change): void {
  for (const [old, now] of written) {
    for (const a of mentionsIn(checker, old)) {
      for (const b of mentionsIn(checker, now)) {
        if (isNamedType(a) && isNamedType(b)) pairs.claim(a, b, 'type');
        pairs.claimValues(a, b);
      }
    }
  }
}

interface Sighting {
  readonly change: Change;
  readonly distance: number;
}

function endsOf({ old, now }: Changed, { oldNode, newNode }: Change): [ts.Node | undefined, ts.Symbol | undefined][] {
  return [
    [oldNode, old],
    [newNode, now],
  ];
}

/** A node is in a symbol's declaration, in the same file, or in another. */
function distanceOf(node: ts.Node, symbol: ts.Symbol | undefined): number {
  if (isWithin(node, symbol)) return 0;
  return symbol && nodeOf(symbol)?.getSourceFile() === node.getSourceFile() ? 1 : 2;
}

function isAlike(a: Change, b: Change): boolean {
  if (a.subject === 'class') return b.subject === 'class';
  return a.kind === b.kind && a.before?.() === b.before?.() && a.after?.() === b.after?.();
}

/**
 * The declarations that a written type is computed from. A class is one in `keyof A`, but not in `A[]`. The members of a
 * function type or an object type have written types of their own.
 */
function mentionsIn(checker: ts.TypeChecker, node: ts.Node | undefined, isOperand = false): ts.Symbol[] {
  if (!node || (!isOperand && (ts.isFunctionLike(node) || ts.isTypeLiteralNode(node)))) return [];
  const name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isTypeQueryNode(node)
      ? node.exprName
      : ts.isImportTypeNode(node)
        ? node.qualifier
        : undefined;
  const found = name && checker.getSymbolAtLocation(name);
  const symbol = found && resolveAlias(checker, found);
  const isAlias = ((symbol?.flags ?? 0) & ts.SymbolFlags.TypeAlias) !== 0;
  const mentions = symbol && (isOperand || isAlias || symbol.flags & ts.SymbolFlags.Variable) ? [symbol] : [];
  const hasOperands =
    isOperand ||
    isAlias ||
    ts.isTypeOperatorNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isConditionalTypeNode(node) ||
    ts.isMappedTypeNode(node);
  ts.forEachChild(node, (child) => void mentions.push(...mentionsIn(checker, child, hasOperands)));
  return mentions;
}
