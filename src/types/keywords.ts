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

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u;

export function isIdentifierName(text: string): boolean {
  return IDENTIFIER.test(text);
}
