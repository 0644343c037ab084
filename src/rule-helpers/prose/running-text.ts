// What the rules on wording take for a description, and where they report it.
import type { Tag } from '../../comments/model.js';
import { Prose } from '../../comments/prose.js';

const DECLARING_KINDS = new Set(['param', 'property', 'template']);
const SEPARATOR = /^-\s/;

/** A tag's text behind its type, its declared name and the hyphen that sets it off. */
export function runningTextOf({ block, kind, name, description, end }: Tag): Prose {
  const start = name && !DECLARING_KINDS.has(kind) ? name.written.start : description.start;
  const text = block.blanked.slice(start - block.start, end - block.start);
  return SEPARATOR.test(text) ? new Prose(text.slice(1), start + 1) : new Prose(text, start);
}
