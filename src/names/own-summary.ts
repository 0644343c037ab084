import { oncePerFile } from '../comments/documented-file.js';
import { summarize } from '../project/modules/summarize.js';
import type { ModuleSummary } from '../project/modules/summary.js';
import type { ParsedFile } from '../project/modules/syntax.js';
import { spanOfNode } from '../support/span.js';

/** The linted text in the form that other files are parsed to. It comes from ESLint's own syntax tree. */
export const ownSyntaxOf = oncePerFile((file): ParsedFile => {
  const { text, sourceCode } = file;
  return {
    text,
    statements: sourceCode.ast.body.map((node) => ({ ...node, ...spanOfNode(node) })),
    comments: sourceCode.getAllComments().map(spanOfNode),
    hasImportMeta: text.includes('import.meta'),
    hasErrors: false,
    nodeAfter: ({ start }) => file.nodeAt(file.runAt(start)?.end ?? start),
  };
});

/** What other files can see of the linted text. */
export const ownSummaryOf = oncePerFile((file): ModuleSummary => summarize(ownSyntaxOf(file), file.filename));

/** An `@import` clashes with these names, although no variable has them. */
export const commonJsNamesOf = oncePerFile((file): ReadonlySet<string> => {
  const summary = file.text.includes('exports') ? ownSummaryOf(file) : undefined;
  return new Set(summary?.format === 'commonjs' ? summary.exports.keys() : []);
});
