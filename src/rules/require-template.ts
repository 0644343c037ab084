import { declaredSignature, declaredValue } from '../code/declarations.js';
import { typeParameterNames } from '../code/type-parameters.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { hasListedTag, isLastBlock } from '../comments/sections.js';
import { isAlias } from '../comments/templates.js';
import { resolveReference } from '../names/resolve.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine, openingDelimiterOf } from '../rule-factory/reporter.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import { exemptedBySchema } from '../rule-helpers/targets/exemptions.js';

export default createRule({
  name: 'require-template',
  meta: {
    docs: {
      description: 'Require a `@template` for each type parameter.',
      presets: ['all', 'requirements-typescript-flavor'],
    },
    schema: [
      objectOf({
        exemptedBy: exemptedBySchema,
        requireSeparateTemplates: flag('Whether each name needs a tag of its own.', false),
      }),
    ],
    messages: {
      missing: 'The type parameter `{{name}}` has no tag. Add `@{{tagName}} {{name}}`.',
      shared: '`{{name}}` shares its tag with another type parameter. Give it its own `@{{tagName}}`.',
    },
  },
  peer: { comparesTags: true, skipsAliasesOf: ['template'] },
  create(context, [{ exemptedBy, requireSeparateTemplates }]) {
    const { file, report } = context;

    /** In a typedef or callback, a single capital letter that nothing defines is taken for a type parameter. */
    function checkAliases(block: Block, tagName: string): void {
      const reported = new Set<string>();
      for (const type of block.types.filter(({ tag }) => isAlias(tag.section))) {
        for (const node of type.parsed.nodes) {
          if (node.kind !== 'reference' || !/^[A-Z]$/.test(node.name.text) || reported.has(node.name.text)) continue;
          if (resolveReference(file, type, node)) continue;
          reported.add(node.name.text);
          report({
            at: fromTagLine(type.tag, type.locate(node.name)),
            messageId: 'missing',
            data: { name: node.name.text, tagName },
          });
        }
      }
    }

    return {
      block(block) {
        const tagName = hasListedTag(block, exemptedBy) ? undefined : tagNameUnlessBanned(context, block, 'template');
        if (tagName === undefined) return;
        for (const { templateParameters } of requireSeparateTemplates ? block.tags : []) {
          const name = templateParameters[1]?.name;
          if (name) report({ at: name, messageId: 'shared', data: { name: name.text, tagName } });
        }
        if (!file.settings.matchesPeer || isReadAsByPeer(file, block)) checkAliases(block, tagName);
        const node = block.mainSection && isLastBlock(block) ? file.getDocumentedNode(block) : undefined;
        // The peer takes a block that defines a name for one that is not about the code below it.
        if (file.settings.matchesPeer && hasListedTag(block, ['callback', 'class', 'function', 'override', 'typedef']))
          return;
        if (!node || !/Declaration$|^TSDeclareFunction$/.test(declaredValue(node).type)) return;
        for (const name of typeParameterNames(node)) {
          const isDocumented = block.tags.some((tag) =>
            tag.templateParameters.some((parameter) => parameter.name.text === name),
          );
          if (!isDocumented) report({ at: openingDelimiterOf(block), messageId: 'missing', data: { name, tagName } });
        }
      },
    };
  },
});

/** The peer reads all of `[T=A, U=B]` as declared, and checks no typedef above a member or a function. */
function isReadAsByPeer(file: DocumentedFile, block: Block): boolean {
  const hasListInBrackets = block.tags.some(({ kind, name }) => kind === 'template' && /=.*,/.test(name?.text ?? ''));
  return !hasListInBrackets && !declaredSignature(file.getDocumentedNode(block));
}
