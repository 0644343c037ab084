import type { Block, Tag } from '../comments/model.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { patternOption } from '../rule-factory/options.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import type { Schema } from '../rule-factory/rule-definition.js';
import { flag, objectOf, text } from '../rule-factory/schema.js';
import { lineBelowOpening } from '../rule-helpers/prose/peer-lines.js';
import { runningTextOf } from '../rule-helpers/prose/running-text.js';
import { labelOf } from '../rule-helpers/tags/tag-parts.js';
import { words } from '../settings/tag-tables.js';
import type { Span, TextSpan } from '../support/span.js';

const DESCRIBING_KINDS = words('classdesc description file summary');
const NONEMPTY_KINDS = words('copyright example see todo');
const SENTENCE_START = /^[\p{Lu}`\d_]/u;
const SENTENCE_END = /[.?!`\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}\u20E3]\uFE0F?$/u;

type Requirement = string | boolean | { readonly match?: string | boolean; readonly message?: string };

interface Check {
  /** Without a pattern, the description must look like a sentence. */
  readonly pattern: RegExp | undefined;
  readonly message: string | undefined;
}

function requirementSchema(toggle: Schema): Schema[] {
  const match: Schema[] = [{ type: 'string' }, toggle];
  return [...match, objectOf({ match: { oneOf: match }, message: { type: 'string' } })];
}

export default createRule({
  name: 'match-description',
  meta: {
    docs: {
      description: 'Require descriptions to match a pattern.',
      presets: ['all', 'contents'],
    },
    schema: [
      objectOf({
        contexts: contextsSchema(),
        mainDescription: {
          description: "A pattern or `{ match, message }` for the block's own description, or `false` to skip it.",
          oneOf: requirementSchema({ type: 'boolean' }),
        },
        matchDescription: text('The pattern that descriptions must match, in place of looking like a sentence.'),
        message: text('The message for a description that does not match.'),
        nonemptyTags: flag('Whether `@copyright`, `@example`, `@see` and `@todo` need content.', true),
        tags: {
          description: 'For each tag name, a pattern, `{ match, message }`, or `true` for `matchDescription`.',
          type: 'object',
          additionalProperties: { oneOf: requirementSchema({ type: 'boolean', enum: [true] }) },
        },
      }),
    ],
    messages: {
      notASentence:
        '{{subject}} is not a sentence. Start it with a capital letter, with no blank line before it, and end it with `.`, `?` or `!`.',
      mismatch: '{{subject}} must match `{{pattern}}`.',
      empty: '`@{{tagName}}` is empty. Fill it in, or remove it.',
    },
  },
  peer: { skipsAliasesOf: ['description', 'file'] },
  create({ file, report }, [{ mainDescription = true, matchDescription, message, nonemptyTags, tags = {} }]) {
    const common: Check = {
      pattern: matchDescription === undefined ? undefined : patternOption('matchDescription', matchDescription),
      message,
    };

    function compile(option: string, requirement: Requirement): Check | undefined {
      const own: Exclude<Requirement, string | boolean> =
        typeof requirement === 'object' ? requirement : { match: requirement };
      if (own.match === false) return undefined;
      const pattern = typeof own.match === 'string' ? patternOption(option, own.match) : common.pattern;
      return { pattern, message: own.message ?? message };
    }

    function check(description: string, at: Span, { pattern, message }: Check, tag?: Tag): void {
      if (pattern ? description.search(pattern) >= 0 : isSentenceOrBlank(description)) return;
      const subject = tag ? `The description of \`${labelOf(tag)}\`` : 'The description';
      if (pattern) report({ at, messageId: 'mismatch', data: { subject, pattern: pattern.source }, message });
      else report({ at, messageId: 'notASentence', data: { subject }, message });
    }

    const mainCheck = compile('mainDescription', mainDescription);
    const tagChecks = new Map(Object.entries(tags).map(([name, own]) => [name, compile(`tags.${name}`, own)]));
    const checksDescribingTags = mainCheck !== undefined || !file.settings.matchesPeer;
    return {
      documented(block) {
        const main = linesBeforeTags(block);
        const at = main && file.settings.matchesPeer ? lineBelowOpening(file, block, 0) : main;
        if (main && at && mainCheck) check(main.text, at, mainCheck);
        for (const tag of block.tags) {
          const { kind, keyword, tagName } = tag;
          const tagCheck =
            tagChecks.get(tagName) ?? (DESCRIBING_KINDS.has(kind) && checksDescribingTags ? common : undefined);
          if (tagCheck) {
            const prose = runningTextOf(tag);
            check(prose.trimmed, prose.isEmpty ? keyword : fromTagLine(tag, prose), tagCheck, tag);
          } else if (nonemptyTags && NONEMPTY_KINDS.has(kind) && tag.end === keyword.end) {
            report({ at: keyword, messageId: 'empty', data: { tagName } });
          }
        }
      },
    };
  },
});

function isSentenceOrBlank(description: string): boolean {
  const text = description.trimEnd();
  return text === '' || (text.length > 1 && SENTENCE_START.test(text) && SENTENCE_END.test(text.slice(-4)));
}

/** The block's description with the blank lines around it, which a pattern may forbid. */
function linesBeforeTags({ lines, description, tags, end }: Block): TextSpan | undefined {
  const limit = tags[0]?.start ?? end;
  const isDelimiterOnly = (index: number): boolean =>
    (index === 0 || index === lines.length - 1) && lines[index]?.content.text === '';
  const contents = lines
    .filter(({ content }, index) => content.start < limit && !isDelimiterOnly(index))
    .map(({ content }) => content);
  const [first] = contents;
  if (!first) return undefined;
  const text = contents.map(({ text, start }) => text.slice(0, Math.max(description.end - start, 0))).join('\n');
  return { start: first.start, end: Math.max(first.start, description.end), text };
}
