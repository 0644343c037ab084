// Where eslint-plugin-jsdoc reads a comment differently from the compiler, and so from our model.
import { FREE_TEXT_KINDS } from '../settings/tag-tables.js';
import type { Span } from '../support/span.js';
import { libraryParses } from '../types/dialects.js';
import { type DocumentedFile, oncePerKey } from './documented-file.js';
import { startsLine } from './edits.js';
import type { Block, Tag } from './model.js';
import type { TagType } from './tag-type.js';

/** The tags whose first word the peer does not take for a name. */
const NAMELESS_TAGS =
  /^(?:access|author|default|defaultvalue|description|example|exception|file|fileoverview|kind|license|overview|returns?|since|summary|throws|version|variation)$/;
const QUOTED_BRACE = /"[^"{}\n]*[{}][^"{}\n]*"|'[^'{}\n]*[{}][^'{}\n]*'/;

/** The parts of a block that the peer does not see, or divides differently. */
export const partsMisreadByPeer = oncePerKey((_, block: Block): Span[] => {
  // It skips a block without white space after the `/**`, and all tags after a fence that is not closed.
  if (/\S/.test(block.source.charAt(block.start + 3)) || block.blanked.split('```').length % 2 === 0) return [block];
  return block.tags.flatMap((tag): Span[] => {
    if (!startsLine(tag)) return [{ start: (block.tags[tag.index - 1] ?? block.description).start, end: tag.end }];
    return hasPlainHead(tag) ? [] : [tag];
  });
});

/** Whether a space, the type in braces and the name follow the tag name on its line, in that order. */
function hasPlainHead({ block, keyword, kind, type, name, description, unclosed }: Tag): boolean {
  const followsOnLine = (before: Span, after: Span): boolean =>
    before.end <= after.start && !block.source.slice(before.end, after.start).includes('\n');
  // The peer takes the link in `@returns {@link A}` for a type.
  if (!type && !name && description.text.startsWith('{@') && !FREE_TEXT_KINDS.has(kind)) return false;
  if (unclosed || type?.written.start === keyword.end) return false;
  if (type && (!type.hasBraces || !followsOnLine(keyword, type.written) || QUOTED_BRACE.test(type.text))) return false;
  return !name || (followsOnLine(type?.written ?? keyword, name.written) && block.source[name.written.start] !== '`');
}

/** Whether the peer finds a name in the tag. It takes the first word of most tags for one. */
export function hasNameForPeer({ tagName, name, description }: Tag): boolean {
  if (NAMELESS_TAGS.test(tagName) || (tagName === 'see' && /\{@link\s/.test(description.text))) return false;
  return name !== undefined || !description.isEmpty;
}

/** The part of the tag's description that the peer takes for one too. */
export function descriptionForPeer(tag: Tag): string {
  const { text } = tag.description;
  return hasNameForPeer(tag) && !tag.name ? text.replace(/^\S*\s*/, '') : text;
}

/** Whether the peer takes the last word of the block for a tag's name or type, and so not for text. */
export function endsInNameForPeer({ tags }: Block): boolean {
  const last = tags.at(-1);
  return last !== undefined && descriptionForPeer(last) === '';
}

/** Whether the peer's grammar for the mode accepts the type. Its rules on types skip any other. */
export function isTypeReadByPeer({ settings: { mode } }: DocumentedFile, { text, parsed }: TagType): boolean {
  // That grammar's parser hangs on nested template literals.
  if (parsed.error?.isLimit || text.includes('${'))
    return !parsed.error && (mode === 'typescript' || mode === 'permissive');
  return libraryParses(text, mode);
}
