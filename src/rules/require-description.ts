import type { Block } from '../comments/model.js';
import { findTag, isLastBlock, tagsOfKind } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { flag, objectOf, oneOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import { exemptedBySchema, isExempt } from '../rule-helpers/targets/exemptions.js';
import { publicOnlyFilter, publicOnlySchema } from '../rule-helpers/targets/public-only.js';
import { subjectOf } from '../rule-helpers/targets/subjects.js';

export default createRule({
  name: 'require-description',
  meta: {
    docs: {
      description: 'Require a description in the block of a function.',
      presets: ['all'],
    },
    schema: [
      objectOf({
        exemptedBy: exemptedBySchema,
        checkConstructors: flag('Whether to check constructors.', true),
        checkGetters: flag('Whether to check getters.', true),
        checkSetters: flag('Whether to check setters.', true),
        contexts: contextsSchema(),
        publicOnly: publicOnlySchema,
        descriptionStyle: oneOf(
          ['body', 'tag', 'any'],
          'Where the description goes: above the tags, in `@description`, or either.',
          'body',
        ),
      }),
    ],
    messages: {
      missing: '{{subject}} has no description. Add one that says what it is for.',
      missingTag: '{{subject}} has no `@{{tagName}}`. Add one that says what it is for.',
      emptyTag: '`@{{tagName}}` is empty. Say what the code is for.',
      tagForBody: 'The description belongs above the tags. Move it there from `@{{tagName}}`.',
    },
  },
  peer: { skipsAliasesOf: ['description'] },
  create(context, [options]) {
    const { file, settings, report } = context;
    const isPublic = publicOnlyFilter(file, options.publicOnly);

    function requireBody(block: Block, subject: string): void {
      const tag = findTag(block, 'description');
      if (tag) report({ at: openingDelimiterOf(block), messageId: 'tagForBody', data: { tagName: tag.tagName } });
      else report({ at: openingDelimiterOf(block), messageId: 'missing', data: { subject } });
    }

    function requireTag(block: Block, subject: string): void {
      const tagName = tagNameUnlessBanned(context, block, 'description');
      if (tagName === undefined) return;
      const tags = tagsOfKind(block, 'description');
      if (tags.length === 0) {
        const messageId = options.descriptionStyle === 'tag' ? 'missingTag' : 'missing';
        report({ at: openingDelimiterOf(block), messageId, data: { subject, tagName } });
      }
      for (const { description, keyword, tagName } of tags) {
        if (description.isEmpty) report({ at: keyword, messageId: 'emptyTag', data: { tagName } });
      }
    }

    return {
      documented(block, node) {
        // One description serves all of a function's overloads.
        if ((node && !isLastBlock(block)) || isExempt(file, block, node, options)) return;
        const style = options.descriptionStyle;
        // The peer's rule is off wherever the tag is banned.
        if (settings.matchesPeer && !settings.tags.nameToWrite('description')) return;
        if ((style !== 'tag' && !block.description.isEmpty) || !isPublic(node)) return;
        if (style === 'body' || (style === 'any' && !settings.tags.nameToWrite('description')))
          requireBody(block, subjectOf(node));
        else requireTag(block, subjectOf(node));
      },
    };
  },
});
