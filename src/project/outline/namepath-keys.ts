// The words in which the namepaths of a file's declarations may end: the `C` of `a.b.C`, and the `b` of `module:a/b`.

export const OWNER_TAG =
  /@(?:module|exports|namespace|member[oO]f|alias|name)\b|@(?:class|constructor)[ \t]+[\w$]+[.~:]/;
const TYPE = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const NAMING_TAG = new RegExp(
  String.raw`@(?:alias|class|const(?:ant|ructor)?|exports|func(?:tion)?|me(?:mber|thod)|module|name(?:space)?|prop(?:erty)?|var)\b[\s*]*(?:${TYPE}[\s*]*)?[^\s*@=]+`,
  'g',
);
/** A comment without a name of its own takes that of the code below. A member such as `a: 1` is not at the top level. */
const CODE_BELOW =
  /\*\/\s*(?:(?:\/\/|@).*\r?\n\s*){0,20}(?!this\b)(?:(?:(?:export|default|async|class|function|const|let|var)[\s*]+|module\.exports\s*=\s*(?=[acf]))+[^\s=;(){,]*|[^\s=;(){:/]+(?=\s*[=;]))/g;
const LAST_WORD = /(?<![\w$\u0080-\uffff])[\w$\u0080-\uffff]+(?=[^\w$\u0080-\uffff\0]*\0)/g;

/** `aliases` are the names of its typedefs and callbacks. Returns `undefined` if the file has no namepaths. */
export function namepathEndsIn(text: string, aliases: readonly string[]): string[] | undefined {
  // A typedef with a plain name has no other namepath, unless a tag gives it one.
  if (!aliases.some((name) => /[.~#:]/.test(name)) && !OWNER_TAG.test(text)) return undefined;
  const [inTags = '', inCode = ''] = [text.match(NAMING_TAG)?.join('\0'), text.match(CODE_BELOW)?.join('\0')];
  return `${inTags}\0${inCode}\0`.match(LAST_WORD) ?? [];
}

export function lastWordOf(namepath: string): string {
  return `${namepath}\0`.match(LAST_WORD)?.[0] ?? '';
}
