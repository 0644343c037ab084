import { endOfMatch, type Scanner } from './scanner.js';
import type { EntityName } from './tree.js';

const NAMEPATH_PREFIXES = new Set(['module', 'external', 'event']);
const PREFIXED_PATH = /:(?:[\p{ID_Continue}$@/~#:-]|\.(?!<)|"[^"\n]*"|'[^'\n]*')+/uy;
const RELATIVE_PATH = /(?:\.\.?\/)+[\w$/-]+(?:\.[\w$]+)*/y;

/** `a.b.c`, or a JSDoc namepath: `a~b#c`, `a."b"`, `module:a/b~c`. */
export function parseEntityName(scanner: Scanner): EntityName {
  if (startsRelativePath(scanner)) return parseRelativePath(scanner);
  const head = scanner.expectWord();
  let last = head;
  let isNamepath = false;
  for (;;) {
    const pathEnd = NAMEPATH_PREFIXES.has(last.text) ? endOfMatch(PREFIXED_PATH, scanner.text, last.end) : -1;
    if (pathEnd > 0) {
      isNamepath = true;
      scanner.moveTo(pathEnd);
      break;
    }
    const isDot = scanner.is('.');
    if (isDot ? scanner.isNext('<') : !startsInnerName(scanner)) break;
    scanner.next();
    isNamepath ||= !isDot || scanner.isKind('string');
    last = scanner.isKind('string') ? scanner.next() : scanner.expectWord();
  }
  if (isNamepath) scanner.noteForeign('namepath', head.start);
  const { start, end, text } = scanner.since(head.start);
  return { start, end, text, head: head.text, isNamepath };
}

/** Closure names the export of another file as `./file.Name`. */
export function startsRelativePath({ text, start }: Scanner): boolean {
  return text[start] === '.' && endOfMatch(RELATIVE_PATH, text, start) > 0;
}

function parseRelativePath(scanner: Scanner): EntityName {
  const { start } = scanner;
  scanner.moveTo(endOfMatch(RELATIVE_PATH, scanner.text, start));
  scanner.noteForeign('namepath', start);
  const name = scanner.since(start);
  return { ...name, head: name.text, isNamepath: true };
}

function startsInnerName(scanner: Scanner): boolean {
  return scanner.start === scanner.previousEnd && (scanner.is('~') || scanner.is('#') || scanner.is('/'));
}
