// Helpers for reading the syntax tree of a declaration file.
import ts from 'typescript';
import { descendantsOf } from '../types/compiler.js';

export function parseDeclarations(text: string): ts.SourceFile {
  return ts.createSourceFile('file.d.ts', text, ts.ScriptTarget.Latest, true);
}

/** The property is internal. Without it, only a program could tell. */
export function syntaxErrorsOf(source: ts.SourceFile): readonly ts.Diagnostic[] {
  return (source as { parseDiagnostics?: ts.Diagnostic[] }).parseDiagnostics ?? [];
}

export function innermostAt(node: ts.Node, offset: number): ts.Node {
  const child = ts.forEachChild(node, (each) => (offset < each.end && each.getStart() <= offset ? each : undefined));
  return child ? innermostAt(child, offset) : node;
}

/** The name of a statement, or of a member of a class, interface or object type. */
export function declaredName(node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]?.name.getText();
  const isDeclaration =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isSourceFile(node.parent ?? node) ||
    ts.isModuleBlock(node.parent);
  const { name } = node as ts.NamedDeclaration;
  return isDeclaration && name ? ('text' in name ? name.text : name.getText()) : undefined;
}

/** The named declarations around a node, from the outermost to the node itself. */
export function declarationsAround(node: ts.Node): ts.Node[] {
  const outer = ts.isSourceFile(node) ? [] : declarationsAround(node.parent);
  return !ts.isSourceFile(node) && declaredName(node) !== undefined ? [...outer, node] : outer;
}

/** How a config names a declaration: `Name`, `Class#member`, `Class.static`, `namespace.name`. */
export function configKeyOf(declaration: ts.Node): string {
  return declarationsAround(declaration)
    .map((node, index) => {
      const isInstance =
        (ts.isClassElement(node) || ts.isTypeElement(node)) && !hasModifier(node, ts.SyntaxKind.StaticKeyword);
      return `${index === 0 ? '' : isInstance ? '#' : '.'}${declaredName(node)}`;
    })
    .join('');
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) === true;
}

export function topLevelNames({ statements }: ts.SourceFile): Set<string> {
  return new Set(
    statements.flatMap((statement) => {
      if (!ts.isImportDeclaration(statement)) return declaredName(statement) ?? [];
      return descendantsOf(statement).flatMap((node) =>
        ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node)
          ? (node.name?.text ?? [])
          : [],
      );
    }),
  );
}

/** The start of a declaration, including its own JSDoc comment, which is the last comment before it. */
export function startWithComment(node: ts.Node): number {
  const { text } = node.getSourceFile();
  const comment = ts.getLeadingCommentRanges(text, node.pos)?.at(-1);
  return comment && !/@(?:typedef|callback|import)\b/.test(text.slice(comment.pos, comment.end))
    ? comment.pos
    : node.getStart();
}

export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const before = text.slice(text.lastIndexOf('\n', node.getStart()) + 1, node.getStart());
  return before.slice(0, before.search(/\S|$/));
}

/**
 * The names that lead to a node, as the source has them. A compiler makes up `_exports` and `_default` for an exported
 * expression, and `name_1` where a name is taken.
 */
export function namesOf(node: ts.Node): string[] {
  const outer = ts.isSourceFile(node) ? [] : namesOf(node.parent);
  const isNamed =
    ts.isVariableDeclaration(node) ||
    ts.isExportSpecifier(node) ||
    (ts.isModuleDeclaration(node) && ts.isIdentifier(node.name)) ||
    (ts.isParameter(node) && ts.isIdentifier(node.name));
  const isUnnamed =
    ts.isSourceFile(node) ||
    ts.isVariableStatement(node) ||
    (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name));
  const name = isNamed ? node.name.getText() : isUnnamed ? undefined : declaredName(node);
  if (name === undefined || /^_(?:exports|exported|default)(?:_\d+)?$/.test(name)) return outer;
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameter(node);
  const keepsName = isMember || ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Export;
  return [...outer, keepsName ? name : name.replace(/_\d$/, '')];
}
