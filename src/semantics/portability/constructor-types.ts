// A constructor function is a type before TypeScript 7, and from then on an error that no comment can repair.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { findByName, isOwnConstructor } from '../../names/declarations.js';
import { importedExport } from '../../names/imports.js';
import { findNamepath } from '../../names/namepaths.js';
import { getSymbolInfo } from '../../names/resolve.js';
import { requestOfType } from '../../project/import-source.js';
import { constructedBy } from '../../project/namepaths/instances.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import { TYPE_KEYWORDS } from '../../types/keywords.js';
import type { TreeNode } from '../../types/tree.js';

/** Whether a chosen compiler rejects the type for a constructor function in it, now or once the other fixes have run. */
export function hasRejectedConstructor(file: DocumentedFile, type: TagType): boolean {
  if (!affects(file.settings, versionsWith('ignoresConstructorFunctions'))) return false;
  return type.parsed.nodes.some((node) => namesConstructor(file, type, node));
}

export function namesConstructor(file: DocumentedFile, type: TagType, node: TreeNode): boolean {
  if (node.kind === 'import') {
    const source = { ...requestOfType(type, node), imported: '=' };
    const found = node.isQuery ? undefined : importedExport(file, source, node.qualifier?.text.split('.')).value;
    return found !== undefined && constructedBy(found) !== undefined;
  }
  if (node.kind !== 'reference' || TYPE_KEYWORDS.has(node.name.text)) return false;
  const symbol = getSymbolInfo(file, type, node);
  if (symbol && (symbol.isType || !symbol.isCallable)) return false;
  const { text, head } = node.name;
  const found = findByName(file, type.tag, text) ?? (text === head ? undefined : findNamepath(file, text));
  if (!found) return false;
  return 'local' in found ? isOwnConstructor(file, type.tag, found.local) : constructedBy(found) !== undefined;
}
