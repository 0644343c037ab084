import { oncePerFile } from '../comments/documented-file.js';
import { summarize } from '../project/modules/summarize.js';
import type { ModuleSummary } from '../project/modules/summary.js';
import type { Statement } from '../project/modules/syntax.js';
import type { Span } from '../support/span.js';

/** What other files can see of the linted text. It comes from ESLint's own syntax tree. */
export const ownSummaryOf = oncePerFile(({ text, filename, sourceCode }): ModuleSummary => {
  const spanOf = ({ range: [start, end] }: { range: [number, number] }): Span => ({ start, end });
  const statements = sourceCode.ast.body.map((node) => ({ ...node, ...spanOf(node) }) as Statement);
  const comments = sourceCode.getAllComments().map(spanOf);
  return summarize(
    { text, statements, comments, hasImportMeta: text.includes('import.meta'), hasErrors: false },
    filename,
  );
});

/** An `@import` clashes with these names, although no variable has them. */
export const commonJsExportsOf = oncePerFile((file): ReadonlySet<string> => {
  const summary = file.text.includes('exports') ? ownSummaryOf(file) : undefined;
  return new Set(summary?.format === 'commonjs' ? summary.exports.keys() : []);
});
