// Finds the imports that would define an undefined name.
import type { DocumentedFile } from '../../comments/documented-file.js';
import { addImports, type NewImport } from '../../names/add-imports.js';
import { typesShadowedByDom } from '../../names/dom-names.js';
import { findDefinitions, type Importable, isSafeSource } from '../../names/importable.js';
import { commonJsNamesOf } from '../../names/own-summary.js';
import { requestFor, writeImportType } from '../../names/specifiers.js';
import type { NameUse } from '../../names/uses.js';
import type { ImportSource } from '../../project/import-source.js';
import { resolveModule } from '../../project/look-up.js';
import { type Place, placeOf } from '../../project/project.js';
import { needsImportMode } from '../../project/resolution/module-format.js';
import { type Edit, replace } from '../../support/span.js';
import type { Problem } from './problems.js';

const MAX_SUGGESTIONS = 5;

/** An import that would define a name. */
export interface ImportChoice extends ImportSource {
  readonly local: string;
  /** It is the only one, and the project's config accepts it. */
  readonly isCertain: boolean;
}

/** The exports that a use may mean. For `A.B`, those that have a `B`. */
export function importsFor(file: DocumentedFile, { name, meaning }: NameUse, problem: Problem): ImportChoice[] {
  const member = meaning === 'namespace' ? name.text.split('.')[1] : undefined;
  const found =
    problem === 'typesShadowedByDom' ? typesShadowedByDom(file, name.head) : findDefinitions(file, name.head, meaning);
  const fitting = found.filter(({ symbol }) => member === undefined || !symbol.members || symbol.members.get(member));
  const place = placeOf(file);
  const isOnly = problem === 'undefined' && fitting.length === 1 && place?.project.isComplete === true;
  return fitting.slice(0, MAX_SUGGESTIONS).flatMap((definition) => {
    const item = toImport(file, definition, name.head);
    return item ? { ...item, isCertain: isOnly && isSafeSource(place, definition.path) } : [];
  });
}

/**
 * Adds `@import` tags for the uses. In CommonJS such a tag clashes with an export of the same name, so there the uses
 * become `import()` types.
 */
export function importNames(
  file: DocumentedFile,
  items: readonly (readonly [NameUse, NewImport])[],
): Edit[] | undefined {
  const tags = new Map<string, NewImport>();
  const edits: Edit[] = [];
  for (const [{ start }, item] of items) {
    const head = { start, end: start + item.local.length };
    if (!commonJsNamesOf(file).has(item.local)) tags.set(item.local, toBinding(item));
    else edits.push(replace(head, writeImportType(file, item)));
  }
  const added = addImports(file, [...tags.values()]);
  return added && [...added, ...edits];
}

/** `@import` sees `module.exports` as the default export. */
export function toBinding(item: NewImport): NewImport {
  return item.imported === '=' ? { ...item, imported: 'default' } : item;
}

export function toImport(
  file: DocumentedFile,
  { path, imported, packaged }: Importable,
  local: string,
): NewImport | undefined {
  const request = requestFor(file, path);
  if (!request) return undefined;
  return packaged && isSameModule(file, path, packaged) ? { ...packaged, local } : { ...request, imported, local };
}

/** Whether the linted file would find the module that `other` imports, and could import it as it is written there. */
function isSameModule(file: DocumentedFile, other: string, source: ImportSource): boolean {
  const place = placeOf(file) as Place;
  const target = resolveModule(place, source);
  if (source.mode !== undefined || target !== resolveModule({ ...place, path: other }, source)) return false;
  return target === undefined || !needsImportMode(place.project.config, place.path, target);
}
