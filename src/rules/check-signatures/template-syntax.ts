// Reports a `@template` that is written as in TypeScript code. The compiler reads everything after the name as a
// description.
import { isSingleLine, onNewLines } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import { TagType } from '../../comments/tag-type.js';
import { hasOnlyKnownNames } from '../../rule-factory/readable-tags.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, replace } from '../../support/span.js';
import { isIdentifierName, TYPE_KEYWORDS } from '../../types/keywords.js';
import { leadingTypeLength } from '../../types/parse-type.js';

export const TEMPLATE_MESSAGES = {
  templateAsInCode: 'TypeScript ignores a constraint or default after the name in a `@template`. Write `{{meant}}`.',
  templateInBraces:
    'TypeScript reads the braces of a `@template` as a constraint, so `{{name}}` is not declared. Write `{{name}}` without braces.',
  rewriteTemplate: 'Write `{{meant}}`.',
};
type Context = RuleContext<keyof typeof TEMPLATE_MESSAGES>;

interface Clause {
  readonly type: string;
  readonly length: number;
}

const CLAUSE = /^[ \t]*(extends[ \t]+|=[ \t]*)/;
const END_OF_DECLARATION = /^(?:[ \t\r]*$|[ \t]+-)/;

export function checkTemplateSyntax(context: Context, tag: Tag): void {
  const { type, name, description } = tag;
  if (!type) checkClauses(context, tag);
  else if (!name && description.isEmpty && isIdentifierName(type.text) && !TYPE_KEYWORDS.has(type.text)) {
    const fix = (): Edit => replace(type.written, type.text);
    context.report({ at: type.written, messageId: 'templateInBraces', data: { name: type.text }, fix });
  }
}

function checkClauses({ file, report }: Context, tag: Tag): void {
  const { block, templateParameters, tagName } = tag;
  const last = templateParameters.at(-1);
  if (!last || last.defaultType || last.end === tag.end) return;
  const line = block.blanked.slice(last.end - block.start, tag.end - block.start).split('\n', 1)[0] ?? '';
  const constraint = readClause(line, 'extends');
  const fallback = readClause(line.slice(constraint.length), '=');
  const length = constraint.length + fallback.length;
  const rest = line.slice(length);
  const comma = /^[ \t]*,[ \t]*(?=[A-Z])/.exec(rest)?.[0] ?? '';
  if (length === 0 || startsProse(constraint.type || fallback.type)) return;

  const isWhole = comma !== '' || END_OF_DECLARATION.test(rest);
  const isKnown = ({ type: text, length: end }: Clause, offset: number): boolean =>
    text === '' ||
    hasOnlyKnownNames(file, new TagType(tag, { text, start: offset + end - text.length, end: offset + end }));
  const isCertain = isWhole && isKnown(constraint, last.end) && isKnown(fallback, last.end + constraint.length);
  const declared = block.source.slice(last.start, last.end);
  const meant =
    (constraint.type && `{${constraint.type}} `) + (fallback.type ? `[${declared}=${fallback.type}]` : declared);
  // A constraint applies only to the first name in a tag, so each name gets its own tag.
  const nextTag = isSingleLine(block) ? ` @${tagName} ` : `${onNewLines(block, [`@${tagName}`])} `;
  const previous = templateParameters.at(-2);
  const at = { start: last.start, end: last.end + length };
  const fix = (): Edit =>
    replace(
      { start: previous?.end ?? at.start, end: at.end + comma.length },
      (previous ? nextTag : '') + meant + (comma && nextTag),
    );
  report({ at, messageId: 'templateAsInCode', data: { meant }, fix, isCertain, suggestion: 'rewriteTemplate' });
}

function readClause(text: string, word: 'extends' | '='): Clause {
  const [opening = '', written = ''] = CLAUSE.exec(text) ?? [];
  // The type parser would read the `=` of a default as the suffix of an optional type.
  const candidate = text.slice(opening.length);
  const read = written.startsWith(word) ? candidate.slice(0, leadingTypeLength(candidate)) : '';
  const type = (read.endsWith('=') ? read.slice(0, -1) : read).trimEnd();
  return { type, length: type === '' ? 0 : opening.length + type.length };
}

/** Whether the word starts a description, as "the" does in "extends the base class". */
function startsProse(type: string): boolean {
  return /^[a-z]+$/.test(type) && !TYPE_KEYWORDS.has(type);
}
