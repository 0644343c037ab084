// What the doc comments of another file declare.
import { withoutExports } from '../../code/commonjs.js';
import { withoutExport } from '../../code/declarations.js';
import { nameInCode } from '../../code/names.js';
import { importClauseOf } from '../../comments/import-tags.js';
import type { Block, Tag } from '../../comments/model.js';
import { fixedAliasName } from '../../comments/naming-tags.js';
import { parseComment } from '../../comments/parse-block.js';
import { findTag, hasTag } from '../../comments/sections.js';
import { isAlias } from '../../comments/templates.js';
import { DEFAULT_SETTINGS } from '../../settings/settings.js';
import { indexAt, type Span } from '../../support/span.js';
import { type ImportSource, requestOfTag, requestOfType } from '../import-source.js';
import { type Arity, nestedSymbol, NOT_GENERIC, templateArity, typeSymbol } from '../symbol-info.js';
import type { Scope } from './scope.js';
import type { ParsedFile, Statement } from './syntax.js';

const DECLARING_TAG = /@(?:typedef|callback|enum|import)\b/;

export interface DocComment {
  readonly block: Block;
  readonly comment: Span;
  /** The statement below the comment, or the one around it. */
  readonly statement: Statement | undefined;
  readonly isTopLevel: boolean;
}

/** Parses the doc comments whose text matches the pattern. */
export function docCommentsOf({ text, comments, statements }: ParsedFile, pattern: RegExp): DocComment[] {
  let next = 0;
  return comments.flatMap((comment) => {
    const block = parseDocComment(text, comment, pattern);
    if (!block) return [];
    while ((statements[next]?.end ?? Infinity) <= comment.start) next++;
    const statement = statements[next];
    return { block, comment, statement, isTopLevel: !statement || comment.end <= statement.start };
  });
}

export function readDocs(scope: Scope): void {
  for (const { block, statement, isTopLevel } of docCommentsOf(scope.file, DECLARING_TAG)) {
    if (isTopLevel) readTags(scope, block, statement);
    else if (statement && withoutExport(statement).type !== 'FunctionDeclaration') readNestedTags(scope, block);
  }
}

function readTags(scope: Scope, block: Block, statement: Statement | undefined): void {
  if (statement && hasTag(block, 'enum') && !hasTag(block, 'type')) scope.enumStarts.add(statement.start);
  for (const tag of block.tags) {
    if (tag.kind === 'import') readImport(scope, tag);
    else if (tag.kind === 'enum') declareAlias(scope, tag, nameInCode(statement));
    else if (startsAlias(tag)) declareAlias(scope, tag, fixedAliasName(tag) ?? nameInCode(statement));
  }
}

/** Whether a typedef inside a statement is exported depends on the node below it, so it may be. */
function readNestedTags(scope: Scope, { tags }: Block): void {
  for (const tag of tags.filter(startsAlias)) {
    const name = fixedAliasName(tag)?.split('.', 1)[0];
    if (name !== undefined) scope.nestedTypedefs.add(name);
  }
}

function startsAlias(tag: Tag): boolean {
  return isAlias(tag.section) && tag === tag.section.startTag;
}

/** The arity that `@template` gives the declaration that starts at this offset. */
export function documentedArity({ text, comments }: ParsedFile, start: number): Arity | undefined {
  for (let index = indexAt(comments, start, ({ end }) => end), end = start; index >= 0; index--) {
    const comment = comments[index] as Span;
    // A decorator may stand between the comment and an `export`.
    if (!/^\s*(?:$|@[^;]*$)/.test(text.slice(comment.end, end))) return undefined;
    if (text.startsWith('/**', comment.start)) {
      const section = parseDocComment(text, comment, /@template/)?.mainSection;
      return section && templateArity(section);
    }
    end = comment.start;
  }
  return undefined;
}

/** Parses one of a file's comments, if it is a doc comment and its text matches the pattern. */
function parseDocComment(text: string, { start, end }: Span, pattern: RegExp): Block | undefined {
  if (!text.startsWith('/**', start)) return undefined;
  const comment = text.slice(start, end);
  return pattern.test(comment) && comment.endsWith('*/') ? parseComment(comment, DEFAULT_SETTINGS.tags) : undefined;
}

function readImport(scope: Scope, tag: Tag): void {
  const clause = importClauseOf(tag);
  if (!clause) return;
  for (const { local, imported } of clause.bindings) {
    scope.declare(local.text, { source: { ...requestOfTag(tag, clause), imported } });
  }
}

/** A typedef is exported without saying so. An `@enum` is exported with its variable. */
function declareAlias(scope: Scope, tag: Tag, fullName: string | undefined): void {
  const [name, ...path] = withoutExports(fullName ?? '').split('.');
  if (!name || name === '=') return;
  const symbol = nestedSymbol(path, typeSymbol(tag.kind === 'enum' ? NOT_GENERIC : templateArity(tag.section)));
  const binding = { name, symbol, source: path.length === 0 ? aliasedImport(tag) : undefined };
  scope.declare(name, binding);
  if (tag.kind !== 'enum') scope.export(name, binding);
}

function aliasedImport(tag: Tag): ImportSource | undefined {
  const type = tag.type ?? findTag(tag.section, 'type')?.type;
  const tree = type?.text.startsWith('import') ? type.tree : undefined;
  if (!type || tree?.kind !== 'import' || tree.isQuery || tree.qualifier?.text.includes('.')) return undefined;
  // With arguments of its own, it is another type than the one imported.
  if (tree.typeArguments && !findTag(tag.section, 'template')) return undefined;
  return { ...requestOfType(type, tree), imported: tree.qualifier?.text ?? '=' };
}
