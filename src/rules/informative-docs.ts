import type { TSESTree } from '@typescript-eslint/utils';
import type * as AreDocsInformative from 'are-docs-informative';
import { owningClass } from '../code/declarations.js';
import { descriptionForPeer } from '../comments/peer-reading.js';
import type { Prose } from '../comments/prose.js';
import { hasOverload, isLastBlock } from '../comments/sections.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { objectOf, textList } from '../rule-factory/schema.js';
import { labelOf } from '../rule-helpers/tags/tag-parts.js';
import { lazyRequire } from '../support/lazy-require.js';

const loadLibrary = lazyRequire<typeof AreDocsInformative>('are-docs-informative');

/** Tags that hold code or a reference, in which the name is to be expected. */
const QUOTING_KINDS = new Set(['example', 'see']);
/** This is not in `defaultOptions`, because it would be merged with the user's aliases there. */
const ALIASES = { a: ['an', 'our'] };
/** Matches text that is empty or only leftover delimiters. */
const NO_TEXT = /^[*}]*$/;

export default createRule({
  name: 'informative-docs',
  meta: {
    docs: {
      description: 'Forbid descriptions that only repeat the name.',
      presets: ['all', 'contents'],
    },
    schema: [
      objectOf({
        aliases: {
          description: 'For each word, others that mean the same. It replaces `{ a: ["an", "our"] }`.',
          type: 'object',
          additionalProperties: { type: 'array', items: { type: 'string' } },
        },
        excludedTags: textList('Tags whose text is not checked.', []),
        uselessWords: textList('Words that add no meaning. The list replaces the default.', [
          'a',
          'an',
          'i',
          'in',
          'of',
          's',
          'the',
        ]),
      }),
    ],
    messages: {
      repeatsName: 'The description of {{subject}} only repeats the name. Add information, or remove it.',
    },
  },
  create({ file, settings, report }, [{ aliases = ALIASES, excludedTags, uselessWords }]) {
    // The library looks words up as keys, so the object must not inherit one such as `constructor`.
    const vocabulary = { aliases: Object.assign(Object.create(null) as object, aliases), uselessWords };
    const saysNothing = (prose: Prose, names: string[]): boolean =>
      !NO_TEXT.test(prose.text) && !loadLibrary().areDocsInformative(prose.text, names, vocabulary);
    return {
      block(block) {
        const names = isLastBlock(block) || hasOverload(block) ? namesOf(file.getDocumentedNode(block)) : [];
        if (saysNothing(block.description, names)) {
          const startsBelow = block.description.start > (block.lines[0]?.end ?? block.end);
          report({
            at: startsBelow ? block : block.description,
            messageId: 'repeatsName',
            data: { subject: names[0] ? `\`${names[0]}\`` : 'this block' },
          });
        }
        for (const tag of block.tags) {
          if (excludedTags.includes(tag.tagName) || QUOTING_KINDS.has(tag.kind)) continue;
          if (settings.matchesPeer && descriptionForPeer(tag) === '') continue;
          if (saysNothing(tag.description, tag.name ? [tag.name.text, ...names] : names)) {
            report({
              at: fromTagLine(tag, tag.description),
              messageId: 'repeatsName',
              data: { subject: `\`${labelOf(tag)}\`` },
            });
          }
        }
      },
    };
  },
});

/** The names that a declaration already shows: its own, and for a member those of its class. */
function namesOf(node: TSESTree.Node | null | undefined): string[] {
  if (!node) return [];
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(namesOf);
  if (node.type === 'VariableDeclarator') return [node.id, node.init].flatMap(namesOf);
  if ('declaration' in node) return namesOf(node.declaration);
  if ('key' in node) return [node.key, owningClass(node)].flatMap(namesOf);
  return 'id' in node ? namesOf(node.id) : [];
}
