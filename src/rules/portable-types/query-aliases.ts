// Moves a `typeof` out of a `@param` and into a typedef, where the function's control flow cannot make it circular.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { findDefinitions } from '../../names/importable.js';
import { resolveName, resolveReference } from '../../names/resolve.js';
import { typedefsOf } from '../../names/typedefs.js';
import { endOfDeclaration } from '../../semantics/portability/query-problems.js';
import { freeName } from '../../support/free-name.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { wordsIn } from '../../types/keywords.js';
import { endOfMatch } from '../../types/scanner.js';
import type { QueryNode } from '../../types/tree.js';

const NEXT_LINE_WITH_TEXT = /\r?\n[ \t]*\S/y;

export interface Query {
  readonly type: TagType;
  readonly node: QueryNode;
}

/** Gives the edits for all queries of a file at once, so that those of the same value share a typedef. */
export function replaceWithAliases(file: DocumentedFile, queries: readonly Query[]): Edit[] {
  const tagName = file.settings.tags.nameToWrite('typedef');
  const aliases = new Map(
    typedefsOf(file).flatMap(({ body, name, section }) =>
      body && name && section.tags.length === 1 && file.containerOf(section.block).type === 'Program'
        ? [[body.text, name.text]]
        : [],
    ),
  );
  const taken = new Set(wordsIn(file.text));
  const edits: Edit[] = [];
  const offsets = new Set<number>();
  for (const { type, node } of queries) {
    const definition = resolveReference(file, type, node);
    const offset = definition && endOfDeclaration(file, definition);
    if (offset === undefined || node.typeArguments || !tagName) continue;
    const parent = type.parsed.parentOf(node);
    const isInstance = parent?.kind === 'reference' && parent.name.text === 'InstanceType';
    const body = isInstance ? `InstanceType<typeof ${node.name.text}>` : `typeof ${node.name.text}`;
    let name = aliases.get(body);
    if (name === undefined) {
      const stem = node.name.text.replaceAll(/(?:^|\.)(.)/g, (_, first: string) => first.toUpperCase());
      // A typedef is exported, so its name must not clash in an `export *` either.
      name = freeName(
        `${stem}${isInstance ? 'Instance' : 'Type'}`,
        (each) => taken.has(each) || !!resolveName(file, type.tag, each) || findDefinitions(file, each).length > 0,
      );
      aliases.set(body, name);
      taken.add(name);
      edits.push(insertAt(offset, `\n\n/** @${tagName} {${body}} ${name} */`));
      offsets.add(offset);
    }
    edits.push(replace(type.locate(isInstance ? parent : node), name));
  }
  // A blank line keeps the typedefs apart from the next statement, which they do not document.
  return [
    ...edits,
    ...[...offsets]
      .filter((offset) => endOfMatch(NEXT_LINE_WITH_TEXT, file.text, offset) > 0)
      .map((offset) => insertAt(offset, '\n')),
  ];
}
