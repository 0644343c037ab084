// Some directives apply to lines rather than to nodes, so adding or removing a line break changes what they cover.
import { countLineBreaks, type Edit, type Span } from '../support/span.js';
import { appliesToNextLine } from './directives.js';
import { type DocumentedFile, oncePerFile } from './documented-file.js';

const SAME_LINE = /^\s*[\w-]+-disable-line\b/;
/** The number of lines in `c8 ignore next 3`. */
const LINE_COUNT = /ignore next (\d+)/;

interface Coverage extends Span {
  /** Whether lines may be added right above the covered text. */
  readonly isSameLine: boolean;
}

const coveredTextOf = oncePerFile(({ sourceCode }): Coverage[] =>
  sourceCode.getAllComments().flatMap((comment): Coverage[] => {
    const { value, range, loc } = comment;
    const isSameLine = SAME_LINE.test(value);
    if (!isSameLine && !appliesToNextLine(comment)) return [];
    const count = isSameLine ? 0 : Number(LINE_COUNT.exec(value)?.[1] ?? 1);
    const line = Math.min(loc.end.line + count, sourceCode.lines.length);
    const text = sourceCode.lines[line - 1] ?? '';
    const lineStart = sourceCode.getIndexFromLoc({ line, column: 0 });
    const start = isSameLine ? lineStart + text.search(/\S/) : range[1];
    return [{ start, end: lineStart + text.trimEnd().length, isSameLine }];
  }),
);

/** Whether the edit would move text into or out of the lines that a directive covers. */
export function changesDirectiveLines(file: DocumentedFile, edit: Edit): boolean {
  if (countLineBreaks(edit.text) === countLineBreaks(file.text, edit.start, edit.end)) return false;
  return coveredTextOf(file).some(({ start, end, isSameLine }) => {
    // An edit that reaches back over the directive takes it along.
    const isAbove = isSameLine ? edit.end <= start : edit.start < start;
    return !isAbove && edit.start < end;
  });
}
