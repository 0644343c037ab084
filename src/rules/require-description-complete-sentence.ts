import type { Block, Tag } from '../comments/model.js';
import type { Prose } from '../comments/prose.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { flag, objectOf, textList } from '../rule-factory/schema.js';
import { runningTextOf } from '../rule-families/running-text.js';
import { sentenceFaults } from '../rule-families/sentences.js';
import { words } from '../settings/tag-tables.js';

const DESCRIBING_KINDS = words(`
  classdesc deprecated description file param property returns summary throws todo yields
`);
const INHERITED = /^\{@inheritDoc\b[^{}]*\}$/i;

export default createRule({
  name: 'require-description-complete-sentence',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require descriptions to be complete sentences.',
      presets: ['all'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        abbreviations: textList('Words whose full stop does not end a sentence.'),
        newlineBeforeCapsAssumesBadSentenceEnd: flag('Whether a line that starts with a capital must follow the end of a sentence.'),
        tags: textList('More tags whose text to check.'),
      }),
    ],
    defaultOptions: [{ abbreviations: [], newlineBeforeCapsAssumesBadSentenceEnd: false, tags: [] }],
    messages: {
      lowerCase: 'Start each sentence with a capital letter, or put code in backticks.',
      unfinished: 'End the sentence with `.`, `?` or `!`.',
      onlyPunctuation: 'This description is only punctuation. Write a sentence, or remove it.',
      capitalLine: 'A line starts with a capital letter, but the sentence before it has not ended. End it.',
    },
  },
  create({ options: [{ abbreviations, newlineBeforeCapsAssumesBadSentenceEnd, tags }], report }) {
    const options = {
      abbreviations: new Set(abbreviations.map((word) => word.replace(/\.$/, ''))),
      checksCapitalLines: newlineBeforeCapsAssumesBadSentenceEnd,
    };

    function check(block: Block, prose: Prose, tag?: Tag): void {
      if (prose.isEmpty || INHERITED.test(prose.text)) return;
      for (const { problem, at, edits } of sentenceFaults(block, prose, options)) {
        report({ at: tag && at.start === prose.start ? fromTagLine(tag, at) : at, messageId: problem, fix: () => edits });
      }
    }

    return {
      block(block) {
        check(block, block.description);
        for (const tag of block.tags) {
          if (DESCRIBING_KINDS.has(tag.kind) || tags.includes(tag.tagName)) check(block, runningTextOf(tag), tag);
        }
      },
    };
  },
});
