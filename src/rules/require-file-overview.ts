import type { DocumentedFile } from '../comments/documented-file.js';
import { createRule } from '../rule-factory/create-rule.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { FILE_START } from '../support/span.js';

/** This is not in `defaultOptions`, because it would be merged with the user's tags there. */
const FILE_TAG = { file: { initialCommentsOnly: true, mustExist: true, preventDuplicates: true } };

export default createRule({
  name: 'require-file-overview',
  meta: {
    docs: {
      description: 'Require one `@file` at the top of each file.',
      presets: ['all'],
    },
    schema: [
      objectOf({
        tags: {
          description: 'For each tag name, what to check. It replaces the three checks of `file`.',
          type: 'object',
          additionalProperties: objectOf({
            initialCommentsOnly: flag('Whether the tag must come before the code.'),
            mustExist: flag('Whether each file needs the tag.'),
            preventDuplicates: flag('Whether a file may have the tag only once.'),
          }),
        },
      }),
    ],
    messages: {
      missing: 'This file has no `@{{tagName}}`. Add a block with one.',
      duplicate: '`@{{tagName}}` appears again on line {{line}}. Keep one.',
      late: '`@{{tagName}}` on line {{line}} comes after code. Move its block to the top of the file.',
      banned: 'This rule checks `@{{tagName}}`, which `settings.jsdoc.tagNamePreference` bans. Change one of them.',
    },
  },
  create({ file, settings, report }, [{ tags = FILE_TAG }]) {
    return {
      done() {
        for (const [name, { initialCommentsOnly, mustExist, preventDuplicates }] of Object.entries(tags)) {
          const tagName = settings.tags.nameToWrite(name);
          if (tagName === undefined) {
            report({ at: FILE_START, messageId: 'banned', data: { tagName: name } });
            continue;
          }
          const kind = settings.tags.kindOf(name);
          const found = file.tagsOf(kind);
          if (mustExist && found.length === 0) report({ at: FILE_START, messageId: 'missing', data: { tagName } });
          const start = codeStart(file);
          const misplaced = [
            ['duplicate', preventDuplicates && found[1]],
            ['late', initialCommentsOnly && found.find((tag) => tag.start > start)],
          ] as const;
          for (const [messageId, tag] of misplaced) {
            if (tag)
              report({ at: FILE_START, messageId, data: { tagName: tag.tagName, line: file.lineOf(tag.start) } });
          }
        }
      },
    };
  },
});

/** Directives such as `"use strict"` may come first. */
function codeStart({ sourceCode, text }: DocumentedFile): number {
  const first = sourceCode.ast.body.find((node) => node.type !== 'ExpressionStatement' || !node.directive);
  return first?.range[0] ?? text.length;
}
