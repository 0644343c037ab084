import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, isFunction } from '../code/declarations.js';
import { trackExits } from '../code/exits.js';
import { returnsAnything, returnsValue } from '../code/results.js';
import { appendLines, insertLinesAfter } from '../comments/edits.js';
import type { Block, Section } from '../comments/model.js';
import { hasListedTag, hasTag, tagsOfKind } from '../comments/sections.js';
import { combineListeners, contextsSchema, matchContexts, nodeSelectorOf } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import { duplicateMessage, implementationOf, reportDuplicates } from '../rule-helpers/tags/result-tags.js';
import { exemptedBySchema, isExempt } from '../rule-helpers/targets/exemptions.js';
import { publicOnlyFilter, publicOnlySchema } from '../rule-helpers/targets/public-only.js';
import { subjectOf } from '../rule-helpers/targets/subjects.js';
import type { Edit } from '../support/span.js';

const EXEMPT_KINDS = ['abstract', 'class', 'interface'];

export default createRule({
  name: 'require-returns',
  meta: {
    docs: {
      description: 'Require `@returns` on a function that returns a value.',
      presets: ['recommended', 'all', 'requirements'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        checkConstructors: flag('Whether to check constructors.', false),
        checkGetters: flag('Whether to check getters.', true),
        contexts: contextsSchema(
          'Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment, forceRequireReturn }`.',
          { forceRequireReturn: flag('Whether to require the tag in this context even if nothing is returned.') },
        ),
        enableFixer: flag('Whether `--fix` adds an empty tag.', false),
        exemptedBy: exemptedBySchema,
        forceRequireReturn: flag('Whether to require the tag even if nothing is returned.', false),
        forceReturnsWithAsync: flag('Whether to require the tag for a promise that resolves with nothing.', false),
        publicOnly: publicOnlySchema,
      }),
    ],
    messages: {
      ...duplicateMessage,
      missing: '{{subject}} has no `@{{tagName}}`. Add one that says what it returns.',
    },
  },
  peer: { mixesSections: true, skipsAliasesOf: ['returns'] },
  create(context, [options]) {
    const { file, report } = context;
    const contexts = options.contexts ?? context.settings.contexts ?? [];
    const takesAnyBlock = contexts.some((entry) => nodeSelectorOf(entry) === undefined);
    const forcing = matchContexts(
      file,
      (options.contexts ?? []).filter((entry) => typeof entry !== 'string' && entry.forceRequireReturn),
    );
    const isPublic = publicOnlyFilter(file, options.publicOnly);
    const exemptions = { ...options, checkSetters: false };
    let forcedBlocks: ReadonlySet<Block> | undefined;

    function needsTag(section: Section, node: TSESTree.Node | undefined): boolean {
      const { block } = section;
      const isImplementation = section === implementationOf(block);
      const signature = declaredSignature(node);
      if (!isImplementation && section.kind !== 'callback' && section.kind !== 'overload') return false;
      if (isImplementation && !signature && takesAnyBlock && !hasTag(section, 'function')) return false;
      forcedBlocks ??= new Set(forcing.matches().map((match) => match.block));
      if (options.forceRequireReturn || forcedBlocks.has(block)) return true;
      if (!isImplementation || !signature) return options.forceReturnsWithAsync && hasTag(section, 'async');
      if (!options.forceReturnsWithAsync) return returnsValue(file, signature);
      return (isFunction(signature) && signature.async) || returnsAnything(file, signature);
    }

    return {
      nodes: combineListeners(trackExits(file), forcing.listeners),
      documented(block, node) {
        const isDocumented = block.sections.length === 1 && tagsOfKind(block, 'returns').length === 1;
        if (isDocumented && context.settings.tags.nameToWrite('returns')) return;
        if (hasListedTag(block, EXEMPT_KINDS) || isExempt(file, block, node, exemptions)) return;
        if (context.settings.matchesPeer && hasTag(block, 'type')) return;
        const tagName = tagNameUnlessBanned(context, block, 'returns');
        if (!tagName || reportDuplicates(context, block, 'returns')) return;
        for (const section of block.sections) {
          if (hasListedTag(section, ['returns', 'type']) || !needsTag(section, node) || !isPublic(node)) continue;
          const fix = options.enableFixer && (() => addTag(section, tagName));
          const callback = section.kind === 'callback' ? section.startTag?.name : undefined;
          const subject = callback ? `Callback \`${callback.text}\`` : subjectOf(node);
          report({ at: openingDelimiterOf(block), messageId: 'missing', data: { subject, tagName }, fix });
        }
      },
    };
  },
});

/** A callback's or an overload's tag goes right after its parameters, where the compiler stops reading. */
function addTag({ kind, tags, block }: Section, tagName: string): Edit[] {
  const last = kind === 'main' ? tags.at(-1) : tags.findLast((tag) => tag.kind === 'param' || tag.kind === kind);
  return last ? insertLinesAfter(last, [`@${tagName}`]) : appendLines(block, [`@${tagName}`]);
}
