// The part of a tag that the rules on wording treat as its description.
import type { Tag } from '../../comments/model.js';
import { Prose } from '../../comments/prose.js';
import { NAMED_KINDS } from '../tags/tag-parts.js';

const SEPARATOR = /^-\s/;

/** A tag's text after its type, its declared name and the hyphen that sets it off. */
export function runningTextOf({ block, kind, name, description, end }: Tag): Prose {
  const start = name && !NAMED_KINDS.has(kind) ? name.written.start : description.start;
  const text = block.blanked.slice(start - block.start, end - block.start);
  return SEPARATOR.test(text) ? new Prose(text.slice(1), start + 1) : new Prose(text, start);
}
