// Writes the text for sections that become declarations of their own: typedefs, callbacks and overloads.
import { linesOf } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, hasTag, tagsOfKind } from '../../comments/sections.js';
import { type TextSpan, textSpan } from '../../support/span.js';
import type { Conversion } from './conversion.js';
import { commentFor, descriptionLines, parameterListOf, slotsOf, withoutHyphen } from './slots.js';

/** Tags that the declaration replaces. Only their descriptions are kept. */
const REPLACED_KINDS = new Set(['typedef', 'callback', 'overload', 'type', 'augments', 'this']);
const NAMED_KINDS = new Set(['param', 'template', 'returns']);

/** The section's `@template` tags. If it has none and the block has no main section, those of the block apply. */
export function templateTagsOf(section: Section): readonly Tag[] {
  return tagsOfKind(hasTag(section, 'template') || section.block.mainSection ? section : section.block, 'template');
}

/** The function type that a section's `@this`, `@param` and `@returns` describe, without type parameters. */
export function functionTypeOf(conversion: Conversion, section: Section): string | undefined {
  const parameters = parameterListOf(conversion, slotsOf(tagsOfKind(section, 'param')), findTag(section, 'this'));
  const returnType = findTag(section, 'returns')?.type;
  const returns = returnType && conversion.translate(returnType);
  return parameters === undefined || (returnType && !returns) ? undefined : `${parameters} => ${returns ?? 'any'}`;
}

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
