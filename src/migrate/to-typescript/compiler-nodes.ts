// Questions about the compiler's syntax tree.
import type * as TypeScript from 'typescript';
import type { Span } from '../../support/span.js';
import { descendantsOf, ts } from '../../types/compiler.js';

type Node = TypeScript.Node;

/** The innermost node that contains a span, which may be in a doc comment. */
export function nodeAround(source: TypeScript.SourceFile, { start, end }: Span): Node {
  const contains = (node: Node): boolean => node.pos <= start && end <= node.end;
  for (let node: Node = source; ;) {
    const { jsDoc = [] } = node as { jsDoc?: readonly Node[] };
    const child: Node | undefined =
      jsDoc.find(contains) ?? node.forEachChild((each) => (contains(each) ? each : undefined));
    if (!child) return node;
    node = child;
  }
}

export function spanOf(node: Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function hasTypeScriptSyntax(source: TypeScript.SourceFile): boolean {
  const kinds = new Set([
    ts.SyntaxKind.DeclareKeyword,
    ts.SyntaxKind.EnumDeclaration,
    ts.SyntaxKind.ImportEqualsDeclaration,
    ts.SyntaxKind.InterfaceDeclaration,
    ts.SyntaxKind.ModuleDeclaration,
    ts.SyntaxKind.NonNullExpression,
    ts.SyntaxKind.OverrideKeyword,
    ts.SyntaxKind.PrivateKeyword,
    ts.SyntaxKind.ProtectedKeyword,
    ts.SyntaxKind.PublicKeyword,
    ts.SyntaxKind.ReadonlyKeyword,
    ts.SyntaxKind.TypeParameter,
  ]);
  for (const node of descendantsOf(source)) {
    const { type, typeArguments, isTypeOnly, isExportEquals } = node as unknown as Record<string, unknown>;
    if (kinds.has(node.kind) || type || typeArguments || isTypeOnly || isExportEquals) return true;
    if (ts.isParameter(node) && node.questionToken) return true;
  }
  return false;
}

/** A node's code without its comments. */
export function printNode(node: Node, source: TypeScript.SourceFile): string {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  return printer.printNode(ts.EmitHint.Unspecified, node, source);
}

export function isAny(type: TypeScript.Type | undefined): boolean {
  return ((type?.flags ?? 0) & ts.TypeFlags.Any) !== 0;
}
