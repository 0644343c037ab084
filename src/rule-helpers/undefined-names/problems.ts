import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import type { Definition, ImportSource } from '../../names/definition.js';
import { hiddenByDom } from '../../names/dom-names.js';
import { ambientDefinition, isAmbientModule, libraryFor } from '../../names/globals.js';
import { summarize } from '../../project/modules/summarize.js';
import { exportAlong, importOf } from '../../project/exports.js';
import { placeOf } from '../../project/project.js';
import { resolveName } from '../../names/resolve.js';
import { isKnown, type Shape, typeShape } from '../../project/symbol-info.js';
import type { NameUse } from '../../names/uses.js';

import { isConfiguredName } from './configured-names.js';
import { isDocumentedName } from './documented-names.js';

export type Fault = 'undefined' | 'noSuchMember' | 'notANamespace' | 'notAValue' | 'hiddenByDom' | 'dottedTypedef';

const PREFIXED = /^(?:module|external|event):/;

/** Whether the compiler takes this file's types from its comments. */
export function isReadByCompiler(file: DocumentedFile): boolean {
  return file.settings.mode === 'typescript' && !file.isTypeScript;
}

export function faultOf(file: DocumentedFile, use: NameUse): Fault | undefined {
  const { name, role } = use;
  if (PREFIXED.test(name.text)) return undefined;
  // A namepath is no TypeScript at all, which other rules report.
  if (name.isNamepath && (file.settings.mode === 'typescript' || (role === 'reference' && name.text.includes('/')))) {
    return undefined;
  }
  if (role !== 'compiled' || !isReadByCompiler(file)) return isDefinedForReaders(file, use) ? undefined : 'undefined';
  const definition = resolveName(file, use, name.head, use.meaning);
  if (definition?.kind === 'library' && definition.isHost && use.meaning === 'type') {
    return hiddenByDom(file, name.head).length > 0 ? 'hiddenByDom' : undefined;
  }
  const fault = definition ? faultOfMeaning(file, use, definition) : 'undefined';
  return fault && !isConfiguredName(file, use, true) ? fault : undefined;
}

function isDefinedForReaders(file: DocumentedFile, use: NameUse): boolean {
  if (isConfiguredName(file, use, false) || isDocumentedName(file, use)) return true;
  const { head } = use.name;
  return (
    file.settings.mode === 'typescript' && (libraryFor(file).get(head) ?? ambientDefinition(file, head)) !== undefined
  );
}

/** A value that is used as a type is left to `portable-types`, which knows what to write instead. */
function faultOfMeaning(file: DocumentedFile, use: NameUse, definition: Definition): Fault | undefined {
  if (definition.kind === 'keyword' || definition.kind === 'type-local') return undefined;
  if ('source' in definition)
    return use.meaning === 'namespace' ? faultInImport(file, use, definition.source) : undefined;
  const shape = definition.kind === 'template' ? typeShape() : definition.shape;
  if (use.meaning === 'value') return shape.isValue ? undefined : 'notAValue';
  if (use.meaning === 'type') return shape.isType || shape.isValue ? undefined : 'undefined';
  if (!shape.isNamespace) return 'notANamespace';
  if (definition.kind === 'variable') return isDocumentedName(file, use) ? undefined : 'noSuchMember';
  const [head = '', ...path] = use.name.text.split('.');
  if (mayHave(shape, path)) {
    return definition.kind === 'typedef' && isOutOfReach(file, definition.tags, head) ? 'dottedTypedef' : undefined;
  }
  // Any file may add to a global namespace.
  return mayHave(ambientDefinition(file, head)?.shape, path) ? undefined : 'noSuchMember';
}

function mayHave(namespace: Shape | undefined, path: readonly string[]): boolean {
  let shape = namespace;
  for (const name of path) {
    if (!shape?.isNamespace) return false;
    if (!shape.members) return true;
    shape = shape.members.get(name);
  }
  return shape !== undefined;
}

const formatOf = oncePerFile(({ text, filename }) => summarize(text, filename).format);

/**
 * A dotted typedef becomes an export. Its own file finds it by name only where that is an ES module or a script, and
 * on TypeScript 5.9 and 6 only if a class of that name is an `export class`.
 */
function isOutOfReach(file: DocumentedFile, tags: ReadonlyMap<string, Tag>, head: string): boolean {
  const { ast, scopeManager } = file.sourceCode;
  if (tags.has(head) || !hasTopLevelTag(file, tags)) return false;
  const declaration = scopeManager?.acquire(ast, true)?.set.get(head)?.defs[0]?.node;
  const isLocalClass = declaration?.type === 'ClassDeclaration' && declaration.parent.type !== 'ExportNamedDeclaration';
  return isLocalClass || formatOf(file) === 'commonjs';
}

function hasTopLevelTag(file: DocumentedFile, tags: ReadonlyMap<string, Tag>): boolean {
  for (const { block } of tags.values()) if (file.containerOf(block).type === 'Program') return true;
  return false;
}

function faultInImport(file: DocumentedFile, { name }: NameUse, source: ImportSource): Fault | undefined {
  const place = placeOf(file);
  const start = place && importOf(place.path, source);
  if (!start || !isKnown(start.shape)) return undefined;
  const isNamespace = start.shape.isNamespace || start.module !== undefined;
  if (isNamespace && exportAlong(start, name.text.split('.').slice(1))) return undefined;
  if (isAmbientModule(file, source.specifier)) return undefined;
  return isNamespace ? 'noSuchMember' : 'notANamespace';
}
