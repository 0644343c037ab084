import type { Edit } from '../support/span.js';
import { LINE_BREAK } from '../types/scanner.js';
import type { DocumentedFile } from './documented-file.js';

/** After these characters, adding or removing a line break never changes where a statement ends. */
const OPEN_ENDINGS = new Set('([{,;:=?|&*%^~<');
const CLOSING_STARTS = new Set(')]},;');

/**
 * Whether an edit adds the first line break between two tokens, or removes the last, in a place where that affects
 * automatic semicolon insertion. For example, `return` followed by a multiline comment returns nothing.
 */
export function changesLineBreakMeaning(file: DocumentedFile, edit: Edit): boolean {
  const { text } = file;
  if (LINE_BREAK.test(edit.text) === LINE_BREAK.test(text.slice(edit.start, edit.end))) return false;
  const run = file.runAt(edit.start);
  if (run && text.slice(run.start, edit.start).includes('\n')) return false;
  const before = endOfCodeBefore(file, edit.start);
  const after = startOfCodeAfter(file, edit.end);
  if (before === 0 || after === text.length) return false;
  if (LINE_BREAK.test(text.slice(before, edit.start)) || LINE_BREAK.test(text.slice(edit.end, after))) return false;
  if (OPEN_ENDINGS.has(text.charAt(before - 1)) || text.startsWith('=>', before - 2)) return false;
  return !CLOSING_STARTS.has(text.charAt(after));
}

function endOfCodeBefore(file: DocumentedFile, offset: number): number {
  const skipSpace = (from: number): number => {
    let at = from;
    while (/\s/.test(file.text.charAt(at - 1))) at--;
    return at;
  };
  const at = skipSpace(offset);
  return skipSpace(file.runAt(at)?.start ?? at);
}

function startOfCodeAfter(file: DocumentedFile, offset: number): number {
  let at = offset;
  while (/\s/.test(file.text.charAt(at))) at++;
  return file.runAt(at)?.codeStart ?? at;
}
