// Writes the types of tags as TypeScript code.
import type { Tag } from '../../comments/model.js';
import type { Notation } from '../../semantics/signatures/object-literal.js';
import { intersectionOf } from '../../semantics/type-text.js';
import type { Conversion } from './conversion.js';
import { formatBody } from './positions.js';
import { commentFor, descriptionLines, withoutHyphen } from './section-text.js';

/**
 * What `write` makes of some tags, or `undefined` if one of their types has no translation. With `isMultiline`, each
 * nested key gets its own line and comment.
 */
export function inCode<Result>(
  conversion: Conversion,
  write: (notation: Notation) => Result,
  isMultiline = false,
): Result | undefined {
  const problemCount = conversion.problems.length;
  const result = write({
    type(type, keys) {
      const text = conversion.translate(type, keys) ?? 'any';
      // The tags are about to go, and their types must not be lost with them.
      return keys && !keys.place ? intersectionOf([text, keys.text]) : text;
    },
    object(members, entries) {
      if (!isMultiline) return `{ ${members.join('; ')} }`;
      const lines = members.map((member, index) => `${commentOnMember(entries[index]?.tag)}${member};`);
      return formatBody('', lines, conversion.translator.indentStep).trimStart();
    },
  });
  return conversion.problems.length === problemCount ? result : undefined;
}

function commentOnMember(tag: Tag | undefined): string {
  const defaultValue = tag?.name?.defaultValue;
  const prose = tag ? descriptionLines(tag).map(withoutHyphen) : [];
  return commentFor([...prose, ...(defaultValue ? [`@default ${defaultValue.text}`] : [])]);
}
