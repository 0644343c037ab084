import type * as HtmlEntities from 'html-entities';
import { codeIn, isEscaped, maskCode, maskLinks, maskSpans } from '../comments/markdown.js';
import type { Prose } from '../comments/prose.js';
import { createRule } from '../rule-factory/create-rule.js';
import { OptionError } from '../rule-factory/options.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { words } from '../settings/tag-tables.js';
import { lazyRequire } from '../support/lazy-require.js';
import { type Edit, replace } from '../support/span.js';

const loadEntities = lazyRequire<typeof HtmlEntities>('html-entities');

const MARKUP = /<(?=\S)|&(?:[a-zA-Z\d]+;|(?=\S))/g;
const CODE_KINDS = words('default example import');
const ESCAPE_HTML = [{ escapeHTML: true }];

export default createRule({
  name: 'text-escaping',
  meta: {
    docs: {
      description: 'Escape characters that would be shown as HTML or Markdown.',
      presets: ['contents'],
      presetOptions: { 'contents-typescript': ESCAPE_HTML, 'contents-typescript-flavor': ESCAPE_HTML },
    },
    fixable: 'code',
    schema: [
      objectOf({
        escapeHTML: flag('Whether to escape `<` and `&`.', false),
        escapeMarkdown: flag('Whether to escape backticks that form a code span.', false),
      }),
    ],
    messages: {
      html: 'Editors take `<` and `&` for HTML, and may hide the text. Write `&lt;` and `&amp;`.',
      markdown: 'Editors take these backticks for a code span. Put a backslash before them.',
    },
  },
  create({ report }, [{ escapeHTML, escapeMarkdown }]) {
    function reportEscapes(messageId: 'html' | 'markdown', edits: readonly Edit[]): void {
      if (edits[0]) report({ at: edits[0], messageId, fix: () => edits });
    }

    function check(prose: Prose): void {
      if (escapeHTML) reportEscapes('html', htmlEscapes(prose));
      if (escapeMarkdown) reportEscapes('markdown', backtickEscapes(prose));
    }

    return {
      block(block) {
        if (!escapeHTML && !escapeMarkdown) throw new OptionError('escapeHTML', 'Set it or `escapeMarkdown` to true.');
        check(block.description);
        for (const tag of block.tags) if (!CODE_KINDS.has(tag.kind) && !tag.unclosed) check(tag.description);
      },
    };
  },
});

function htmlEscapes(prose: Prose): Edit[] {
  return [...maskLinks(maskCode(prose.text)).matchAll(MARKUP)]
    .filter(([written]) => !isEntity(written))
    .map(({ 0: written, index }) => replace(prose.locate(index, 1), written === '<' ? '&lt;' : '&amp;'));
}

function isEntity(written: string): boolean {
  return written.endsWith(';') && loadEntities().decodeEntity(written, { level: 'html5' }) !== written;
}

/** Escapes every backtick but the last, which then has none to pair with. */
function backtickEscapes(prose: Prose): Edit[] {
  const fences = codeIn(prose.text).filter((code) => code.isFence);
  const text = maskLinks(maskSpans(prose.text, fences));
  if (codeIn(text).length === 0) return [];
  return [...text.matchAll(/`/g)]
    .filter(({ index }) => !isEscaped(text, index))
    .slice(0, -1)
    .map(({ index }) => replace(prose.locate(index, 1), '\\`'));
}
