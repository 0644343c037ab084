import ts from 'typescript';
import { UsageError } from '../../compiler/usage-error.js';
import { applyEdits, type Edit, replace } from '../../support/span.js';

/** Parses JSON as the compiler parses a tsconfig.json: it may have comments and trailing commas, or be empty. */
export function parseJsonWithComments(text: string, shownName: string): { value: unknown; comments: string[] } {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, text);
  const comments: string[] = [];
  const edits: Edit[] = [];
  let comma: Edit | undefined;
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    const blank = replace({ start: scanner.getTokenStart(), end: scanner.getTokenEnd() }, ' ');
    if (kind >= ts.SyntaxKind.SingleLineCommentTrivia && kind <= ts.SyntaxKind.WhitespaceTrivia) {
      if (kind <= ts.SyntaxKind.MultiLineCommentTrivia) comments.push(scanner.getTokenText());
      edits.push(blank);
      continue;
    }
    if (comma && (kind === ts.SyntaxKind.CloseBraceToken || kind === ts.SyntaxKind.CloseBracketToken))
      edits.push(comma);
    comma = kind === ts.SyntaxKind.CommaToken ? blank : undefined;
  }
  try {
    // The compiler's own conversion would take the key `__proto__` for a prototype.
    return { value: JSON.parse(applyEdits(text, edits).trim() || '{}'), comments };
  } catch (thrown) {
    const { error } = ts.parseConfigFileTextToJson(shownName, text);
    if (!error?.file) throw new UsageError(`Cannot read ${shownName}: ${(thrown as Error).message}`);
    const { line, character } = error.file.getLineAndCharacterOfPosition(error.start ?? 0);
    const reason = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    throw new UsageError(`Cannot read ${shownName} at line ${line + 1}, column ${character + 1}: ${reason}`);
  }
}
