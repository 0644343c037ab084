// Names the rule that reports the place of a finding.
import path from 'node:path';
import type { Linter } from 'eslint';
import { languageOptionsToTry } from '../comments/parse-file.js';
import { isInside, JAVASCRIPT } from '../compiler/paths.js';
import { configs } from '../index.js';
import { readText } from '../project/disk.js';
import { createFlatLinter } from '../support/flat-linter.js';
import type { Cause, RuleReport } from './report.js';

interface RuleMessage {
  readonly message: Linter.LintMessage;
  readonly isFixable: () => boolean;
}

/** The reports of the `declarations` preset. The project's own ESLint config is code, so it is not loaded. */
export function lintFile(filename: string, text: string, cwd: string): RuleMessage[] {
  const linter = createFlatLinter(isInside(filename, cwd) ? cwd : path.dirname(filename));
  const options = { filename, allowInlineConfig: false };
  for (const languageOptions of languageOptionsToTry()) {
    const config = [configs['flat/declarations'], { files: ['**/*.*'], languageOptions }];
    const messages = linter.verify(text, config, options);
    if (messages.some(({ fatal }) => fatal)) continue;
    // A fix may wait for another, so a report without one is repaired all the same if `--fix` leaves none like it.
    let left: readonly Linter.LintMessage[] | undefined = messages.some(({ fix }) => fix) ? undefined : messages;
    const isLeft = ({ message }: Linter.LintMessage): boolean =>
      (left ??= linter.verifyAndFix(text, config, options).messages).some((other) => other.message === message);
    return messages
      .filter(({ ruleId }) => ruleId !== null)
      .map((message) => ({ message, isFixable: () => message.fix !== undefined || !isLeft(message) }));
  }
  return [];
}

export function withRules(causes: readonly Cause[], cwd: string, progress: (status: string) => void): Cause[] {
  const reports = new Map<string, RuleMessage[]>();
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
function ruleAt({ finding }: Cause, reports: readonly RuleMessage[]): RuleReport | undefined {
  const within = (first: number, last: number): RuleMessage[] =>
    reports.filter(({ message: { line, endLine = line } }) => line <= last && first <= endLine);
  const { line, column, extent, kind, isInComment } = finding;
  const onLine = within(line, line);
  const isExact = onLine.length > 0 || !extent || (kind === 'error' && isInComment);
  const found = isExact ? onLine : within(extent.first, extent.last);
  const left = found.find(({ isFixable }) => !isFixable());
  const name = (left ?? found.find(({ message }) => message.column === column) ?? found[0])?.message.ruleId;
  return name ? { name, isFixable: !left } : undefined;
}
