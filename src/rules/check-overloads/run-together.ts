// JSDoc writes overloads as adjacent blocks with nothing between them. This file rewrites those with `@overload`.
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import {
  appendLines,
  formatBlock,
  insertLinesAfter,
  insertLinesBefore,
  isSingleLine,
  linesOf,
} from '../../comments/edits.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { isNested } from '../../comments/name-paths.js';
import { hasTag, tagsOfKind } from '../../comments/sections.js';
import { voidReturnType } from '../../semantics/signatures/implementation.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { addImplementation, indentOf } from './implementation.js';
import type { Overloaded } from './overloaded.js';

const SIGNATURE_KINDS = new Set(['this', 'param', 'returns']);

export function asOverloadBlocks(
  file: DocumentedFile,
  overloaded: Overloaded,
  run: readonly Section[],
): Edit[] | undefined {
  const { leadingBlocks, node, isConstructor } = overloaded;
  const [overload, returns] = ['overload', 'returns'].map((kind) => file.settings.tags.nameToWrite(kind));
  const implementation = addImplementation(file, overloaded);
  if (!overload || !implementation) return undefined;
  const indent = indentOf(leadingBlocks);
  const edits = run.flatMap((section, index) => {
    const { block } = section;
    const voidType = isConstructor || hasTag(section, 'returns') ? undefined : voidReturnType(node);
    const gap = { start: run[index - 1]?.block.end ?? block.start, end: block.start };
    return [
      ...(index > 0 ? [replace(gap, `\n${indent}`)] : []),
      ...addTags(section, `@${overload}`, voidType === undefined ? [] : [`@${returns} {${voidType}}`], indent),
    ];
  });
  return [...edits, ...implementation];
}

function addTags(section: Section, startTag: string, endTags: readonly string[], indent: string): Edit[] {
  const { block, tags } = section;
  const signature = tags.filter(({ kind }) => SIGNATURE_KINDS.has(kind));
  const [first, last] = [signature[0], signature.at(-1)];
  if (isSingleLine(block)) return [replace(block, formatBlock(spreadLines(block, first, startTag, endTags), indent))];
  if (!first || !last) return appendLines(block, [startTag, ...endTags]);
  return [...insertLinesBefore(first, [startTag]), ...(endTags.length > 0 ? insertLinesAfter(last, endTags) : [])];
}

function spreadLines(block: Block, first: Tag | undefined, startTag: string, endTags: readonly string[]): string[] {
  const lines = block.tags
    .flatMap((tag) => linesOf(block, tag))
    .toSpliced(first?.index ?? block.tags.length, 0, startTag);
  return [...(block.description.isEmpty ? [] : [block.description.text]), ...lines, ...endTags];
}

/** The `@param` tags of an overload that lack a name, each with the edit that gives it one. */
export function namelessParameters({ node }: Overloaded, section: Section): [Tag, Edit][] {
  const roots = tagsOfKind(section, 'param').filter((tag) => !isNested(tag));
  const taken = new Set(roots.map(({ name }) => name?.text));
  const declared = parametersOf(node);
  return roots.flatMap((tag, index): [Tag, Edit][] => {
    if (!tag.type || tag.unclosed || (tag.name && tag.name.text !== '-')) return [];
    const inCode = declared[index]?.isRest ? undefined : declared[index]?.name;
    const name = inCode === undefined || taken.has(inCode) ? `arg${index}` : inCode;
    return [[tag, insertAt(tag.type.written.end, ` ${name}`)]];
  });
}
