// With `settings.matchesPeer`, a rule that eslint-plugin-jsdoc has too stays silent where the two read a comment
// differently. The model is the same with and without the setting, so that every fix keeps its promises.
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block, Tag } from '../comments/model.js';
import { isTypeReadByPeer, partsMisreadByPeer } from '../comments/peer-reading.js';
import { indexAt, type Span } from '../support/span.js';
import type { PeerLimits, Report } from './rule-definition.js';

/** Whether a rule has to keep silent about a problem at this place. */
export function isBeyondPeer(limits: PeerLimits, file: DocumentedFile, at: Report<string>['at']): boolean {
  const offset = 'range' in at ? at.range[0] : at.start;
  const block = file.allBlocks[indexAt(file.allBlocks, offset, ({ start }) => start)];
  // An empty span at the start of the file is a report about the file or the config.
  const isAboutFile = 'end' in at && at.end === 0;
  return !!block && !isAboutFile && contains(block, offset) && !isReadAlike(limits, file, block, offset);
}

function isReadAlike(limits: PeerLimits, file: DocumentedFile, block: Block, offset: number): boolean {
  if (block.sections.length > 1 && (limits.mixesSections ?? limits.comparesTags)) return false;
  const tag = block.tags[indexAt(block.tags, offset, ({ start }) => start)];
  const isInTag = tag !== undefined && contains(tag, offset);
  if (isInTag && tag.type && limits.parsesTypes && !isTypeReadByPeer(file, tag.type)) return false;
  const isSkippedAlias = ({ kind, tagName }: Tag): boolean =>
    limits.skipsAliasesOf?.includes(kind) === true && tagName !== (file.settings.tags.nameToWrite(kind) ?? kind);
  const parts = [...partsMisreadByPeer(file, block), ...block.tags.filter(isSkippedAlias)];
  if (!isInTag || limits.comparesTags) return parts.length === 0;
  return parts.every((part) => !contains(part, offset) || (part === tag && tag.unclosed && limits.reportsUnclosed));
}

function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}
