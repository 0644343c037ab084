// Follows a name to its declaration, in the linted file or in another.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Tag } from '../comments/model.js';
import type { Export } from '../project/exports.js';
import { readInstances } from '../project/namepaths/instances.js';
import { placeOf } from '../project/project.js';
import { memberSymbol, type SymbolInfo } from '../project/symbol-info.js';
import { isIdentifierName } from '../types/keywords.js';
import { findDefinitions, isSafeSource } from './importable.js';
import { importedExport } from './imports.js';
import { ownSyntaxOf } from './own-summary.js';
import { resolveName } from './resolve.js';
import { requestFor } from './specifiers.js';

/** A declaration of the linted file goes by its name there, and needs no import. */
export interface OwnDeclaration {
  readonly local: string;
}

export const ownInstancesOf = oncePerFile((file) => readInstances(ownSyntaxOf(file)));

/** What `A` or `a.B` would refer to in this tag, once no-undefined-types has added the import that it lacks. */
export function findByName(file: DocumentedFile, tag: Tag, name: string): Export | OwnDeclaration | undefined {
  const [head = '', ...members] = name.split('.');
  if (!isIdentifierName(head)) return undefined;
  const definition = resolveName(file, tag, head);
  if (definition && 'source' in definition) return importedExport(file, definition.source, members).value;
  if (definition || members.length > 0) return ownSymbol(file, tag, name) && { local: name };
  const [only, another] = findDefinitions(file, name);
  const place = placeOf(file);
  const request = only && !another && place && isSafeSource(place, only.path) && requestFor(file, only.path);
  return request ? importedExport(file, { ...request, imported: only.imported }).value : undefined;
}

/** Returns `undefined` unless the name is in scope for the tag, and the file itself declares it. */
export function ownSymbol(file: DocumentedFile, tag: Tag, local: string): SymbolInfo | undefined {
  const [head = '', ...members] = local.split('.');
  const definition = resolveName(file, tag, head, members.length > 0 ? 'namespace' : 'type');
  const isOwn = definition?.kind === 'typedef' || definition?.kind === 'variable';
  return isOwn ? memberSymbol(definition.symbol, members) : undefined;
}

export function isOwnConstructor(file: DocumentedFile, tag: Tag, local: string): boolean {
  const symbol = ownSymbol(file, tag, local);
  return symbol?.isCallable === true && !symbol.isClass && ownInstancesOf(file).has(local);
}
