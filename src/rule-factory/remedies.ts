import type { Fix, Report } from './rule-definition.js';

/** The fix as an autofix if it is certain to be right, and otherwise as a suggestion with this message. */
export function fixOrSuggest<MessageId extends string>(
  isCertain: boolean,
  messageId: MessageId,
  fix: Fix,
  data: Report<MessageId>['data'] = {},
): Pick<Report<MessageId>, 'fix' | 'suggest'> {
  return isCertain ? { fix } : { suggest: [{ messageId, data, fix }] };
}
