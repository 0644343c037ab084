// Writes the comments of sections that become declarations of their own: typedefs, callbacks and overloads.
import { formatCompactBlock, linesOf } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import { type TextSpan, textSpan } from '../../support/span.js';
import type { Conversion } from './conversion.js';

/** Tags that the declaration replaces. Only their descriptions are kept. */
const REPLACED_KINDS = new Set(['typedef', 'callback', 'overload', 'type', 'augments', 'this']);
const NAMED_KINDS = new Set(['param', 'template', 'returns']);

/** Removes a section from its block, and returns a JSDoc comment with its descriptions and remaining tags. */
export function takeSection(conversion: Conversion, section: Section, { movesProperties = false } = {}): string {
  const { block } = section;
  const prose: string[] = [];
  const tagLines: string[] = [];
  if (!block.mainSection && section === block.sections[0] && !block.description.isEmpty) {
    prose.push(...linesOf(block, block.description));
    conversion.dropsDescription = true;
  }
  for (const tag of section.tags) {
    conversion.removeTag(tag);
    if (REPLACED_KINDS.has(tag.kind) || tag.kind === 'description') prose.push(...proseOf(tag).map(withoutHyphen));
    else if (movesProperties && (tag.kind === 'property' || tag.kind === 'param')) continue;
    else if (NAMED_KINDS.has(tag.kind)) tagLines.push(...withoutType(tag));
    else tagLines.push(...linesOf(block, tag));
  }
  return commentFor([...prose, ...tagLines]);
}

/** The `<K, V>` that is written after the name of a typedef or callback. */
export function typeParametersInName({ kind, name, block }: Tag): TextSpan | undefined {
  if (!name || (kind !== 'typedef' && kind !== 'callback')) return undefined;
  const start = name.start + name.text.indexOf('<');
  if (start < name.start) return undefined;
  const rest = block.blanked.slice(start - block.start).split('\n', 1)[0] ?? '';
  let depth = 0;
  for (const { 0: mark, index } of rest.matchAll(/=>|[<>]/g)) {
    depth += mark === '<' ? 1 : mark === '>' ? -1 : 0;
    if (depth === 0) return textSpan(rest.slice(0, index + 1), start);
  }
  return undefined;
}

/** A tag's description, without the rest of any type parameters in its name. */
function proseOf(tag: Tag): string[] {
  const [first = '', ...rest] = descriptionLines(tag);
  const skipped = (typeParametersInName(tag)?.end ?? 0) - tag.description.start;
  const line = skipped > 0 ? first.slice(skipped).trim() : first;
  return line === '' ? rest : [line, ...rest];
}

function withoutType(tag: Tag): string[] {
  const [first = '', ...rest] = descriptionLines(tag);
  const { name } = tag;
  if (first === '' && !name?.defaultValue) return [];
  const plainName = tag.kind === 'template' ? templateNames(tag) : name?.text;
  const label = name?.defaultValue && tag.kind === 'param' ? `[${name.text}=${name.defaultValue.text}]` : plainName;
  return [[`@${tag.tagName}`, label, first].filter(Boolean).join(' '), ...rest];
}

export function templateNames({ templateParameters }: Tag): string {
  return templateParameters.map(({ name }) => name.text).join(', ');
}

export function descriptionLines({ block, description }: Tag): string[] {
  return description.isEmpty ? [] : linesOf(block, description);
}

export function withoutHyphen(line: string, index: number): string {
  return index === 0 ? line.replace(/^- /, '') : line;
}

/** A JSDoc comment with these lines, followed by a line break. It is empty if there are no lines. */
export function commentFor(lines: readonly string[]): string {
  return lines.length === 0 ? '' : `${formatCompactBlock(lines, '')}\n`;
}
