import { typeParameterNames } from '../code/type-parameters.js';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { hasListedTag, hasTag, isLastBlock } from '../comments/sections.js';
import { resolveReference } from '../names/resolve.js';
import { createRule } from '../rule-factory/create-rule.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';

const usedParameters = oncePerFile((file) => {
  const definitions = file.allTypes.flatMap((type) =>
    type.parsed.nodes.map((node) => (node.kind === 'reference' ? resolveReference(file, type, node) : undefined)),
  );
  return new Set(definitions.map((definition) => definition?.kind === 'template' && definition.parameter));
});

export default createRule({
  name: 'check-template-names',
  meta: {
    docs: {
      description: 'Disallow `@template` names that nothing uses.',
      presets: ['all', 'logical'],
    },
    messages: {
      unused: 'The type parameter `{{name}}` is never used. Use it in a type, or remove it.',
    },
  },
  peer: { comparesTags: true, skipsAliasesOf: ['template'] },
  create(context) {
    const { file, report } = context;
    return {
      block(block) {
        if (!hasTag(block, 'template') || !tagNameUnlessBanned(context, block, 'template')) return;
        // A type that does not parse may be the one that uses it.
        if (block.types.some(({ tree }) => !tree)) return;
        if (file.settings.matchesPeer && !isCheckedByPeer(file, block)) return;
        const inCode = typeParameterNames(file.nodeAfter(block));
        for (const parameter of block.tags.flatMap((tag) => tag.templateParameters)) {
          const { name } = parameter;
          if (usedParameters(file).has(parameter) || inCode.includes(name.text)) continue;
          report({ at: name, messageId: 'unused', data: { name: name.text } });
        }
      },
    };
  },
});

/** The peer looks only at declarations, and takes any type of the block that has the name for a use. */
function isCheckedByPeer(file: DocumentedFile, block: Block): boolean {
  if (block.types.some(({ text }) => /<\w+(?:,[\w ]+| extends [^<>]*)*>\(/.test(text))) return false;
  if (hasListedTag(block, ['typedef', 'callback', 'function'])) return true;
  const node = isLastBlock(block) ? file.getDocumentedNode(block) : undefined;
  const declaration = node && 'declaration' in node ? node.declaration : node;
  return /^(?:Class|Function|TSInterface|TSTypeAlias)Declaration$/.test(declaration?.type ?? '');
}
