// What the doc comments of another file declare.
import { EXPORTS_PREFIX } from '../../code/declarations.js';
import { importClauseOf } from '../../comments/import-tags.js';
import type { Block, Tag } from '../../comments/model.js';
import { parseComment } from '../../comments/parse-block.js';
import { findTag } from '../../comments/sections.js';
import { namepathToIdentifier } from '../../comments/namepath-syntax.js';
import { DEFAULT_SETTINGS } from '../../settings/settings.js';
import type { Span } from '../../support/span.js';
import type { ImportSource } from '../import-source.js';
import { type Arity, nestedSymbol, NOT_GENERIC, templateArity, typeSymbol } from '../symbol-info.js';
import { isAlias, writtenAliasName } from '../../comments/templates.js';
import type { Level } from './level.js';
import type { Token } from './tokens.js';

const DECLARING_TAG = /@(?:typedef|callback|enum|import|module)\b/;
const NAME_OF_CODE = /(?:export\s+)?(?:(?:const|let|var)\s+)?([\w$.]+)\s*[=;\n]/y;

export function readDocs(level: Level, { docs, start }: Token): void {
  for (const doc of docs) {
    for (const tag of parseIf(DECLARING_TAG, level.text, doc)?.tags ?? []) {
      if (tag.kind === 'module') level.moduleName ??= tag.name?.text;
      else if (tag.kind === 'import') readImport(level, tag);
      else if (tag.kind === 'enum') declareAlias(level, tag, nameOfCode(level.text, start));
      else if (isAlias(tag.section) && tag === tag.section.startTag) {
        declareAlias(level, tag, writtenAliasName(tag) ?? nameOfCode(level.text, start));
      }
    }
  }
}

/** The arity that `@template` gives the declaration that starts at this token. */
export function documentedArity(text: string, first: Token | undefined): Arity {
  const doc = first?.docs.at(-1);
  return doc ? templateArity(parseIf(/@template/, text, doc)?.mainSection) : NOT_GENERIC;
}

function parseIf(pattern: RegExp, text: string, { start, end }: Span): Block | undefined {
  const comment = text.slice(start, end);
  return pattern.test(comment) && comment.endsWith('*/') ? parseComment(comment, DEFAULT_SETTINGS.tags) : undefined;
}

function nameOfCode(text: string, start: number): string | undefined {
  NAME_OF_CODE.lastIndex = start;
  return NAME_OF_CODE.exec(text)?.[1];
}

function readImport(level: Level, tag: Tag): void {
  const clause = importClauseOf(tag);
  if (!clause) return;
  for (const { local, imported } of clause.bindings) {
    level.declare(local.text, { source: { specifier: clause.specifier.text, imported } });
  }
}

/** A typedef is exported without saying so. An `@enum` is exported with its variable. */
function declareAlias(level: Level, tag: Tag, fullName: string | undefined): void {
  // Other files must not wait for check-typedefs to rename a namepath, or one `--fix` would depend on file order.
  const usable = fullName !== undefined && /[~#]/.test(fullName) ? namepathToIdentifier(fullName) : fullName;
  const [name, ...path] = usable?.replace(EXPORTS_PREFIX, '').split('.') ?? [];
  if (!name) return;
  const symbol = nestedSymbol(path, typeSymbol(tag.kind === 'enum' ? NOT_GENERIC : templateArity(tag.section)));
  const binding = { name, symbol, source: path.length === 0 ? aliasedImport(tag) : undefined };
  level.declare(name, binding);
  if (tag.kind !== 'enum') level.export(name, binding);
}

function aliasedImport(tag: Tag): ImportSource | undefined {
  const type = tag.type ?? findTag(tag.section, 'type')?.type;
  const tree = type?.text.startsWith('import') ? type.tree : undefined;
  if (tree?.kind !== 'import' || tree.isQuery || tree.qualifier?.text.includes('.')) return undefined;
  // With arguments of its own, it is another type than the one imported.
  if (tree.typeArguments && !findTag(tag.section, 'template')) return undefined;
  return { specifier: tree.specifier.text, imported: tree.qualifier?.text ?? '=' };
}
