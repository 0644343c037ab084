import { inlineTagsOf } from '../../comments/inline-tags.js';
import type { Tag } from '../../comments/model.js';
import { descriptionForPeer, isTypeReadByPeer } from '../../comments/peer-reading.js';
import type { Prose } from '../../comments/prose.js';
import type { TagType } from '../../comments/tag-type.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import { flag, objectOf } from '../../rule-factory/schema.js';
import { labelOf } from '../../rule-helpers/tags/tag-parts.js';
import { isTypeChecked, takesTypesFromComments } from '../../semantics/compiled-files.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { isReadAsType, LINK_TAGS } from '../../settings/tag-tables.js';
import type { Span } from '../../support/span.js';
import { syntaxErrorIn } from '../../types/dialects.js';
import { createTagSyntaxCheck, TAG_SYNTAX_MESSAGES } from './tag-syntax.js';

const SEE_START = /^[\p{ID_Start}$_[{]/u;
const TAGS_WITH_TARGET = new Set([...LINK_TAGS, 'tutorial']);

export default createRule({
  name: 'valid-types',
  meta: {
    docs: {
      description: 'Require types and names to be well-formed.',
      presets: ['recommended', 'declarations', 'all', 'logical'],
      presetOptions: { declarations: [{ checkReferences: false }] },
    },
    schema: [
      objectOf({
        allowEmptyNamepaths: flag('Accept a tag such as `@callback` or `@memberof` without its name.', false),
        checkReferences: flag('Also check what no compiler reads, such as `{@link}`, `@memberof` and `@fires`.', true),
      }),
    ],
    messages: {
      ...TAG_SYNTAX_MESSAGES,
      badType: 'The type of `{{label}}` cannot be parsed: {{problem}}.',
      overLimit: 'The type of `{{label}}` is not checked, because {{problem}}.',
      seeWithoutName:
        'In TypeScript {{versions}}, anything but a name or a link after `@see` is an error. Start with a word, or write `{@link …}`.',
      emptyLink: '`{@{{tagName}}}` has no target. Write a name or a URL in it.',
    },
  },
  peer: { reportsUnclosed: true },
  create(context, [{ allowEmptyNamepaths, checkReferences }]) {
    const { settings, report } = context;
    const checkTagSyntax = createTagSyntaxCheck(context, { allowEmptyNamepaths, checkReferences });

    function checkType(type: TagType): void {
      const error = type.text === '' ? undefined : syntaxErrorIn(type, settings.mode);
      if (!error || (settings.matchesPeer && (type !== type.tag.type || isTypeReadByPeer(context.file, type)))) return;
      const at = fromTagLine(type.tag, error.end > error.start ? type.locate(error) : type);
      report({
        at,
        messageId: error.isLimit ? 'overLimit' : 'badType',
        data: { label: labelOf(type.tag), problem: error.message },
      });
    }

    function checkSee(tag: Tag): void {
      const { description, keyword, block, lineIndex } = tag;
      const startsBelow = description.start > (block.lines[lineIndex]?.end ?? block.end);
      if (settings.matchesPeer || (!description.isEmpty && (startsBelow || SEE_START.test(description.text)))) return;
      // This is an error only to the compiler, so it matters only where the comments are meant for one.
      if (checkReferences ? isTypeChecked(context.file) : takesTypesFromComments(context.file))
        report({ at: keyword, messageId: 'seeWithoutName', versions: versionsWith('needsNameAfterSee') });
    }

    function checkLinks(prose: Prose, place: (link: Span) => Span): void {
      for (const link of inlineTagsOf(prose)) {
        if (link.target.text !== '' || link.label.text !== '' || !TAGS_WITH_TARGET.has(link.tagName.text)) continue;
        report({ at: place(link), messageId: 'emptyLink', data: { tagName: link.tagName.text } });
      }
    }

    return {
      block(block) {
        if (checkReferences && block.hasAtInProse)
          checkLinks(block.description, ({ end }) => ({ start: block.start, end }));
      },
      tag(tag) {
        if (tag.tagName === 'see') checkSee(tag);
        const isForCompiler = isReadAsType(tag) || tag.kind === 'throws';
        if ((!checkReferences && !isForCompiler) || checkTagSyntax(tag)) return;
        if (tag.type && settings.tags.carriesType(tag.tagName)) checkType(tag.type);
        for (const { defaultType } of tag.templateParameters) if (defaultType) checkType(defaultType);
        if (settings.matchesPeer && (tag.kind === 'see' || !descriptionForPeer(tag).includes('{@'))) return;
        if (checkReferences && tag.block.hasAtInProse && tag.kind !== 'example')
          checkLinks(tag.description, (link) => fromTagLine(tag, link));
      },
    };
  },
});
