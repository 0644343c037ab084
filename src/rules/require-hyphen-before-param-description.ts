import { endOfTypeAndName } from '../comments/line-roles.js';
import type { Tag } from '../comments/model.js';
import { createRule } from '../rule-factory/create-rule.js';
import { objectOf, oneOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import { labelOf } from '../rule-helpers/tags/tag-parts.js';
import { isReadAsType } from '../settings/tag-tables.js';
import { type Edit, insertAt, remove } from '../support/span.js';

/** A hyphen before a digit or a letter is not matched, because it is a minus sign or part of a flag. */
const HYPHEN = /^-(?![\w.-])[ \t]*/;

export default createRule({
  name: 'require-hyphen-before-param-description',
  meta: {
    type: 'layout',
    docs: {
      description: "Require or forbid a hyphen before a parameter's description.",
      presets: ['all', 'stylistic'],
      presetOptions: { stylistic: ['never'] },
    },
    fixable: 'code',
    schema: [
      oneOf(['always', 'never'], 'Whether the description of a `@param` starts with a hyphen.', 'always'),
      objectOf({
        tags: {
          description: 'For other tag names, `"always"` or `"never"`. `*` is every tag not listed.',
          anyOf: [
            { type: 'object', patternProperties: { '.*': { type: 'string', enum: ['always', 'never'] } } },
            { type: 'string', enum: ['any'] },
          ],
        },
      }),
    ],
    messages: {
      missing: 'Put a hyphen before the description of `{{label}}`.',
      unwanted: 'Remove the hyphen before the description of `{{label}}`.',
      dangling: 'The hyphen after `{{label}}` ends its line, so it renders as an empty list item. Remove it.',
    },
  },
  peer: { skipsAliasesOf: ['param'] },
  create(context, [policy, { tags = 'any' }]) {
    const { file, report } = context;
    const policies = new Map(tags === 'any' ? [] : Object.entries(tags));
    return {
      block: (block) => void tagNameUnlessBanned(context, block, 'param'),
      tag(tag) {
        const { description, tagName, kind } = tag;
        const own = kind === 'param' ? policy : (policies.get(tagName) ?? policies.get('*'));
        if (kind === 'param' && !context.settings.tags.nameToWrite(kind)) return;
        const headEnd = endOfTypeAndName(tag);
        if (!own || tag.unclosed || description.isEmpty || file.text.slice(headEnd, description.start).includes('\n'))
          return;
        const [hyphen] = HYPHEN.exec(description.text) ?? [];
        const at = description.locate(0, 1);
        const data = { label: labelOf(tag) };
        if (hyphen === undefined) {
          const isAccepted = context.settings.matchesPeer && description.text.startsWith('-');
          if (own === 'always' && !isAccepted)
            report({
              at,
              messageId: 'missing',
              data,
              fix: !startsWithSyntax(tag) && (() => addHyphen(headEnd, at.start)),
            });
          return;
        }
        const span = description.locate(0, hyphen.length);
        const following = description.text.charAt(hyphen.length);
        // Without the hyphen, the compiler would take braces for a type and `@` for a tag.
        const isProse =
          !/^\s*(?:@|\{(?!@))/.test(description.text.slice(hyphen.length)) ||
          (tag.type !== undefined && following === '{');
        if (following === '\n' || following === '\r' || (following === '' && own === 'never'))
          report({
            at,
            messageId: 'dangling',
            data,
            fix: isProse && (() => remove({ start: headEnd, end: span.end })),
          });
        else if (own === 'never') report({ at, messageId: 'unwanted', data, fix: isProse && (() => remove(span)) });
      },
    };
  },
});

/** Whether the compiler parses the start of what we take for the description, as in `@see Name` or `@import`. */
function startsWithSyntax({ kind, type, name }: Tag): boolean {
  return kind === 'see' || kind === 'import' || (!type && !name && kind !== 'returns' && isReadAsType({ kind }));
}

/** ESLint applies only one of two fixes that touch, so this one keeps off the first letter where it can. */
function addHyphen(headEnd: number, start: number): Edit {
  return start === headEnd + 1 ? insertAt(headEnd, ' -') : insertAt(start, '- ');
}
