import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { typedefsOf } from '../../names/typedefs.js';
import { namepathToIdentifier } from '../../comments/namepath-syntax.js';
import { findDefinitions } from '../../names/importable.js';
import { exportOfModulePath, exportOfRelativePath } from '../../names/module-paths.js';
import { resolveName } from '../../names/resolve.js';
import { writeImportType } from '../../names/specifiers.js';
import type { ReferenceNode } from '../../types/tree.js';
import { type Problem, isBase, renamed } from './problem.js';

export function findNamepathProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const name = node.name.text;
  const isOwn = typedefsOf(file).some((typedef) => typedef.name?.text === name);
  // In JavaScript, check-typedefs renames a typedef together with its uses.
  if (isOwn && !file.isTypeScript) return undefined;
  const replacement = isOwn ? name.replaceAll(/[~#]/g, '.') : resolveNamepath(file, type, name);
  // `@extends` and `@implements` accept only a name, not an `import()` type.
  const isWritable = replacement !== undefined && !(isBase(type, node) && replacement.startsWith('import('));
  return {
    messageId: 'namepath',
    at: node.name,
    data: { name },
    write: isWritable ? renamed(node, replacement) : undefined,
  };
}

function resolveNamepath(file: DocumentedFile, type: TagType, name: string): string | undefined {
  const target = exportOfModulePath(file, name) ?? exportOfRelativePath(file, name);
  if (target?.isSelf) return target.localName;
  if (target) return writeImportType(file, target);
  const flat = name.startsWith('external:') ? name.slice('external:'.length) : namepathToIdentifier(name);
  if (flat === undefined || name.startsWith('module:')) return undefined;
  const definition = resolveName(file, type.tag, flat);
  // `Range~Error` is not the built-in `RangeError`.
  if (definition?.kind === 'library' && !name.startsWith('external:')) return undefined;
  return definition || findDefinitions(file, flat).length === 1 ? flat : undefined;
}
