import { isIdentifierName } from '../types/keywords.js';
import { endOfMatch } from '../types/scanner.js';

const PREFIX = /(?:module|external|event):/y;
const WORD = /"[^"]*"|'[^']*'|[\p{ID_Continue}$][\p{ID_Continue}$-]*/uy;
const PATH_WORD = /"[^"]*"|'[^']*'|[\p{ID_Continue}$@/-]+/uy;
const INDEXES = /(?:\[[^[\]\s]*\])*/y;

/** Whether the text is a JSDoc namepath, such as `a.b#c`, `rows[].id` or `module:a/b~c`. */
export function isNamepath(text: string): boolean {
  let word = WORD;
  for (let at = 0; ; at++) {
    const afterPrefix = endOfMatch(PREFIX, text, at);
    if (afterPrefix > 0) [at, word] = [afterPrefix, PATH_WORD];
    at = endOfMatch(word, text, at);
    if (at < 0) return false;
    at = endOfMatch(INDEXES, text, at);
    if (at === text.length) return true;
    if (!'.#~'.includes(text.charAt(at))) return false;
  }
}

/** Turns a namepath into an identifier: `CellVisitor` for `Cell~visitor`, and `Name` for `module:a/b~Name`. */
export function namepathToIdentifier(namepath: string): string | undefined {
  const [head = '', ...rest] = namepath.replace(/^module:[^~#]*[~#.]/, '').split(/[~#.]/);
  const name = head + rest.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join('');
  return isIdentifierName(name) ? name : undefined;
}
