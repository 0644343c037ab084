import { removeBlock } from '../comments/edits.js';
import { createRule } from '../rule-factory/create-rule.js';
import { flag, objectOf } from '../rule-factory/schema.js';

export default createRule({
  name: 'no-blank-blocks',
  meta: {
    docs: { description: 'Forbid blocks that say nothing.', presets: ['all', 'contents'] },
    fixable: 'code',
    schema: [objectOf({ enableFixer: flag('Remove the block.', false) })],
    messages: { blank: 'This block is empty. Fill it in, or remove it.' },
  },
  create({ report }, [{ enableFixer }]) {
    return {
      block(block) {
        if (block.tags.length > 0 || !block.description.isEmpty) return;
        const at = { start: block.lines.at(-2)?.delimiter.start ?? block.start, end: block.end };
        report({ at, messageId: 'blank', fix: enableFixer && (() => removeBlock(block)) });
      },
    };
  },
});
