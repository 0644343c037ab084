// Sections that become declarations of their own: typedefs, callbacks and overloads.
import { linesOf } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import type { Conversion } from './conversion.js';
import { commentFor, parameterListOf, slotsOf } from './slots.js';

/** Tags that the declaration replaces, so that only their descriptions are left to say. */
const REPLACED_KINDS = new Set(['typedef', 'callback', 'overload', 'type', 'augments', 'this']);
const NAMED_KINDS = new Set(['param', 'template', 'returns']);

export interface SignatureText {
  readonly parameters: string;
  readonly returns: string | undefined;
}

export function signatureOf(conversion: Conversion, section: Section): SignatureText | undefined {
  const parameters = parameterListOf(conversion, slotsOf(tagsOfKind(section, 'param')), findTag(section, 'this'));
  const returnType = findTag(section, 'returns')?.type;
  const returns = returnType && conversion.translate(returnType);
  return parameters === undefined || (returnType && !returns) ? undefined : { parameters, returns };
}

/** Takes a section out of its block, and gives the doc comment that keeps its words. */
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
    if (REPLACED_KINDS.has(tag.kind) || tag.kind === 'description')
      prose.push(...descriptionLines(tag).map(withoutHyphen));
    else if (movesProperties && (tag.kind === 'property' || tag.kind === 'param')) continue;
    else if (NAMED_KINDS.has(tag.kind)) tagLines.push(...withoutType(tag));
    else tagLines.push(...linesOf(block, tag));
  }
  return commentFor([...prose, ...tagLines]);
}

function descriptionLines({ block, description }: Tag): string[] {
  return description.isEmpty ? [] : linesOf(block, description);
}

function withoutHyphen(line: string, index: number): string {
  return index === 0 ? line.replace(/^- /, '') : line;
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
