// The compilers skip a line's leading asterisk only at some points of a tag, and at others a line break ends the type.
// All three agree. test/comments/line-breaks.test.js holds the table below against them.
import type { Span } from '../support/span.js';
import { parseType } from '../types/parse-type.js';
import { importClauseOf } from './import-tags.js';
import { endOfTypeAndName } from './line-roles.js';
import type { Tag } from './model.js';

/** How many leading asterisks the compilers skip at each point. With -1, they accept no line break there. */
export const SKIPPED_ASTERISKS = {
  /** Between the tag's name, its type and the name that it declares. */
  betweenParts: Infinity,
  inType: 1,
  afterOpeningBrace: 0,
  /** Between `T=` and the closing brace. */
  beforeClosingBrace: 0,
  /** Before the `<T>`, `[]`, `extends` or `is` that continues a type. */
  beforeSuffix: -1,
  /** In `[name=default]`, and before a name in `@template` that follows a constraint or a comma. */
  inName: 0,
  beforeImportPath: 0,
};

export type BreakPoint = keyof typeof SKIPPED_ASTERISKS;

/** White space with a line break in it, between two tokens of a tag. It includes any line comments. */
export interface Gap extends Span {
  readonly point: BreakPoint;
}

/** Strings and template literals are matched too, so that what is in them is skipped. */
const LITERAL_OR_GAP = /"[^"\n]*"|'[^'\n]*'|`[^`]*`|(?:\s|\/\/[^\n]*)+/g;
const SUFFIX = /^(?:[<[]|(?:extends|is)\b)/;

/** The gaps at which the compilers stop reading the tag. */
export function fatalGapsOf(tag: Tag): Gap[] {
  const { block } = tag;
  const end = (tag.kind === 'import' ? importClauseOf(tag)?.end : undefined) ?? endOfTypeAndName(tag);
  if (end <= (block.lines[tag.lineIndex]?.end ?? end)) return [];
  const gaps: Gap[] = [];
  const head = block.blanked.slice(tag.start - block.start, end - block.start);
  for (const { 0: text, index } of head.matchAll(LITERAL_OR_GAP)) {
    if (!text.includes('\n') || text.startsWith('`')) continue;
    const span = { start: tag.start + index, end: tag.start + index + text.length };
    const point = pointOf(tag, span);
    const asterisks = block.source.slice(span.start, span.end).match(/\n[ \t]*\*/g)?.length ?? 0;
    if (asterisks > SKIPPED_ASTERISKS[point]) gaps.push({ ...span, point });
  }
  return gaps;
}

function pointOf(tag: Tag, gap: Span): BreakPoint {
  const { type, name, kind, block, keyword, templateParameters } = tag;
  const isWithin = (span: Span | undefined): boolean => !!span && span.start < gap.start && gap.end < span.end;
  if (gap.start === keyword.end) return 'betweenParts';
  if (kind === 'import') return gap.end + 1 === importClauseOf(tag)?.specifier.start ? 'beforeImportPath' : 'inType';
  if (type && isWithin(type.written)) {
    if (gap.start === type.written.start + 1 && type.hasBraces) return type.text ? 'afterOpeningBrace' : 'inType';
    const isLast = gap.end === type.written.end - 1;
    if (isLast && block.source[gap.start - 1] === '=') return 'beforeClosingBrace';
    return cutsOffSuffix(tag, gap) ? 'beforeSuffix' : 'inType';
  }
  if (kind !== 'template') return isWithin(name?.written) ? 'inName' : 'betweenParts';
  if (
    templateParameters.some(
      ({ defaultType }) => defaultType && defaultType.start < gap.start && gap.start <= defaultType.end,
    )
  )
    return 'inType';
  return block.source[gap.end] === ',' ? 'betweenParts' : 'inName';
}

/** In an object type, the same tokens may start the next member. The type then parses as it is. */
function cutsOffSuffix({ type }: Tag, gap: Span): boolean {
  if (!type || type.tree || !SUFFIX.test(type.text.slice(gap.end - type.start))) return false;
  return (
    parseType(`${type.text.slice(0, gap.start - type.start)} ${type.text.slice(gap.end - type.start)}`).tree !==
    undefined
  );
}
