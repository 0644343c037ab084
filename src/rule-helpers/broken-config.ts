import type { DocumentedFile } from '../comments/documented-file.js';
import { claimNotice } from '../project/freshness.js';
import type { RuleContext } from '../rule-factory/rule-definition.js';
import { FILE_START } from '../support/span.js';

export const BROKEN_CONFIG_MESSAGES = {
  brokenConfig: '{{problem}} Until that is corrected, undefined names and aliased imports go unreported.',
};

/** Says once in a run why a rule cannot answer. Silence would pass for a clean result. */
export function reportBrokenConfig(
  file: DocumentedFile,
  report: RuleContext<'brokenConfig'>['report'],
  problem: string | undefined,
): void {
  if (problem === undefined || file.settings.matchesPeer || !claimNotice(file, problem)) return;
  report({ at: FILE_START, messageId: 'brokenConfig', data: { problem } });
}
