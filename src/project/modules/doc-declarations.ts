// What the doc comments of another file declare.
import { EXPORTS_PREFIX } from '../../code/declarations.js';
import { importClauseOf } from '../../comments/import-tags.js';
import type { Block, Tag } from '../../comments/model.js';
import { parseComment } from '../../comments/parse-block.js';
import { findTag } from '../../comments/sections.js';
import { fixedAliasName } from '../../comments/naming-tags.js';
import { DEFAULT_SETTINGS } from '../../settings/settings.js';
import type { Span } from '../../support/span.js';
import { type ImportSource, requestOfTag, requestOfType } from '../import-source.js';
import { type Arity, nestedSymbol, NOT_GENERIC, templateArity, typeSymbol } from '../symbol-info.js';
import { isAlias } from '../../comments/templates.js';
import type { Scope } from './scope.js';
import type { Node, ParsedFile } from './syntax.js';

const DECLARING_TAG = /@(?:typedef|callback|enum|import|class|constructor)\b/;
const NAME_OF_CODE =
  /(?:export\s+)?(?:(?:const|let|var)\s+|(?:default\s+)?function\s+(?=[\w$]+\s*\())?([\w$.]+)\s*(?:[=;\n]|(?<=function\s+[\w$]+\s*)\()/y;

export function readDocs(scope: Scope): void {
  const { text, comments, statements } = scope.file;
  let next = 0;
  for (const comment of comments) {
    const block = parseDocComment(text, comment, DECLARING_TAG);
    if (!block) continue;
    while ((statements[next]?.end ?? Infinity) <= comment.start) next++;
    const statement = statements[next];
    if (!statement || comment.end <= statement.start) readTags(scope, block, statement?.start ?? text.length);
    else if (!isFunctionDeclaration(statement)) readNestedTags(scope, block);
  }
}

/** `start` is that of the code below. */
function readTags(scope: Scope, { tags }: Block, start: number): void {
  const { text } = scope.file;
  const has = (kind: string): boolean => tags.some((tag) => tag.kind === kind);
  if (has('enum') && !has('type')) scope.enumStarts.add(start);
  for (const tag of tags) {
    if (tag.kind === 'class') scope.constructors.add(nameOfCode(text, start) ?? '');
    else if (tag.kind === 'import') readImport(scope, tag);
    else if (tag.kind === 'enum') declareAlias(scope, tag, nameOfCode(text, start));
    else if (startsAlias(tag)) declareAlias(scope, tag, fixedAliasName(tag) ?? nameOfCode(text, start));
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

function isFunctionDeclaration(node: Node | null): boolean {
  return (
    node !== null &&
    ('declaration' in node ? isFunctionDeclaration(node.declaration) : node.type === 'FunctionDeclaration')
  );
}

/** The arity that `@template` gives the declaration that starts at this offset. */
export function documentedArity({ text, comments }: ParsedFile, start: number): Arity | undefined {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle] as Span).end <= start) low = middle + 1;
    else high = middle;
  }
  for (let index = low - 1, end = start; index >= 0; index--) {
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
export function parseDocComment(text: string, { start, end }: Span, pattern: RegExp): Block | undefined {
  if (!text.startsWith('/**', start)) return undefined;
  const comment = text.slice(start, end);
  return pattern.test(comment) && comment.endsWith('*/') ? parseComment(comment, DEFAULT_SETTINGS.tags) : undefined;
}

function nameOfCode(text: string, start: number): string | undefined {
  NAME_OF_CODE.lastIndex = start;
  return NAME_OF_CODE.exec(text)?.[1];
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
  const [name, ...path] = fullName?.replace(EXPORTS_PREFIX, '').split('.') ?? [];
  if (!name) return;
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
