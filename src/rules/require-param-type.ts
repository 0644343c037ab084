import { setType } from '../comments/edits.js';
import { hasTag } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { flag, objectOf, text } from '../rule-factory/schema.js';
import { destructuredTags, isDestructuredRoot } from '../rule-helpers/params/destructured-roots.js';
import { hasInlineType, pairParams } from '../rule-helpers/params/pairing.js';
import { partMessages, reportLacking, tagsLacking } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-param-type',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a type on each `@param`.',
      presets: ['recommended', 'all', 'requirements-typescript-flavor'],
      exceptPresets: ['recommended-typescript', 'recommended-tsdoc', 'all-typescript'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        contexts: contextsSchema(),
        defaultDestructuredRootType: text('The type that the fix gives a destructured parameter.'),
        setDefaultDestructuredRootType: flag('Whether to fix the tag of a destructured parameter.'),
      }),
    ],
    defaultOptions: [{ defaultDestructuredRootType: 'object', setDefaultDestructuredRootType: false }],
    messages: partMessages('type'),
  },
  tagKinds: ['param'],
  create(context) {
    const {
      file,
      settings,
      options: [options],
    } = context;
    const type = options.setDefaultDestructuredRootType ? options.defaultDestructuredRootType.trim() : '';
    return {
      documented(block, node) {
        const tags = tagsLacking(context, block, 'param', 'type');
        if (tags.length === 0) return;
        const pairing = pairParams(file, block, node);
        const exempt = settings.exemptDestructuredRootsFromChecks ? destructuredTags(pairing) : undefined;
        const isTypedAsWhole = block.mainSection !== undefined && hasTag(block.mainSection, 'type');
        for (const tag of tags) {
          const parameter = pairing?.parameterOf.get(tag);
          const isTypedElsewhere = parameter !== undefined && (isTypedAsWhole || hasInlineType(file, parameter.node));
          if (isTypedElsewhere || exempt?.has(tag)) continue;
          reportLacking(context, tag, type !== '' && isDestructuredRoot(pairing, tag) && (() => setType(tag, type)));
        }
      },
    };
  },
});
