import type { DocumentedFile } from '../comments/documented-file.js';
import { isDocComment, parseComment } from '../comments/parse-block.js';
import { createRule } from '../rule-factory/create-rule.js';
import { flag, objectOf, textList } from '../rule-factory/schema.js';
import { isReadAsType } from '../settings/tag-tables.js';
import { type Edit, replace } from '../support/span.js';

export default createRule({
  name: 'no-bad-blocks',
  meta: {
    type: 'layout',
    docs: { description: 'Require a comment with tags to open with exactly `/**`.', presets: ['all', 'logical'] },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      objectOf({
        ignore: textList('Directives, without their `@`, that may start a plain comment.', [
          'ts-check',
          'ts-expect-error',
          'ts-ignore',
          'ts-nocheck',
          'license',
          'license-end',
          'licstart',
          'licend',
          'source',
          '__PURE__',
          '__NO_SIDE_EFFECTS__',
          'vite-ignore',
          'once',
          'refresh',
        ]),
        preventAllMultiAsteriskBlocks: flag('Report every comment that opens with `/***`, also without tags.', false),
      }),
    ],
    messages: { badOpener: 'Documentation tools skip a comment that opens with `{{opening}}`. Open it with `/**`.' },
  },
  create({ file, settings, report }, [{ ignore, preventAllMultiAsteriskBlocks }]) {
    return {
      done() {
        for (const { type, value, range } of file.sourceCode.getAllComments()) {
          const asterisks = value.search(/[^*]/);
          // Minifiers keep a comment only while it opens with `/*!`.
          if (type !== 'Block' || isDocComment(file.text, range[0]) || asterisks < 0 || value[0] === '!') continue;
          const text = value.slice(asterisks);
          if (/^\s*eslint/.test(text)) continue;
          const tags = text.includes('@')
            ? parseComment(`/** ${text}*/`, settings.tags, file.runAt(range[0])?.codeStart).tags
            : [];
          const [tag] = tags;
          if (tag ? ignore.includes(tag.tagName) : !(preventAllMultiAsteriskBlocks && asterisks > 0)) continue;
          const at = { start: range[0], end: range[0] + 2 + asterisks };
          const fix = (): Edit => replace(at, text.startsWith('/') ? '/** ' : '/**');
          report({
            at,
            messageId: 'badOpener',
            data: { opening: file.text.slice(at.start, at.end) },
            // The compiler already reads a comment that opens with `/***`.
            fix: !hidesTypes(file, range[0]) && fix,
            exposes: asterisks > 0 ? [] : tags,
          });
        }
      },
    };
  },
});

/** The compiler reads only the last doc comment before the code. */
function hidesTypes(file: DocumentedFile, start: number): boolean {
  const last = file.runAt(start)?.blocks.at(-1);
  return last !== undefined && last.start < start && last.mainSection?.tags.some(isReadAsType) === true;
}
