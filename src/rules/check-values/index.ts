import { importClauseOf } from '../../comments/import-tags.js';
import type { Tag } from '../../comments/model.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { patternOption } from '../../rule-factory/options.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import { flag, objectOf, text, textList } from '../../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../../rule-helpers/tags/banned-tags.js';
import { isLicenseExpression, isVersion } from './tag-values.js';

interface Expectation {
  readonly accepts: (value: string) => boolean;
  /** The words that follow "must be" in the message. */
  readonly wording: string;
}

const ANY_TEXT: Expectation = { accepts: () => true, wording: 'some text' };
const VERSION: Expectation = { accepts: isVersion, wording: 'a semantic version, such as `1.2.0`' };
const LICENSE: Expectation = { accepts: isLicenseExpression, wording: 'an SPDX expression, such as `MIT`' };
const NUMBER: Expectation = { accepts: (value) => /^0*[1-9]\d*$/.test(value), wording: 'a whole number above 0' };
const KIND = among('class constant event external file function member mixin module namespace typedef'.split(' '));

function among(values: readonly string[]): Expectation {
  return { accepts: (value) => values.includes(value), wording: `one of \`${values.join('`, `')}\`` };
}

export default createRule({
  name: 'check-values',
  meta: {
    docs: {
      description: 'Check the values of `@version`, `@since`, `@license`, `@author`, `@kind` and `@import`.',
      presets: ['recommended', 'all', 'logical'],
    },
    schema: [
      objectOf({
        allowedAuthors: textList('The only values that `@author` may have.'),
        allowedLicenses: {
          description: 'The values that `@license` may have in place of SPDX expressions, or `true` for any.',
          anyOf: [{ type: 'array', items: { type: 'string' } }, { type: 'boolean' }],
        },
        licensePattern: text('Finds the value in the text of `@license`: the first group, or else the whole match.'),
        numericOnlyVariation: flag('Whether `@variation` must be a whole number above 0.', false),
      }),
    ],
    messages: {
      missing: '`@{{tagName}}` has no value. Give it {{wording}}.',
      invalid: 'The value of `@{{tagName}}` must be {{wording}}.',
      badImport: 'TypeScript cannot read this `@{{tagName}}`. Write it like `@{{tagName}} { Name } from "module"`.',
    },
  },
  create(context, [{ allowedAuthors, allowedLicenses, licensePattern, numericOnlyVariation }]) {
    const { settings, report } = context;
    const licenseFinder = licensePattern === undefined ? /.*/ : patternOption('licensePattern', licensePattern);

    const anyLicense = allowedLicenses ? ANY_TEXT : LICENSE;
    const expectations = new Map([
      ['version', VERSION],
      ['since', VERSION],
      ['kind', KIND],
      ['author', allowedAuthors ? among(allowedAuthors) : ANY_TEXT],
      ['variation', numericOnlyVariation ? NUMBER : undefined],
      ['license', Array.isArray(allowedLicenses) ? among(allowedLicenses) : anyLicense],
    ]);

    /** Returns `undefined` if the pattern finds no value to check. */
    function licenseOf(tag: Tag): string | undefined {
      const { description, block, lineIndex } = tag;
      if (description.isEmpty) return '';
      const startsBelow = description.start > (block.lines[lineIndex]?.end ?? tag.end);
      licenseFinder.lastIndex = 0;
      const match = licenseFinder.exec((startsBelow ? '\n' : '') + description.trimmed);
      return (match?.[1] ?? match?.[0])?.trim();
    }

    function checkValue(tag: Tag, { accepts, wording }: Expectation): void {
      const { kind, tagName, description } = tag;
      const value = kind === 'license' ? licenseOf(tag) : description.trimmed;
      if (value === undefined || (value !== '' && accepts(value))) return;
      const data = { tagName, wording };
      if (value === '') {
        report({ at: tag.keyword, messageId: 'missing', data });
        return;
      }
      const index = description.text.indexOf(value);
      const at = fromTagLine(tag, index < 0 ? description : description.locate(index, value.length));
      report({ at, messageId: 'invalid', data });
    }

    return {
      block(block) {
        let isAllowed: Map<string, boolean> | undefined;
        for (const tag of block.tags) {
          const { kind, tagName } = tag;
          if (
            kind === 'import' &&
            settings.mode === 'typescript' &&
            !importClauseOf(tag) &&
            !(settings.matchesPeer && tag.description.isEmpty)
          ) {
            report({ at: tag, messageId: 'badImport', data: { tagName } });
          }
          const expectation = expectations.get(kind);
          if (!expectation) continue;
          isAllowed ??= new Map();
          if (!isAllowed.has(kind)) isAllowed.set(kind, tagNameUnlessBanned(context, block, kind) !== undefined);
          if (isAllowed.get(kind)) checkValue(tag, expectation);
        }
      },
    };
  },
});
