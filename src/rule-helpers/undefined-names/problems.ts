import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import type { Definition } from '../../names/definition.js';
import type { ImportSource } from '../../project/import-source.js';
import { typesShadowedByDom } from '../../names/dom-names.js';
import { ambientDefinition, isAmbientModule, libraryFor } from '../../names/globals.js';
import { summarize } from '../../project/modules/summarize.js';
import { exportAlong, importOf } from '../../project/exports.js';
import { placeOf } from '../../project/project.js';
import { resolveName } from '../../names/resolve.js';
import { isKnown, type SymbolInfo, typeSymbol } from '../../project/symbol-info.js';
import type { NameUse } from '../../names/uses.js';

import { isConfiguredName } from './configured-names.js';
import { isDocumentedName } from './documented-names.js';

export type Problem =
  'undefined' | 'noSuchMember' | 'notANamespace' | 'notAValue' | 'typesShadowedByDom' | 'dottedTypedef';

const PREFIXED = /^(?:module|external|event):/;

/** Whether the compiler takes this file's types from its comments. */
export function isReadByCompiler(file: DocumentedFile): boolean {
  return file.settings.mode === 'typescript' && !file.isTypeScript;
}

export function findNameUseProblem(file: DocumentedFile, use: NameUse): Problem | undefined {
  const { name, role } = use;
  if (PREFIXED.test(name.text)) return undefined;
  // A namepath is not TypeScript syntax, and other rules report that.
  if (name.isNamepath && (file.settings.mode === 'typescript' || (role === 'reference' && name.text.includes('/')))) {
    return undefined;
  }
  if (role !== 'compiled' || !isReadByCompiler(file)) return isDefinedForDocTools(file, use) ? undefined : 'undefined';
  const definition = resolveName(file, use, name.head, use.meaning);
  if (definition?.kind === 'library' && definition.isBrowser && use.meaning === 'type') {
    return typesShadowedByDom(file, name.head).length > 0 ? 'typesShadowedByDom' : undefined;
  }
  const problem = definition ? findMeaningProblem(file, use, definition) : 'undefined';
  return problem && !isConfiguredName(file, use, true) ? problem : undefined;
}

function isDefinedForDocTools(file: DocumentedFile, use: NameUse): boolean {
  if (isConfiguredName(file, use, false) || isDocumentedName(file, use)) return true;
  const { head } = use.name;
  return (
    file.settings.mode === 'typescript' && (libraryFor(file).get(head) ?? ambientDefinition(file, head)) !== undefined
  );
}

/** A value that is used as a type is left to `portable-types`, which knows what to write instead. */
function findMeaningProblem(file: DocumentedFile, use: NameUse, definition: Definition): Problem | undefined {
  if (definition.kind === 'keyword' || definition.kind === 'type-local') return undefined;
  if ('source' in definition)
    return use.meaning === 'namespace' ? findImportProblem(file, use, definition.source) : undefined;
  const symbol = definition.kind === 'template' ? typeSymbol() : definition.symbol;
  if (use.meaning === 'value') return symbol.isValue ? undefined : 'notAValue';
  if (use.meaning === 'type') return symbol.isType || symbol.isValue ? undefined : 'undefined';
  if (!symbol.isNamespace) return 'notANamespace';
  if (definition.kind === 'variable') return isDocumentedName(file, use) ? undefined : 'noSuchMember';
  const [head = '', ...path] = use.name.text.split('.');
  if (mayHavePath(symbol, path)) {
    return definition.kind === 'typedef' && isUnresolvableInOwnFile(file, definition.tags, head)
      ? 'dottedTypedef'
      : undefined;
  }
  // Any file may add to a global namespace.
  return mayHavePath(ambientDefinition(file, head)?.symbol, path) ? undefined : 'noSuchMember';
}

function mayHavePath(namespace: SymbolInfo | undefined, path: readonly string[]): boolean {
  let symbol = namespace;
  for (const name of path) {
    if (!symbol?.isNamespace) return false;
    if (!symbol.members) return true;
    symbol = symbol.members.get(name);
  }
  return symbol !== undefined;
}

const formatOf = oncePerFile(({ text, filename }) => summarize(text, filename).format);

/**
 * A dotted typedef becomes an export. Its own file finds it by name only where that is an ES module or a script, and
 * on TypeScript 5.9 and 6 only if a class of that name is an `export class`.
 */
function isUnresolvableInOwnFile(file: DocumentedFile, tags: ReadonlyMap<string, Tag>, head: string): boolean {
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

function findImportProblem(file: DocumentedFile, { name }: NameUse, source: ImportSource): Problem | undefined {
  const place = placeOf(file);
  const start = place && importOf(place.path, source);
  if (!start || !isKnown(start.symbol)) return undefined;
  const isNamespace = start.symbol.isNamespace || start.module !== undefined;
  if (isNamespace && exportAlong(start, name.text.split('.').slice(1))) return undefined;
  if (isAmbientModule(file, source.specifier)) return undefined;
  return isNamespace ? 'noSuchMember' : 'notANamespace';
}
