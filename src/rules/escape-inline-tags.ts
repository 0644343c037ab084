import { maskCode, maskLinks } from '../comments/markdown.js';
import type { Tag } from '../comments/model.js';
import type { Prose } from '../comments/prose.js';
import { createRule } from '../rule-factory/create-rule.js';
import { flag, objectOf, oneOf, textList } from '../rule-factory/schema.js';
import { compilerKindOf, words } from '../settings/tag-tables.js';
import { type Edit, insertAt, replace } from '../support/span.js';

const BARE_TAG = /(?<!\S)@(\w+)(?:[\w./-]*\w)?/g;

/** Tags whose first word names a thing, such as a scoped package, or is the next tag. */
const REFERRING_KINDS = words('see type');

export default createRule({
  name: 'escape-inline-tags',
  meta: {
    docs: {
      description: 'Escape an `@word` in a description, which TypeScript takes for a tag.',
      presets: ['recommended', 'all', 'logical'],
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      objectOf({
        allowedInlineTags: textList('Names that need no escape, without the `@`.', []),
        enableFixer: flag('Whether to escape with a fix rather than a suggestion.', false),
        fixType: oneOf(['backticks', 'backslash'], 'How to escape.', 'backslash'),
      }),
    ],
    messages: {
      unescaped:
        'TypeScript takes `@{{name}}` for a tag, which ends the description. Put it in backticks or after a backslash. If it is a tag, start a line with it.',
      escape: 'Escape `@{{name}}`.',
    },
  },
  create({ file, settings, report }, [{ allowedInlineTags, enableFixer, fixType }]) {
    function check(prose: Prose, tag?: Tag): void {
      if (!prose.text.includes('@')) return;
      const masked = maskLinks(maskCode(prose.text));
      // A new backtick would pair with a lone one.
      const usesBackticks = fixType === 'backticks' && !masked.includes('`');
      for (const { 0: written, 1: name = '', index } of masked.matchAll(BARE_TAG)) {
        if (allowedInlineTags.includes(name) || (index === 0 && tag && REFERRING_KINDS.has(tag.kind))) continue;
        const at = prose.locate(index, written.length);
        const data = { name };
        const fix = (): Edit => (usesBackticks ? replace(at, `\`${written}\``) : insertAt(at.start, '\\'));
        // Escaping would switch off a tag that the compiler obeys, such as a trailing `@private`.
        const isCertain = enableFixer && compilerKindOf(written.slice(1)) === undefined;
        report({ at, messageId: 'unescaped', data, fix, isCertain, suggestion: 'escape' });
      }
    }

    if (settings.mode !== 'typescript' || !file.blocks.some((block) => block.hasAtInProse)) return {};
    return {
      block(block) {
        if (!block.hasAtInProse) return;
        check(block.description);
        for (const tag of block.tags) if (tag.kind !== 'example' && tag.kind !== 'import') check(tag.description, tag);
      },
    };
  },
});
