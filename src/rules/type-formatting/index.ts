import { linePrefix } from '../../comments/edits.js';
import { replaceInBlock } from '../../comments/type-edits.js';
import { definitionsInFile } from '../../names/file-scopes.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import { flag, objectOf, oneOf, text } from '../../rule-factory/schema.js';
import { labelOf } from '../../rule-helpers/tags/tag-parts.js';
import { ifReadAlike } from '../../rule-helpers/type-style/safe-rewrites.js';
import { words } from '../../settings/tag-tables.js';
import { Printer } from '../../types/printer.js';
import { Formatter } from './format.js';

const QUOTES = ['double', 'single'];

const FORMATTED_BY_PEER = words('param property returns this throws type typedef yields');

export default createRule({
  name: 'type-formatting',
  meta: {
    docs: { description: 'Require one layout for types.', presets: ['all'] },
    fixable: 'code',
    schema: [
      objectOf({
        arrayBrackets: oneOf(['angle', 'square'], '`Array<T>` or `T[]`. Not applied in `closure` mode.', 'square'),
        arrowFunctionPostReturnMarkerSpacing: text('After `=>`.', ' '),
        arrowFunctionPreReturnMarkerSpacing: text('Before `=>`.', ' '),
        enableFixer: flag('Rewrite the type.', true),
        functionOrClassParameterSpacing: text('After the comma between parameters.', ' '),
        functionOrClassPostGenericSpacing: text('Between type parameters and parameters.', ''),
        functionOrClassPostReturnMarkerSpacing: text('After the `:` of a return type.', ' '),
        functionOrClassPreReturnMarkerSpacing: text('Before the `:` of a return type.', ''),
        functionOrClassTypeParameterSpacing: text('After the comma between type parameters.', ' '),
        genericAndTupleElementSpacing: text('After the comma between type arguments or tuple elements.', ' '),
        genericDot: flag('Write `A.<T>`.', false),
        keyValuePostColonSpacing: text('After the `:` of a field or a parameter.', ' '),
        keyValuePostKeySpacing: text('After its name.', ''),
        keyValuePostOptionalSpacing: text('After its `?`.', ''),
        keyValuePostVariadicSpacing: text('After its `...`.', ''),
        methodQuotes: oneOf(QUOTES, "The quotes of a method's name that has any.", 'double'),
        objectFieldIndent: text('One level of indentation, where fields have their own lines.', ''),
        objectFieldQuote: {
          description: 'The quotes of keys. With `null`, only keys that need them have any.',
          type: ['string', 'null'],
          enum: [...QUOTES, null],
        },
        objectFieldSeparator: oneOf(
          ['comma', 'comma-and-linebreak', 'linebreak', 'semicolon', 'semicolon-and-linebreak'],
          'What separates fields.',
          'comma',
        ),
        objectFieldSeparatorOptionalLinebreak: flag('With `…-and-linebreak`, accept an object on one line.', true),
        objectFieldSeparatorTrailingPunctuation: flag('Put the separator after the last field too.', false),
        objectTypeBracketSpacing: text("Inside an object type's braces.", ''),
        parameterDefaultValueSpacing: text("Around the `=` of a type parameter's default.", ' '),
        postMethodNameSpacing: text("After a method's name.", ''),
        postNewSpacing: text('After `new`.', ' '),
        separatorForSingleObjectField: flag('Put the separator after an only field.', false),
        stringQuotes: oneOf(QUOTES, 'The quotes of strings.', 'double'),
        trailingPunctuationMultilineOnly: flag('Put the last separator only in an object of several lines.', false),
        typeBracketSpacing: text("Inside the tag's own braces.", ''),
        unionSpacing: text('Around `|`.', ' '),
      }),
    ],
    messages: { format: 'The type of `{{label}}` is not formatted as the options require. Write `{{expected}}`.' },
  },
  peer: { parsesTypes: true },
  create({ file, settings, report }, [options]) {
    const format = { objectFieldQuote: null, ...options };
    return {
      type(type) {
        const { tag, tree, written } = type;
        if (!tree || !type.hasBraces || (settings.matchesPeer && !FORMATTED_BY_PEER.has(tag.tagName))) return;
        const { block } = tag;
        const convertsArrays =
          settings.mode !== 'closure' &&
          tag.kind !== 'augments' &&
          tag.kind !== 'implements' &&
          definitionsInFile(file, tag.section, 'Array').every((found) => 'symbol' in found && !found.symbol.isType);
        const formatter = new Formatter(
          type,
          format,
          ' '.repeat(linePrefix(block).length),
          convertsArrays,
          !settings.matchesPeer,
        );
        const padding = (start: number, end: number): string => {
          const own = block.blanked.slice(start - block.start, end - block.start);
          return /[\n/]/.test(own) ? own : format.typeBracketSpacing;
        };
        const { start, end } = type.locate(tree);
        const printed = new Printer(type, formatter.rewrite).print(tree);
        const whole = `{${padding(written.start + 1, start)}${printed}${padding(end, written.end - 1)}}`;
        const edit = replaceInBlock(block, written, whole);
        if (!edit) return;
        // A message takes one line, so it shows each line break as `\n`.
        const data = { label: labelOf(tag), expected: whole.replace(/\r?\n[ \t]*/g, String.raw`\n`) };
        report({
          at: fromTagLine(tag, written),
          messageId: 'format',
          data,
          fix: format.enableFixer && (() => ifReadAlike(file, type, edit)),
        });
      },
    };
  },
});
