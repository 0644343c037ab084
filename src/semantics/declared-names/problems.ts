import { commonJsExportsOf } from '../../code/commonjs.js';
import { declaredValue, isFunction } from '../../code/declarations.js';
import { topLevelVariables } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { isAlias } from '../../comments/templates.js';
import { commentScopesOf, getTargetNode } from '../../names/comment-scopes.js';
import type { Definition } from '../../names/definition.js';
import { typesShadowedByDom } from '../../names/dom-names.js';
import { ambientDefinition, findGlobal, knowsAllGlobals, libraryFor } from '../../names/globals.js';
import { importedExport } from '../../names/imports.js';
import { ownSummaryOf } from '../../names/own-summary.js';
import { resolveName } from '../../names/resolve.js';
import type { NameUse } from '../../names/uses.js';
import type { ImportSource } from '../../project/import-source.js';
import { isExtended } from '../../project/look-up.js';
import { type Place, placeOf } from '../../project/project.js';
import { isOnlyType, memberSymbol, type SymbolInfo, typeSymbol } from '../../project/symbol-info.js';
import { takesTypesFromComments } from '../compiled-files.js';
import { isConfiguredName } from './configured-names.js';
import { isDocumentedName } from './documented-names.js';

export type Problem =
  | 'undefined'
  | 'noSuchMember'
  | 'notANamespace'
  | 'notAValue'
  | 'typesShadowedByDom'
  | 'dottedTypedef'
  | 'declaredInBody';

const PREFIXED = /^(?:module|external|event):/;

export function findNameUseProblem(file: DocumentedFile, use: NameUse): Problem | undefined {
  const { name, role } = use;
  if (PREFIXED.test(name.text) || isOwnExports(file, name.text)) return undefined;
  // A namepath is not TypeScript syntax, and other rules report that.
  if (name.isNamepath && (file.settings.mode === 'typescript' || (role === 'reference' && name.text.includes('/')))) {
    return undefined;
  }
  if (role !== 'compiled' || !takesTypesFromComments(file))
    return isDefinedForDocTools(file, use) ? undefined : 'undefined';
  const definition = resolveName(file, use, name.head, use.meaning);
  if (definition?.kind === 'library' && definition.isBrowser && use.meaning === 'type') {
    return typesShadowedByDom(file, name.head).length > 0 ? 'typesShadowedByDom' : undefined;
  }
  const problem = definition ? findMeaningProblem(file, use, definition) : findScopeProblem(file, use);
  if (!problem || isConfiguredName(file, use, true)) return undefined;
  // A global that we cannot see may be this name, or may add to it.
  const mayBeGlobal = !definition || definition.kind === 'library' || definition.kind === 'ambient';
  return mayBeGlobal && !knowsAllGlobals(file) ? undefined : problem;
}

/** TypeScript 5.9 and 6.0 also look for the types of a function's comment in its body. */
function findScopeProblem(file: DocumentedFile, { section, name, meaning }: NameUse): Problem {
  const target = meaning === 'value' || isAlias(section) ? undefined : getTargetNode(file, section.block);
  const node = target && declaredValue(target);
  if (!node || !isFunction(node)) return 'undefined';
  const variable = file.sourceCode.scopeManager?.acquire(node, true)?.set.get(name.head);
  const isClass = variable?.defs[0]?.node.type === 'ClassDeclaration';
  return isClass || commentScopesOf(file).get(node)?.has(name.head) ? 'declaredInBody' : 'undefined';
}

function isDefinedForDocTools(file: DocumentedFile, use: NameUse): boolean {
  if (isConfiguredName(file, use, false) || isDocumentedName(file, use)) return true;
  const { head } = use.name;
  if (file.settings.mode !== 'typescript') return false;
  return (libraryFor(file).get(head) ?? ambientDefinition(file, head)) !== undefined || !knowsAllGlobals(file);
}

/** A value that is used as a type is left to `portable-types`, which knows what to write instead. */
function findMeaningProblem(file: DocumentedFile, use: NameUse, definition: Definition): Problem | undefined {
  if (definition.kind === 'keyword' || definition.kind === 'type-local') return undefined;
  if ('source' in definition)
    return use.meaning === 'type' ? undefined : findImportProblem(file, use, definition.source);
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
  const hasPath = (namespace: SymbolInfo | undefined): boolean => mayHavePath(namespace, path);
  if (hasPath(findGlobal(file, head, hasPath))) return undefined;
  const isInValue = path.some((_, length) => memberSymbol(symbol, path.slice(0, length))?.isNamespace === false);
  return isInValue ? 'notANamespace' : 'noSuchMember';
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

/**
 * A dotted typedef becomes an export. Its own file finds it by name only where that is an ES module or a script, and
 * on TypeScript 5.9 and 6 only if a class of that name is an `export class`.
 */
function isUnresolvableInOwnFile(file: DocumentedFile, tags: ReadonlyMap<string, Tag>, head: string): boolean {
  if (tags.has(head) || !hasTopLevelTag(file, tags)) return false;
  const declaration = topLevelVariables(file).get(head)?.defs[0]?.node;
  const isLocalClass = declaration?.type === 'ClassDeclaration' && declaration.parent.type !== 'ExportNamedDeclaration';
  return isLocalClass || ownSummaryOf(file).format === 'commonjs';
}

function hasTopLevelTag(file: DocumentedFile, tags: ReadonlyMap<string, Tag>): boolean {
  for (const { block } of tags.values()) if (file.containerOf(block).type === 'Program') return true;
  return false;
}

function findImportProblem(
  file: DocumentedFile,
  { name, meaning }: NameUse,
  source: ImportSource,
): Problem | undefined {
  const start = importedExport(file, source).value;
  if (!start) return undefined;
  if (meaning === 'value') {
    if (!isOnlyType(start.symbol)) return undefined;
    // An import that is only a type does not hide a global value of its name.
    const globals = [libraryFor(file).get(name.head), ambientDefinition(file, name.head, 'value')];
    return globals.some((global) => global?.symbol.isValue) ? undefined : 'notAValue';
  }
  const path = name.text.split('.').slice(1);
  const found = path.map((_, length) => importedExport(file, source, path.slice(0, length)).value);
  // The members of a class or an object are no exports, whether they exist or not.
  if (found.some((each) => each && !each.symbol.isNamespace && each.module === undefined))
    return isExtended(placeOf(file) as Place, source) || importedExport(file, source, path).is === 'yes'
      ? undefined
      : 'notANamespace';
  return importedExport(file, source, path).is === 'no' ? 'noSuchMember' : undefined;
}

/** The part of a dotted name that has no type as its member: `a.B` of `a.B.C`, if `a` has a `B`. */
export function ownerInName(file: DocumentedFile, use: NameUse): string {
  const [head = '', ...path] = use.name.text.split('.');
  const definition = resolveName(file, use, head, use.meaning);
  const has = (keys: readonly string[]): boolean =>
    definition && 'source' in definition
      ? importedExport(file, definition.source, keys).is === 'yes'
      : memberSymbol(definition && 'symbol' in definition ? definition.symbol : undefined, keys) !== undefined;
  const known = path.slice(0, -1).filter((_, index) => has(path.slice(0, index + 1)));
  return [head, ...known].join('.');
}

/** In CommonJS, `exports` is a value, which `portable-types` reports where it is used as a type. */
export function isOwnExports(file: DocumentedFile, name: string): boolean {
  return name === 'exports' && commonJsExportsOf(file).length > 0;
}
