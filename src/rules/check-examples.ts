import type { Linter } from 'eslint';
import { createRule } from '../rule-factory/create-rule.js';
import { OptionError, patternOption } from '../rule-factory/options.js';
import { DEFAULT, flag, integer, objectOf, text } from '../rule-factory/schema.js';
import { toFlatConfig } from '../snippets/base-config.js';
import {
  findSnippets,
  JAVASCRIPT_LANGUAGES,
  lacksCaption,
  MISSING_CAPTION,
  type Snippet,
} from '../snippets/find-snippets.js';
import { locateMessage } from '../snippets/map-back.js';
import { EXAMPLE_RULES, EXPRESSION_RULES } from '../snippets/snippet-rules.js';
import { createFlatLinter } from '../support/flat-linter.js';

const ESLINTRC_OPTIONS = [
  'checkEslintrc',
  'configFile',
  'matchingFileName',
  'matchingFileNameDefaults',
  'matchingFileNameParams',
  'matchingFileNameProperties',
] as const;
const NEEDS_ESLINTRC = 'Needs eslintrc, so setting it gets a message that points to the processor.';

export default createRule({
  name: 'check-examples',
  meta: {
    docs: {
      description: 'Lint the code in `@example` tags and default values.',
      presets: [],
    },
    schema: [
      objectOf({
        allowInlineConfig: flag('Whether `eslint` comments within an example count.', true),
        baseConfig: { description: 'The config for the code: see above.', type: 'object', [DEFAULT]: {} },
        captionRequired: flag('Whether every example must start with a `<caption>`.', false),
        checkDefaults: flag('Whether to lint the value of `@default`.', false),
        checkEslintrc: flag('`true` needs eslintrc, so it gets a message that points to the processor.', false),
        checkParams: flag('Whether to lint the default in `@param [name=default]`.', false),
        checkProperties: flag('Whether to lint the default in `@property [name=default]`.', false),
        configFile: text(NEEDS_ESLINTRC),
        exampleCodeRegex: text(
          'Lints only what this pattern, or its first group, matches; with the `g` flag, every match.',
        ),
        matchingFileName: text(NEEDS_ESLINTRC),
        matchingFileNameDefaults: text(NEEDS_ESLINTRC),
        matchingFileNameParams: text(NEEDS_ESLINTRC),
        matchingFileNameProperties: text(NEEDS_ESLINTRC),
        noDefaultExampleRules: flag(
          'Whether to keep the rules that examples usually break, such as `no-undef`.',
          false,
        ),
        paddedIndent: integer('How many spaces to strip from the lines below the tag.', 0),
        rejectExampleCodeRegex: text('Skips the examples that match this pattern.'),
        reportUnusedDisableDirectives: flag(
          'Whether to report needless `eslint-disable` comments within an example.',
          true,
        ),
      }),
    ],
    messages: {
      inSnippet: 'In `@{{tagName}}`: {{message}}',
      missingCaption: MISSING_CAPTION,
    },
  },
  create({ eslint, report }, [options]) {
    const legacyOption = ESLINTRC_OPTIONS.find((name) => options[name]);
    if (legacyOption) {
      const advice =
        'List the rules in `baseConfig`, or lint examples with your own config through the `examples` preset.';
      throw new OptionError(legacyOption, `it works only with eslintrc. ${advice}`);
    }
    const pattern = (name: 'exampleCodeRegex' | 'rejectExampleCodeRegex'): RegExp | undefined =>
      options[name] ? patternOption(name, options[name]) : undefined;
    const snippetOptions = {
      ...options,
      checkExamples: true,
      codePattern: pattern('exampleCodeRegex'),
      rejectPattern: pattern('rejectExampleCodeRegex'),
      languages: JAVASCRIPT_LANGUAGES,
    };

    function lint({ text: code, isExpression }: Snippet): Linter.LintMessage[] {
      const { allowInlineConfig, baseConfig, noDefaultExampleRules, reportUnusedDisableDirectives } = options;
      const rules = noDefaultExampleRules ? {} : isExpression ? EXPRESSION_RULES : EXAMPLE_RULES;
      try {
        const config = [toFlatConfig(baseConfig, eslint.cwd), { rules }];
        return createFlatLinter().verify(code, config, { allowInlineConfig, reportUnusedDisableDirectives });
      } catch (error) {
        throw new OptionError('baseConfig', (error as Error).message.split('\n', 1)[0] as string);
      }
    }

    return {
      block(block) {
        for (const snippet of findSnippets(block, snippetOptions)) {
          for (const found of lint(snippet)) {
            const message = found.ruleId ? `${found.message} (${found.ruleId})` : found.message;
            report({
              at: locateMessage(snippet, found),
              messageId: 'inSnippet',
              data: { tagName: snippet.tag.tagName, message },
            });
          }
        }
      },
      tag(tag) {
        if (options.captionRequired && lacksCaption(tag)) {
          report({ at: tag.keyword, messageId: 'missingCaption' });
        }
      },
    };
  },
});
