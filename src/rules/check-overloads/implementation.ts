// The fix that gives an overloaded function the tags of its implementation signature.
import type { DocumentedFile } from '../../comments/documented-file.js';
import { appendLines, formatBlock, setType } from '../../comments/edits.js';
import type { Block, Section } from '../../comments/model.js';
import { isNamed } from '../../comments/name-paths.js';
import { hasTag, tagsOfKind } from '../../comments/sections.js';
import { mergeSignatures } from '../../semantics/signatures/implementation.js';
import { IN_COMMENT } from '../../semantics/signatures/object-literal.js';
import { paramTag, templateTag, typeInTag } from '../../semantics/signatures/signature-text.js';
import { signatureOfTags } from '../../semantics/signatures/written-signature.js';
import { surround } from '../../semantics/type-text.js';
import { type Edit, insertAt } from '../../support/span.js';
import type { Overloaded } from './overloaded.js';

/** The compiler reads these modifiers only from the implementation signature. */
const MODIFIER_KINDS = new Set(['private', 'protected', 'override']);

/** Adds the missing tags to the implementation's block, or creates that block. */
export function addImplementation({ settings }: DocumentedFile, overloaded: Overloaded): Edit[] | undefined {
  const { leadingBlocks, overloads, node } = overloaded;
  // Tags added after an `@overload` would belong to that overload.
  const implementation = leadingBlocks.at(-1)?.tags.at(-1)?.section.startTag ? undefined : overloaded.implementation;
  const { tags } = settings;
  if (!tags.nameToWrite('param') || !tags.nameToWrite('returns')) return undefined;
  const present = implementation?.tags ?? [];
  const lacks = (kind: string): boolean => !present.some((tag) => tag.kind === kind);
  const signatures = overloads.map((section) => signatureOfTags(section, IN_COMMENT, tagsOfKind(section, 'template')));
  const { typeParameters, parameters, returns = 'void' } = mergeSignatures(signatures, node);
  const templates = lacks('template') && !overloaded.isConstructor ? typeParameters : [];
  const lines = [...modifierLines(overloads, lacks), ...templates.map((each) => templateTag(tags, each))];
  const edits: Edit[] = [];
  for (const [index, parameter] of parameters.entries()) {
    const tag = present.filter(isNamed).find(({ kind, name }) => kind === 'param' && name.text === parameter.name);
    if (tag) edits.push(setType(tag, typeInTag(parameter)));
    else lines.push(paramTag(tags, parameter, index));
    if (tag && parameter.isOptional && !tag.name.isBracketed) edits.push(...surround(tag.name, '[', ']'));
  }
  if (lacks('returns') && returns !== 'void') lines.push(`@${tags.nameToWrite('returns')} {${returns}}`);
  if (lines.length === 0) return edits;
  if (implementation) return [...edits, ...appendLines(implementation.block, lines)];
  const indent = indentOf(leadingBlocks);
  return [insertAt((leadingBlocks.at(-1) as Block).end, `\n${indent}${formatBlock(lines, indent)}`)];
}

/** Skips blocks that start on the line where another ends, because they have no indentation of their own. */
export function indentOf(leadingBlocks: readonly Block[]): string {
  const startsLine = ({ source, start, indent }: Block): boolean =>
    source[start - indent.length - 1] === '\n' && source.startsWith(indent, start - indent.length);
  return (leadingBlocks.findLast(startsLine) ?? leadingBlocks[0])?.indent ?? '';
}

function modifierLines(overloads: readonly Section[], lacks: (kind: string) => boolean): string[] {
  return [...MODIFIER_KINDS]
    .filter((kind) => lacks(kind) && overloads.every((section) => hasTag(section, kind)))
    .map((kind) => `@${kind}`);
}
