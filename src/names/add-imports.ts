import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import {
  addBindings,
  type ImportClause,
  importClauseOf,
  type NewBinding,
  writeBindings,
} from '../comments/import-tags.js';
import { type ModuleRequest, requestOfTag } from '../project/import-source.js';
import { addTo } from '../support/add-to.js';
import type { Edit } from '../support/span.js';
import { scopeOf } from './comment-scopes.js';
import { insertImportLines } from './import-placement.js';
import { writeTagSource } from './specifiers.js';

export type NewImport = NewBinding & ModuleRequest;

const topLevelClausesOf = oncePerFile((file) => {
  const clauses = new Map<string, ImportClause>();
  for (const tag of file.tagsOf('import')) {
    const clause = importClauseOf(tag);
    const request = clause && requestOfTag(tag, clause);
    if (!request || (clause.hasAttributes && request.mode === undefined) || clauses.has(moduleKeyOf(request))) continue;
    if (scopeOf(file, tag.block).type === 'Program') clauses.set(moduleKeyOf(request), clause);
  }
  return clauses;
});

/** How new tags are written, and where. */
export interface ImportLayout {
  readonly terminator: string;
  readonly insert: (file: DocumentedFile, lines: readonly string[]) => Edit;
}

const BESIDE_IMPORTS: ImportLayout = { terminator: '', insert: insertImportLines };

/**
 * Extends the file's `@import` tags where it can, and adds new ones for the rest. Returns `undefined` if the settings
 * ban the tag or a specifier cannot be written in a comment.
 */
export function addImports(
  file: DocumentedFile,
  imports: readonly NewImport[],
  { terminator, insert } = BESIDE_IMPORTS,
): Edit[] | undefined {
  const tagName = file.settings.tags.nameToWrite('import');
  if (tagName === undefined) return undefined;
  const byModule = new Map<string, NewImport[]>();
  for (const item of imports.toSorted(compareImports)) addTo(byModule, moduleKeyOf(item), item);
  const edits: Edit[] = [];
  const lines: string[] = [];
  for (const [key, bindings] of byModule) {
    const clause = topLevelClausesOf(file).get(key);
    const extension = clause && addBindings(clause, bindings);
    const source = writeTagSource(file, bindings[0] as NewImport) + terminator;
    if (extension) edits.push(...extension);
    else lines.push(...writeBindings(bindings).map((text) => `/** @${tagName} ${text} from ${source} */`));
  }
  // A folder's name may end in an asterisk, and then the specifier would close the comment.
  if (imports.some(({ specifier }) => specifier.includes('*/'))) return undefined;
  return lines.length > 0 ? [...edits, insert(file, lines)] : edits;
}

function moduleKeyOf({ specifier, mode }: ModuleRequest): string {
  return `${mode ?? ''} ${specifier}`;
}

function compareImports(a: NewImport, b: NewImport): number {
  if (a.specifier !== b.specifier) return a.specifier < b.specifier ? -1 : 1;
  return a.local < b.local ? -1 : 1;
}
