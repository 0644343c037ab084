import { declaredSignature } from '../../code/declarations.js';
import { resizeGap, wrongGapsAfter } from '../../comments/blank-lines.js';
import type { Block, Tag } from '../../comments/model.js';
import { blockAfter, reorderTags } from '../../comments/reorder-tags.js';
import { findTag } from '../../comments/sections.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { areReadable } from '../../rule-factory/readable-tags.js';
import { DEFAULT, flag, integer, objectOf, textList } from '../../rule-factory/schema.js';
import { formatCount } from '../../rule-helpers/prose/counts.js';
import { unreadMembersOf } from '../../rule-helpers/tags/reading-order.js';
import { labelOf } from '../../rule-helpers/tags/tag-parts.js';
import { takesTypesFromComments } from '../../semantics/compiled-files.js';
import type { Edit } from '../../support/span.js';
import { DEFAULT_TAG_ORDER } from './default-tag-order.js';
import { sortWithinSections } from './section-order.js';

/** The order among these has a meaning, so `@arg` and `@param` in one section sort as one name. */
const ORDERED_KINDS = new Set(['param', 'property']);

function sortedName(tag: Tag): string {
  return ORDERED_KINDS.has(tag.kind) ? (findTag(tag.section, tag.kind) ?? tag).tagName : tag.tagName;
}

/** If a function has both `@type` and the tags of a signature, TypeScript 7 goes by whichever comes first. */
function firstSignatureKind(tags: readonly Tag[]): 'type' | 'signature' {
  const first = tags.find(
    ({ kind, type, section }) => type && section.kind === 'main' && /^(?:param|returns|type)$/.test(kind),
  );
  return first?.kind === 'type' ? 'type' : 'signature';
}

export default createRule({
  name: 'sort-tags',
  meta: {
    docs: { description: 'Sort tags by name, and space their groups.', presets: ['all'] },
    fixable: 'code',
    schema: [
      objectOf({
        alphabetizeExtras: flag('Sort the tags that `tagSequence` does not list by the alphabet.', false),
        linesBetween: integer('How many blank lines go between groups.', 1),
        reportIntraTagGroupSpacing: flag('Report blank lines within a group.', true),
        reportTagGroupSpacing: flag('Check the blank lines between groups.', true),
        tagExceptions: {
          description: 'For a tag name, how many blank lines may follow it at most.',
          type: 'object',
          patternProperties: { '.*': { type: 'number' } },
          [DEFAULT]: {},
        },
        tagSequence: {
          description:
            'The groups of tag names in order. `-other` is every tag not listed. Default: one group, in the order that the page describes.',
          type: 'array',
          items: objectOf({ tags: textList('The names in this group, in order.') }),
        },
      }),
    ],
    messages: {
      unsorted: 'The tags are out of order. Move `@{{expected}}` before `@{{found}}`.',
      spacing: 'Expected {{expected}} after `{{label}}`, but found {{found}}.',
    },
  },
  peer: { comparesTags: true },
  create({ file, settings, report }, [options]) {
    const groups = options.tagSequence?.map(({ tags = [] }) => tags) ?? [DEFAULT_TAG_ORDER];
    const listed = groups.flatMap((names, group) => names.map((name) => ({ name, group })));
    const places = new Map(listed.map(({ name, group }, rank) => [name, { rank, group }] as const).reverse());
    const other = places.get('-other') ?? { rank: listed.length, group: groups.length };
    const placeOf = (tag: Tag): typeof other => places.get(sortedName(tag)) ?? other;
    const compare = (a: Tag, b: Tag): number =>
      placeOf(a).rank - placeOf(b).rank ||
      (options.alphabetizeExtras ? sortedName(a).localeCompare(sortedName(b), 'en') : 0);
    const exceptions = new Map(Object.entries(options.tagExceptions));

    function wantedAfter(tag: Tag, found: number): number {
      const endsGroup = placeOf(tag).group !== placeOf(tag.block.tags[tag.index + 1] as Tag).group;
      if (!(endsGroup ? options.reportTagGroupSpacing : options.reportIntraTagGroupSpacing)) return found;
      const least = endsGroup ? Math.max(options.linesBetween, 0) : 0;
      return Math.max(least, Math.min(found, Math.floor(exceptions.get(tag.tagName) ?? 0)));
    }

    function checkSpacing({ tags }: Block): void {
      const problems = wrongGapsAfter(tags.slice(0, -1), wantedAfter);
      const [first] = problems;
      if (!first) return;
      report({
        at: first.tag.keyword,
        messageId: 'spacing',
        data: {
          expected: formatCount(first.wanted, 'blank line'),
          label: labelOf(first.tag),
          found: first.gap.lines.length,
        },
        fix: () => problems.map(({ gap, wanted }) => resizeGap(gap, wanted)),
      });
    }

    /** There is no fix if the new order would turn a tag into part of a description, or move it to another section. */
    function sort(block: Block, order: readonly Tag[]): Edit[] | undefined {
      if (
        takesTypesFromComments(file) &&
        declaredSignature(file.nodeAfter(block)) &&
        firstSignatureKind(order) !== firstSignatureKind(block.tags)
      )
        return undefined;
      if (order.every((tag, index) => tag.index === index)) return undefined;
      // In their places, the compiler would read these tags, and find their errors.
      if (!areReadable(file, block.sections.flatMap(unreadMembersOf))) return undefined;
      const edits = reorderTags(block, order);
      const sizes = ({ sections }: Block): string => sections.map(({ tags }) => tags.length).join();
      return sizes(blockAfter(block, edits, settings.tags)) === sizes(block) ? edits : undefined;
    }

    return {
      block(block) {
        const order = sortWithinSections(block, compare);
        // The peer asks only for the order of the names, also where the compiler needs another.
        const asked = settings.matchesPeer ? block.tags.toSorted(compare) : order;
        const moved = asked.findIndex((tag, index) => tag.index !== index);
        const [found, expected] = [block.tags[moved], asked[moved]];
        if (!found || !expected) return checkSpacing(block);
        const data = { found: found.tagName, expected: expected.tagName };
        report({ at: found.keyword, messageId: 'unsorted', data, fix: () => sort(block, order) });
      },
    };
  },
});
