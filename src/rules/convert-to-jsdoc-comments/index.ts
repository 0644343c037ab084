import type { TSESTree } from '@typescript-eslint/utils';
import { startWithDecorators } from '../../comments/attachment.js';
import { DIRECTIVE_PREFIXES, isDirective, startAboveDirectives } from '../../comments/directives.js';
import { formatBlock } from '../../comments/edits.js';
import { combineListeners, FUNCTION_CONTEXTS } from '../../rule-factory/contexts.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { selectorOption } from '../../rule-factory/options.js';
import {
  DEFAULT,
  entryList,
  flag,
  objectOf,
  oneOf,
  text,
  textList,
  type WithDefault,
} from '../../rule-factory/schema.js';
import { takesTypesFromComments } from '../../semantics/compiled-files.js';
import { indentAt } from '../../support/indentation.js';
import { type Edit, insertAt, remove, replace } from '../../support/span.js';
import { plainCommentAfter, plainCommentsBefore, textLinesOf } from './plain-comments.js';

/** Comments whose first character matters, such as `/// …`, `//! …` and `//#region`. */
const MARKED = /^(?:[/!]|\s*#)/;
/** A tag with a type, or an `@` without a name, which is a syntax error in a doc comment. */
const READ_TAG = /(?:^|\s)@(?:\w+\s*\{(?!@)|$)/;

const contexts = (description: string, fallback: readonly string[]): WithDefault<readonly string[]> => ({
  ...entryList(description, { context: text('A selector.'), inlineCommentBlock: flag('Write the block on one line.') }),
  [DEFAULT]: fallback,
});

export default createRule({
  name: 'convert-to-jsdoc-comments',
  meta: {
    docs: { description: 'Turn the plain comments of declarations into doc comments.', presets: ['all'] },
    fixable: 'code',
    schema: [
      objectOf({
        allowedPrefixes: textList('Skip comments that start with one of these. A final space is any white space.', [
          ...DIRECTIVE_PREFIXES,
          '@license',
          '@license-end',
          'global ',
          'globals ',
          'exported ',
        ]),
        contexts: contexts('The nodes whose preceding comment is converted.', FUNCTION_CONTEXTS),
        contextsAfter: contexts('The nodes whose trailing comment is converted, and moved before them.', []),
        contextsBeforeAndAfter: contexts('The nodes for which both are converted.', [
          'VariableDeclarator',
          'TSPropertySignature',
          'PropertyDefinition',
        ]),
        enableFixer: flag('Convert the comment.', true),
        enforceJsdocLineStyle: oneOf(['multi', 'single'], 'The form that a comment of one line takes.', 'multi'),
        lineOrBlockStyle: oneOf(['block', 'line', 'both'], 'Which comments to convert.', 'both'),
      }),
    ],
    messages: { plain: 'Editors and `.d.ts` files show only JSDoc comments. Write this comment as `/** … */`.' },
  },
  create({ file, settings, report }, [options]) {
    const seen = new Set<TSESTree.Node>();

    function isConvertible({ type, value }: TSESTree.Comment): boolean {
      const words = `${value.trim().replace(/\s/g, ' ')} `;
      if (options.lineOrBlockStyle !== 'both' && options.lineOrBlockStyle !== type.toLowerCase()) return false;
      if (isDirective({ value }) || MARKED.test(value)) return false;
      return !options.allowedPrefixes.some((prefix) => words.startsWith(prefix));
    }

    function convert(anchor: TSESTree.Node, comments: TSESTree.Comment[], isInline: boolean): void {
      const [first, last] = [comments[0], comments.at(-1)];
      if (!first || !last || seen.has(anchor) || !comments.every(isConvertible)) return;
      seen.add(anchor);
      const fix = (): Edit[] | undefined => {
        const start = startWithDecorators(anchor);
        const lines = textLinesOf(comments);
        if (lines.some((line) => line.includes('*/'))) return undefined;
        // The type may have been disabled on purpose. no-ignored-types knows when it is safe to turn on.
        if (takesTypesFromComments(file) && lines.some((line) => READ_TAG.test(line))) return undefined;
        const indent = indentAt(file.text, start);
        const isSingle = lines.length === 1 && (isInline || options.enforceJsdocLineStyle === 'single');
        const block = isSingle ? `/** ${lines.join('')} */` : formatBlock(lines, indent);
        const end = last.range[1];
        if (end <= start) return [replace({ start: first.range[0], end }, block)];
        // A doc comment further up would be hidden by the new one.
        const above = file.getLeadingBlocks(anchor).length === 0 ? startAboveDirectives(file, start) : undefined;
        if (above === undefined) return undefined;
        return [
          insertAt(above, block + (settings.maxLines > 0 ? `\n${indent}` : ' ')),
          remove({ start: first.range[0], end }),
        ];
      };
      report({
        at: { start: first.range[0], end: last.range[1] },
        messageId: 'plain',
        fix: options.enableFixer && fix,
      });
    }

    const listeners = (['contexts', 'contextsAfter', 'contextsBeforeAndAfter'] as const).flatMap((key) =>
      options[key].map((entry) => {
        const { context = '', inlineCommentBlock = false } = typeof entry === 'string' ? { context: entry } : entry;
        const check = (node: TSESTree.Node): void => {
          const isOnlyVariable = node.parent?.type === 'VariableDeclaration' && node.parent.declarations.length === 1;
          const inner = file.getCommentAnchor(isOnlyVariable ? (node.parent as TSESTree.Node) : node);
          const anchor = inner.parent?.type === 'ExportNamedDeclaration' ? inner.parent : inner;
          if (key !== 'contextsAfter') convert(anchor, plainCommentsBefore(file, anchor), inlineCommentBlock);
          // A comment after several variables may be about all of them.
          const isShared = node.parent?.type === 'VariableDeclaration' && !isOnlyVariable;
          const trailing = key !== 'contexts' && !isShared && !file.blockOf(anchor) && plainCommentAfter(file, node);
          if (trailing) convert(anchor, [trailing], inlineCommentBlock);
        };
        return context === '' ? {} : { [selectorOption(key, context)]: check };
      }),
    );
    return { nodes: combineListeners(...listeners) };
  },
});
