// Parses a file with the compiler where the faster parsers cannot.
import type * as TypeScript from 'typescript';
import type { Span } from '../../support/span.js';
import { loadTypeScript } from '../../types/compiler.js';
import { toStatement } from './compiler-nodes.js';
import type { ParsedFile, Statement } from './syntax.js';

export function parseWithCompiler(text: string, path: string): ParsedFile {
  const ts = loadTypeScript();
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const source = ts.createSourceFile(path, text, options, true);
  const comments = new Map<number, Span>();
  const jsxTextStarts = new Set<number>();
  let hasImportMeta = false;
  let hasErrors = false;
  const nodes: TypeScript.Node[] = [source];
  for (const node of nodes) {
    hasImportMeta ||= ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
    hasErrors ||= (node.flags & ts.NodeFlags.ThisNodeHasError) !== 0;
    if (ts.isJsxText(node)) jsxTextStarts.add(node.pos);
    // Without `source`, each call would climb to the root.
    for (const child of node.getChildren(source)) nodes.push(child);
  }
  const add = (start: number, end: number): void => void comments.set(start, { start, end });
  for (const { pos } of nodes.filter((node) => ts.isToken(node) && !jsxTextStarts.has(node.pos))) {
    ts.forEachLeadingCommentRange(text, pos, add);
    ts.forEachTrailingCommentRange(text, pos, add);
  }
  const sorted = [...comments.values()].sort((a, b) => a.start - b.start);
  const statements = source.statements.map(toStatement) as unknown as Statement[];
  return { text, statements, comments: sorted, hasImportMeta, hasErrors };
}
