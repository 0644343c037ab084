import type * as TypeScript from 'typescript';
import { insertAt } from '../../support/span.js';
import { descendantsOf, ts } from '../../types/compiler.js';
import { spanOf } from './compiler-nodes.js';
import { type Finding, suffixAt } from './findings.js';
import type { Reading } from './reading.js';
import type { Translator } from './translator.js';

/** The compiler narrows `(error).code` through a JSDoc cast, but not through `as`. This asserts what it had found. */
export function narrowedThroughCasts(translator: Translator, reading: Reading): Finding[] {
  const { checker } = reading;
  const startsAtCast = (node: TypeScript.Node): boolean =>
    ts.isPropertyAccessExpression(node)
      ? startsAtCast(node.expression)
      : ts.isParenthesizedExpression(node) && ts.getJSDocTypeTag(node) !== undefined;
  return descendantsOf(reading.source).flatMap((node): Finding[] => {
    if (!ts.isPropertyAccessExpression(node) || ts.isOptionalChain(node) || !startsAtCast(node)) return [];
    const { parent } = node;
    const isTarget =
      ts.isBinaryExpression(parent) &&
      parent.left === node &&
      parent.operatorToken.kind >= ts.SyntaxKind.FirstAssignment;
    const symbol = isTarget ? undefined : checker.getSymbolAtLocation(node.name);
    const [declared, narrowed] = [symbol && checker.getTypeOfSymbol(symbol), checker.getTypeAtLocation(node)];
    if (!declared || checker.isTypeAssignableTo(declared, narrowed)) return [];

    const { start, end } = spanOf(node);
    const report = { at: { start, end }, messageId: 'narrowedCast' } as const;
    if (checker.isTypeAssignableTo(checker.getNonNullableType(declared), narrowed))
      return [{ report, edits: [suffixAt(end, '!', start)] }];
    const type = translator.print(narrowed, reading, node);
    return [{ report, edits: type === undefined ? [] : [insertAt(start, '('), suffixAt(end, ` as ${type})`, start)] }];
  });
}
