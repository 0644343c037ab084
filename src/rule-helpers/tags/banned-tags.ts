import type { Block } from '../../comments/model.js';
import { findTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';

/**
 * The name under which a rule that demands a tag should write it. Where `tagNamePreference` bans the tag, there is
 * none and the rule has nothing to demand; a block that uses the tag anyway is reported.
 */
export function tagNameUnlessBanned({ settings, report }: RuleContext, block: Block, kind: string): string | undefined {
  const { replacement, message } = settings.tags.preferenceFor(kind);
  const tag = replacement === undefined && findTag(block, kind);
  if (tag) {
    const fallback = `\`settings.jsdoc.tagNamePreference\` bans \`@${tag.tagName}\`. Remove the tag.`;
    report({ at: tag.keyword, messageId: 'custom', data: { message: message ?? fallback } });
  }
  return replacement;
}
