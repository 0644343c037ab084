import { words } from '../settings/tag-tables.js';

/** Names that are part of TypeScript's type grammar, and so need no declaration. */
export const TYPE_KEYWORDS: ReadonlySet<string> = new Set([
  'any',
  'bigint',
  'boolean',
  'false',
  'never',
  'null',
  'number',
  'object',
  'string',
  'symbol',
  'this',
  'true',
  'undefined',
  'unknown',
  'void',
]);

/** The built-in types that have a usual spelling. */
export const NATIVE_TYPES = words(
  'undefined null boolean number bigint string symbol object Array Function Date RegExp',
);

/** Words that cannot name a parameter, not even in a declaration file. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false finally for function
  if import in instanceof new null return super switch throw true try typeof var void while with`.split(/\s+/),
);

/** Words that cannot name a variable or an import in a module. */
export const RESERVED_NAMES: readonly string[] = [
  ...RESERVED_WORDS,
  ...'arguments await eval implements interface let package private protected public static this yield'.split(' '),
];

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u;
const WORD = /[\p{ID_Continue}$]+/gu;

export function isIdentifierName(text: string): boolean {
  return IDENTIFIER.test(text);
}

/** The words of a text that may be names. */
export function wordsIn(text: string): ReadonlySet<string> {
  return new Set(text.match(WORD));
}
