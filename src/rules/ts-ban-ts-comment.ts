import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../rule-factory/create-rule.js';
import { patternOption } from '../rule-factory/options.js';
import { DEFAULT, integer, objectOf, text, type WithDefault } from '../rule-factory/schema.js';
import { formatCount } from '../rule-helpers/prose/counts.js';
import { type Edit, replace, type Span } from '../support/span.js';

const DIRECTIVES = ['ts-check', 'ts-expect-error', 'ts-ignore', 'ts-nocheck'] as const;
type DirectiveName = (typeof DIRECTIVES)[number];

const FILE_DIRECTIVE = /^\/?\s*@(ts-check|ts-nocheck)/;
const LINE_DIRECTIVE = /^[\s/*]*@(ts-expect-error|ts-ignore)/;

interface Directive {
  readonly name: DirectiveName;
  readonly keyword: Span;
  /** All that follows the name, white space included. */
  readonly description: string;
}

function policySchema(name: DirectiveName, fallback: boolean | string): WithDefault<boolean | string> {
  return {
    description: `\`true\` bans \`@${name}\`; \`"allow-with-description"\` and \`{ descriptionFormat }\` ask for a reason.`,
    oneOf: [
      { type: 'boolean' },
      { type: 'string', enum: ['allow-with-description'] },
      objectOf({ descriptionFormat: text('A pattern for all that follows the name of the directive.') }),
    ],
    [DEFAULT]: fallback,
  };
}

export default createRule({
  name: 'ts-ban-ts-comment',
  meta: {
    docs: {
      description: 'Ban `@ts-` directives, or require a reason for them.',
      presets: ['recommended-typescript-flavor', 'all-typescript', 'all-typescript-flavor'],
    },
    hasSuggestions: true,
    schema: [
      objectOf({
        minimumDescriptionLength: integer('How many characters a reason needs.', 3),
        'ts-check': policySchema('ts-check', false),
        'ts-expect-error': policySchema('ts-expect-error', 'allow-with-description'),
        'ts-ignore': policySchema('ts-ignore', true),
        'ts-nocheck': policySchema('ts-nocheck', true),
      }),
    ],
    messages: {
      banned: '`@{{name}}` changes which errors TypeScript reports. Remove it.',
      ignore: '`@ts-ignore` stays silent when the error is gone. Write `@ts-expect-error`.',
      expectError: 'Write `@ts-expect-error`.',
      noReason: '`@{{name}}` needs a reason. Write at least {{minimum}} after it.',
      wrongFormat: 'The text after `@{{name}}` must match `{{pattern}}`.',
    },
  },
  create({ file, report }, [options]) {
    const formats = new Map<DirectiveName, RegExp>();
    for (const name of DIRECTIVES) {
      const policy = options[name];
      const format = typeof policy === 'object' ? policy.descriptionFormat : undefined;
      if (format) formats.set(name, patternOption(`${name}.descriptionFormat`, format));
    }

    function check(at: TSESTree.Comment, { name, keyword, description }: Directive): void {
      const policy = options[name];
      const format = formats.get(name);
      const minimum = options.minimumDescriptionLength;
      if (policy === true && name === 'ts-ignore') {
        const fix = (): Edit => replace(keyword, 'ts-expect-error');
        report({ at, messageId: 'ignore', suggest: [{ messageId: 'expectError', fix }] });
      } else if (policy === true) {
        report({ at, messageId: 'banned', data: { name } });
      } else if ((policy === 'allow-with-description' || format) && description.trim().length < minimum) {
        report({ at, messageId: 'noReason', data: { name, minimum: formatCount(minimum, 'character') } });
      } else if (format && description.search(format) < 0) {
        report({ at, messageId: 'wrongFormat', data: { name, pattern: format.source } });
      }
    }

    return {
      done() {
        if (!file.text.includes('@ts-')) return;
        const codeStart = file.sourceCode.ast.body[0]?.range[0] ?? file.text.length;
        for (const comment of file.sourceCode.getAllComments()) {
          const directive = directiveOf(comment);
          // After code, `@ts-nocheck` does nothing.
          if (directive && (directive.name !== 'ts-nocheck' || comment.range[0] < codeStart)) check(comment, directive);
        }
      },
    };
  },
});

/** TypeScript reads only the last line of a block comment. */
function directiveOf({ type, value, range }: TSESTree.Comment): Directive | undefined {
  const lineStart = value.lastIndexOf('\n') + 1;
  const line = value.slice(lineStart);
  const match = LINE_DIRECTIVE.exec(line) ?? (type === 'Line' ? FILE_DIRECTIVE.exec(line) : null);
  if (!match) return undefined;
  const name = match[1] as DirectiveName;
  const end = range[0] + '//'.length + lineStart + match[0].length;
  return { name, keyword: { start: end - name.length, end }, description: line.slice(match[0].length) };
}
