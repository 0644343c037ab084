import type { Block } from '../../comments/model.js';
import { findTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';

/**
 * Returns the preferred name of a tag that a rule requires. If `tagNamePreference` bans the tag, it returns
 * `undefined`, so that the rule skips its check, and reports a block that uses the tag anyway.
 */
export function tagNameUnlessBanned({ settings, report }: RuleContext, block: Block, kind: string): string | undefined {
  const { replacement, message } = settings.tags.preferenceFor(kind);
  const tag = replacement === undefined && findTag(block, kind);
  if (tag) {
    const fallback = `\`settings.jsdoc.tagNamePreference\` bans \`@${tag.tagName}\`. Remove the tag.`;
    report({ at: tag.keyword, messageId: 'custom', message: message ?? fallback });
  }
  return replacement;
}
