// Names the rule that reports the place of a finding.
import path from 'node:path';
import type { Linter } from 'eslint';
import { languageOptionsToTry } from '../comments/parse-file.js';
import { isInside, JAVASCRIPT } from '../compiler/paths.js';
import { configs } from '../index.js';
import { readText } from '../project/disk.js';
import { createFlatLinter } from '../support/flat-linter.js';
import type { Cause, RuleReport } from './report.js';

/** The reports of the `declarations` preset. The project's own ESLint config is code, so it is not loaded. */
export function lintFile(filename: string, text: string, cwd: string): Linter.LintMessage[] {
  const linter = createFlatLinter(isInside(filename, cwd) ? cwd : path.dirname(filename));
  for (const languageOptions of languageOptionsToTry()) {
    const config = [configs['flat/declarations'], { files: ['**/*.*'], languageOptions }];
    const messages = linter.verify(text, config, { filename, allowInlineConfig: false });
    if (!messages.some(({ fatal }) => fatal)) return messages.filter(({ ruleId }) => ruleId !== null);
  }
  return [];
}

export function withRules(causes: readonly Cause[], cwd: string, progress: (status: string) => void): Cause[] {
  const reports = new Map<string, Linter.LintMessage[]>();
  return causes.map((cause) => {
    const { file, kind } = cause.finding;
    if (!JAVASCRIPT.test(file) || kind === 'option') return cause;
    if (!reports.has(file)) {
      progress(`Linting ${path.basename(file)}`);
      reports.set(file, lintFile(file, readText(file) ?? '', cwd));
    }
    return { ...cause, rule: ruleAt(cause, reports.get(file) ?? []) };
  });
}

/** An error in a comment has a line of its own. Any other finding may come from anywhere in its declaration's comment. */
function ruleAt({ finding }: Cause, messages: readonly Linter.LintMessage[]): RuleReport | undefined {
  const within = (first: number, last: number): Linter.LintMessage[] =>
    messages.filter(({ line, endLine = line }) => line <= last && first <= endLine);
  const { line, extent, kind, isInComment } = finding;
  const onLine = within(line, line);
  const isExact = onLine.length > 0 || !extent || (kind === 'error' && isInComment);
  const found = isExact ? onLine : within(extent.first, extent.last);
  const name = (found.find(({ fix }) => !fix) ?? found[0])?.ruleId;
  return name ? { name, isFixable: found.every(({ fix }) => fix) } : undefined;
}
