import type { Block, Tag } from '../comments/model.js';
import { matchContexts } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { patternOption } from '../rule-factory/options.js';
import { fromTagLine, openingDelimiterOf } from '../rule-factory/reporter.js';
import { DEFAULT, objectOf, text, textList } from '../rule-factory/schema.js';
import { type Edit, replace, type TextSpan } from '../support/span.js';

const MAX_REPLACEMENTS = 10;

export default createRule({
  name: 'match-name',
  meta: {
    docs: {
      description: 'Require or forbid patterns in the names of tags.',
      presets: [],
    },
    fixable: 'code',
    schema: [
      {
        ...objectOf({
          match: {
            description: 'The conditions on names. Each is checked by itself.',
            type: 'array',
            items: objectOf({
              allowName: text('A pattern that names must match.'),
              comment: text('A selector for the blocks to check.'),
              context: text('A selector for the nodes whose blocks to check.'),
              disallowName: text('A pattern that names must not match.'),
              message: text('The message to show.'),
              replacement: text('What the fix writes for the match of `disallowName`.'),
              tags: textList('The tags to check, or `*` for all.'),
            }),
          },
        }),
        required: ['match'],
        [DEFAULT]: undefined,
      },
    ],
    messages: {
      unconfigured: 'This rule checks nothing without its `match` option. Set it, or turn the rule off.',
      notAllowed: 'The name `{{name}}` in `@{{tagName}}` must match `{{pattern}}`.',
      disallowed: 'The name `{{name}}` in `@{{tagName}}` must not match `{{pattern}}`.',
      forbiddenBlock: 'An entry of the `match` option forbids this block. Change or remove the block.',
    },
  },
  create({ file, settings, report }, [options]) {
    const conditions = (options?.match ?? []).map((entry) => ({
      ...entry,
      allowed: entry.allowName === undefined ? undefined : patternOption('allowName', entry.allowName),
      disallowed: entry.disallowName === undefined ? undefined : patternOption('disallowName', entry.disallowName),
    }));
    type Condition = (typeof conditions)[number];

    function check(block: Block, condition: Condition): void {
      const { tags: listed = ['*'], allowed, disallowed, message } = condition;
      const tags = block.tags.filter(
        ({ tagName, name }) =>
          (listed.includes('*') || listed.includes(tagName)) &&
          (name !== undefined || !settings.matchesPeer) &&
          settings.tags.syntaxOf(tagName).takesName &&
          settings.tags.structured.get(tagName)?.name !== false,
      );
      if (!allowed && !disallowed && tags.length > 0) {
        report({ at: openingDelimiterOf(block), messageId: 'forbiddenBlock', message });
      }
      for (const tag of tags) for (const name of namesOf(tag)) checkName(tag, name, condition);
    }

    function checkName(tag: Tag, name: TextSpan, condition: Condition): void {
      const { allowed, disallowed, replacement, message } = condition;
      const at = fromTagLine(tag, name);
      if (disallowed && name.text.search(disallowed) >= 0) {
        const data = { name: name.text, tagName: tag.tagName, pattern: disallowed.source };
        const fix = replacement !== undefined && ((): Edit | undefined => rename(name, disallowed, replacement));
        report({ at, messageId: 'disallowed', data, message, fix });
      } else if (allowed && name.text.search(allowed) < 0) {
        const data = { name: name.text, tagName: tag.tagName, pattern: allowed.source };
        report({ at, messageId: 'notAllowed', data, message });
      }
    }

    const { listeners, matches } = matchContexts(file, conditions);
    return {
      nodes: listeners,
      done() {
        const [first] = file.blocks;
        if (!options && first) report({ at: openingDelimiterOf(first), messageId: 'unconfigured' });
        for (const { block, entry } of matches()) check(block, entry);
      },
    };
  },
});

/** A missing name is treated as an empty name, located at the tag's keyword. */
function namesOf({ templateParameters, name, keyword }: Tag): TextSpan[] {
  if (templateParameters.length > 0) return templateParameters.map((parameter) => parameter.name);
  return [name ?? { ...keyword, text: '' }];
}

/** There is a fix only if repeated replacement leads to a name that the pattern no longer matches. */
function rename(name: TextSpan, pattern: RegExp, replacement: string): Edit | undefined {
  const withGroups = (...found: unknown[]): string => {
    const groupCount = found.findIndex((item) => typeof item === 'number') - 1;
    return replacement.replace(/\$([1-9])/g, (written, digit: string) =>
      Number(digit) > groupCount ? written : ((found[Number(digit)] as string | undefined) ?? ''),
    );
  };
  let { text } = name;
  for (let count = 0; count < MAX_REPLACEMENTS && text !== ''; count++) {
    text = text.replace(pattern, withGroups);
    if (text !== '' && text.search(pattern) < 0) return replace(name, text);
  }
  return undefined;
}
