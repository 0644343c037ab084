import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { removeBlock, removeTag } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import type { TagType } from '../../comments/tag-type.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { flag, objectOf, textList } from '../../rule-factory/schema.js';
import { type Edit, remove, replace } from '../../support/span.js';
import { type Assertion, assertionOf, redundancyOf, typeServicesOf } from './type-assertions.js';

/** Between these tokens, no expression but a sequence needs parentheses. */
const TOKENS_BEFORE_EXPRESSION = new Set(['=', '(', '[', ',', ':', 'return']);
const TOKENS_AFTER_EXPRESSION = new Set([';', ')', ']', '}', ',']);

export default createRule({
  name: 'no-unnecessary-type-assertion',
  meta: {
    docs: {
      description: 'Disallow a `@type` that says no more than TypeScript infers.',
      presets: [],
    },
    fixable: 'code',
    schema: [
      objectOf({
        checkLiteralConstAssertions: flag(
          'Whether to report `const` casts of a literal that initializes a constant.',
          false,
        ),
        enableFixer: flag('Whether to fix.', true),
        fixTypeChangingCasts: flag(
          'Whether to fix a tag that is broader than the inferred type too, which narrows that type.',
          true,
        ),
        preferConstToLiteralTuples: flag(
          'Whether to ask for `const` in place of a tuple type that repeats an array of literals.',
          false,
        ),
        treatAnyAsRedundant: flag('Whether to report `any`.', false),
        typesToIgnore: textList('Types, as written, that are never reported.', []),
      }),
    ],
    messages: {
      noTypeInformation:
        "This rule needs type information. Use typescript-eslint's parser with `parserOptions.projectService`, and `allowJs` in the tsconfig.",
      preferConst: 'The tuple type `{{type}}` only repeats the array literal. Write `const` instead.',
      redundant: '`{{type}}` adds nothing to the type that TypeScript infers here. Remove the `@type`.',
    },
  },
  create({ file, report }, [options]) {
    const services = typeServicesOf(file);
    if (!services) {
      const tag = file.blocks.flatMap(({ tags }) => tags).find(({ kind }) => kind === 'type');
      return { done: () => tag && report({ at: tag.keyword, messageId: 'noTypeInformation' }) };
    }
    return {
      type(type) {
        const { tag, text } = type;
        if (
          tag.kind !== 'type' ||
          tag.section.kind !== 'main' ||
          file.isTypeScript ||
          options.typesToIgnore.includes(text)
        )
          return;
        const assertion = assertionOf(file, tag.block);
        if (!assertion) return;
        if (options.preferConstToLiteralTuples && repeatsLiterals(type, assertion.expression)) {
          // `const` is a type only in a cast.
          const isFixable = options.enableFixer && !assertion.declarator;
          return report({
            at: type,
            messageId: 'preferConst',
            data: { type: text },
            fix: isFixable && (() => replace(type, 'const')),
          });
        }
        const isNeedlessConst = options.checkLiteralConstAssertions && initializesConstant(assertion.expression);
        const redundancy = text === 'const' ? isNeedlessConst && 'same' : redundancyOf(file, services, assertion);
        if (!redundancy || (redundancy === 'any' && !(options.treatAnyAsRedundant && text === 'any'))) return;
        const isFixable = options.enableFixer && (redundancy === 'same' || options.fixTypeChangingCasts);
        report({
          at: type,
          messageId: 'redundant',
          data: { type: text },
          fix: isFixable && (() => removeAssertion(file, tag, assertion)),
        });
      },
    };
  },
});

function repeatsLiterals({ tree }: TagType, expression: TSESTree.Expression): boolean {
  if (
    tree?.kind !== 'tuple' ||
    expression.type !== 'ArrayExpression' ||
    tree.elements.length !== expression.elements.length
  )
    return false;
  const isLiteral = tree.elements.every(
    ({ type }) => type?.kind === 'literal' || (type?.kind === 'reference' && /^(?:true|false)$/.test(type.name.text)),
  );
  return tree.elements.length > 0 && isLiteral && expression.elements.every((element) => element?.type === 'Literal');
}

function initializesConstant({ type, parent }: TSESTree.Expression): boolean {
  return type === 'Literal' && parent.type === 'VariableDeclarator' && parent.parent.kind === 'const';
}

function removeAssertion(
  { sourceCode, text }: DocumentedFile,
  tag: Tag,
  { expression, declarator }: Assertion,
): Edit | Edit[] | undefined {
  const { block, description } = tag;
  if (!description.isEmpty) return tag.index === 0 ? remove({ start: tag.start, end: description.start }) : undefined;
  if (block.tags.length > 1 || !block.description.isEmpty) return removeTag(tag);
  if (declarator) return removeBlock(block);
  const [start, end] = expression.range;
  const [before] = sourceCode.getTokensBefore(expression, 2);
  const [, after] = sourceCode.getTokensAfter(expression, 2);
  const isWhole = TOKENS_BEFORE_EXPRESSION.has(before?.value ?? '') && TOKENS_AFTER_EXPRESSION.has(after?.value ?? '');
  const isTight = start === block.codeStart + 1 && text[end] === ')' && !/\w/.test(text.charAt(block.start - 1));
  if (!isWhole || !isTight || expression.type === 'SequenceExpression') return removeBlock(block);
  return [remove({ start: block.start, end: start }), remove({ start: end, end: end + 1 })];
}
