import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Tag } from '../../comments/model.js';
import { descriptionForPeer } from '../../comments/peer-reading.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import { flag, objectOf, textList } from '../../rule-factory/schema.js';
import { lineBelow, lineBelowOpening } from '../../rule-helpers/prose/peer-lines.js';
import { runningTextOf } from '../../rule-helpers/prose/running-text.js';
import { words } from '../../settings/tag-tables.js';
import type { Edit } from '../../support/span.js';
import { findSentenceProblems, type SentenceProblem } from './sentences.js';

/** Tags whose text is a description in its own right. */
const TEXT_KINDS = words('classdesc deprecated description file summary throws todo yields');
/** Tags that each describe one part of a signature or a type. */
const PART_KINDS = words('param property returns');
const INHERITED = /^\{@inheritDoc\b[^{}]*\}$/i;

export default createRule({
  name: 'require-description-complete-sentence',
  meta: {
    docs: {
      description: 'Require descriptions to be complete sentences.',
      presets: ['all'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        abbreviations: textList('Words whose full stop does not end a sentence.', []),
        newlineBeforeCapsAssumesBadSentenceEnd: flag(
          'Whether a line that starts with a capital must follow the end of a sentence.',
          false,
        ),
        tags: textList('More tags whose text to check.', []),
      }),
    ],
    messages: {
      lowerCase:
        'A sentence starts with a lowercase letter. Start it with a capital, or put the word in backticks if it is code.',
      unfinished: 'The last sentence of this paragraph is unfinished. End it with `.`, `?` or `!`.',
      onlyPunctuation: 'This description is only punctuation. Write a sentence, or remove it.',
      capitalLine:
        'A line starts with a capital letter, but the sentence before it has not ended. End that with `.`, `?` or `!`.',
    },
  },
  peer: { skipsAliasesOf: ['description'] },
  create({ file, report }, [{ abbreviations, newlineBeforeCapsAssumesBadSentenceEnd, tags }]) {
    const options = {
      abbreviations: new Set(abbreviations.map((word) => word.replace(/\.$/, ''))),
      checksCapitalLines: newlineBeforeCapsAssumesBadSentenceEnd,
    };

    function problemsOf(block: Block, tag?: Tag): SentenceProblem[] {
      const prose = tag ? runningTextOf(tag) : block.description;
      if (prose.isEmpty || INHERITED.test(prose.text)) return [];
      const found = findSentenceProblems(block, prose, options);
      const problems = file.settings.matchesPeer ? onPeerLines(file, block, tag, found) : found;
      if (mayBeInlineType(block)) return problems.map((problem) => ({ ...problem, edits: [] }));
      if (file.settings.matchesPeer) return problems;
      return problems.map((problem) =>
        tag && problem.at.start === prose.start ? { ...problem, at: fromTagLine(tag, problem.at) } : problem,
      );
    }

    /**
     * Stops reporting at the first unfinished sentence. Its fix also covers the remaining problems and the `later`
     * ones.
     */
    function reportUntilUnfinished(
      problems: readonly SentenceProblem[],
      later: readonly SentenceProblem[] = [],
    ): boolean {
      for (const [index, { problem, at, edits }] of problems.entries()) {
        const isLast = problem !== 'lowerCase';
        const fix = (): readonly Edit[] =>
          isLast ? [...problems.slice(index), ...later].flatMap((problem) => problem.edits) : edits;
        report({ at, messageId: problem, fix });
        if (isLast) return true;
      }
      return false;
    }

    return {
      block(block) {
        const isPart = ({ kind }: Tag): boolean => PART_KINDS.has(kind);
        const isText = (tag: Tag): boolean => TEXT_KINDS.has(tag.kind) || (tags.includes(tag.tagName) && !isPart(tag));
        const groups = [isPart, isText].map((isIn) => block.tags.filter(isIn).flatMap((tag) => problemsOf(block, tag)));
        if (reportUntilUnfinished(problemsOf(block), groups.flat())) return;
        for (const problems of groups) reportUntilUnfinished(problems);
      },
    };
  },
});

/** Closure reads a block without tags as the type of the code that follows it on the same line. */
function mayBeInlineType({ tags, source, start, codeStart }: Block): boolean {
  return tags.length === 0 && codeStart < source.length && !source.slice(start, codeStart).includes('\n');
}

/** The peer takes each paragraph for two lines, and goes on counting from its previous report. */
function onPeerLines(
  file: DocumentedFile,
  block: Block,
  tag: Tag | undefined,
  problems: readonly SentenceProblem[],
): SentenceProblem[] {
  // It does not read a description that starts below its tag.
  if (tag && (descriptionForPeer(tag) === '' || tag.description.start > (block.lines[tag.lineIndex]?.end ?? 0)))
    return [];
  // It skips a paragraph that has a heading, and divides others differently.
  if (/^\s*#{1,6} .*\n[ \t]*\S|\S[ \t]*\n[ \t]*#/m.test((tag ?? block).description.text)) return [];
  let distance = 0;
  return problems.flatMap((problem) => {
    distance += 2 * problem.paragraph;
    const at = tag ? lineBelow(file, tag.start, distance) : lineBelowOpening(file, block, distance);
    return at ? [{ ...problem, at }] : [];
  });
}
