import { dottedName, withoutExport } from '../code/declarations.js';
import { nameNodeOf } from '../code/names.js';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Section, Tag } from '../comments/model.js';
import { findTag } from '../comments/sections.js';
import type { TagType } from '../comments/tag-type.js';
import { type TextSpan, textSpan } from '../support/span.js';
import type { ImportNode } from '../types/tree.js';

/** A type that a `@typedef` or a `@callback` defines. */
export interface Typedef {
  readonly kind: 'typedef' | 'callback';
  /** The full name, such as `ns.Name` or `Outer~Inner`. It is `undefined` if neither the tag nor the code gives one. */
  readonly name: TextSpan | undefined;
  /** Whether the name comes from a following `var Name`, `Name;` or `ns.Name`, so that its span is in the code. */
  readonly isNamedByCode: boolean;
  /** The type in the start tag's braces, or in the `@type` that follows it. */
  readonly body: TagType | undefined;
  readonly startTag: Tag;
  readonly section: Section;
}

/** Every typedef and callback of the file in source order, those of ignored blocks included. */
export const typedefsOf = oncePerFile((file): readonly Typedef[] => {
  const typedefs: Typedef[] = [];
  for (const block of file.allBlocks) {
    for (const section of block.sections) {
      const { kind, startTag } = section;
      if (!startTag || (kind !== 'typedef' && kind !== 'callback')) continue;
      const name = startTag.name ?? (loadedModuleOf(startTag) ? undefined : nameFromCode(file, section));
      const body = startTag.type ?? findTag(section, 'type')?.type;
      typedefs.push({ kind, name, isNamedByCode: name !== startTag.name, body, startTag, section });
    }
  }
  return typedefs;
});

/** The `import('a')` of a nameless `@typedef {import('a')}`, which is written to load the module's augmentations. */
export function loadedModuleOf({ kind, name, type }: Tag): ImportNode | undefined {
  const tree = kind === 'typedef' && !name ? type?.tree : undefined;
  return tree?.kind === 'import' && !tree.qualifier && !tree.isQuery ? tree : undefined;
}

/** Only the last block before a statement can take its name from that statement. */
function nameFromCode(file: DocumentedFile, { block }: Section): TextSpan | undefined {
  const statement = file.getCompilerTarget(block);
  const isNaming = statement && /^(?:Variable|ExpressionStatement)/.test(withoutExport(statement).type);
  const target = isNaming ? nameNodeOf(statement) : undefined;
  const name = target && dottedName(target);
  return target && name !== undefined ? { ...textSpan(name, target.range[0]), end: target.range[1] } : undefined;
}
