// Finds unused and repeated `@import` tags, and builds one fix that tidies all of them in a file.
import { genericsOf } from '../../code/svelte.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { removeBlock, removeTag } from '../../comments/edits.js';
import {
  addBindings,
  type ImportBinding,
  type ImportClause,
  importClauseOf,
  removeBindings,
} from '../../comments/import-tags.js';
import type { Block, Tag } from '../../comments/model.js';
import { scopeOf } from '../../names/comment-scopes.js';
import { definitionsInFile } from '../../names/file-scopes.js';
import { usesOf } from '../../names/uses.js';
import type { ImportSource } from '../../project/import-source.js';
import { addTo } from '../../support/add-to.js';
import type { Edit } from '../../support/span.js';
import { wordsIn } from '../../types/keywords.js';

export interface ImportTag {
  readonly tag: Tag;
  readonly clause: ImportClause;
  readonly problems: Map<ImportBinding, 'unused' | 'repeated' | 'conflicting'>;
  /** An earlier `@import` of the same module, which can take this one's bindings. */
  mergesInto?: ImportTag;
}

const INLINE_TAG = /\{@[^{}]*/g;
/** Tags whose first word is the name of what they describe. */
const NAMING_KINDS = new Set(['callback', 'param', 'property', 'typedef']);

/** Every word that may be a type name, even in a comment that is malformed or that another rule is about to fix. */
const mentionedWordsOf = oncePerFile((file): ReadonlySet<string> => {
  const blocks = new Map(file.allBlocks.map((block) => [block.start, block]));
  const texts = file.sourceCode.getAllComments().flatMap(({ range, value }) => {
    const block = blocks.get(range[0]);
    if (!block) return value.includes('@') ? [value] : [];
    return block.tags.length === 0 ? [value] : [...(value.match(INLINE_TAG) ?? []), ...block.tags.map(textWithTypes)];
  });
  return wordsIn([...texts, genericsOf(file)].join(' '));
});

const usedNamesOf = oncePerFile((file): ReadonlySet<string> => new Set(usesOf(file).map(({ name }) => name.head)));

/** Most imports are used in a parsed type, so the slower scan of every word is rarely needed. */
function isMentioned(file: DocumentedFile, name: string): boolean {
  return usedNamesOf(file).has(name) || mentionedWordsOf(file).has(name);
}

function textWithTypes(tag: Tag): string {
  if (tag.kind === 'import' || tag.kind === 'example') return '';
  const isPlain = tag.type && (NAMING_KINDS.has(tag.kind) || tag.kind === 'returns');
  return isPlain ? tag.type.text : tag.block.source.slice(tag.keyword.end, tag.end);
}

/** Without `tidies`, only what a compiler rejects is a problem. */
export function importTagsOf(file: DocumentedFile, tidies: boolean): ImportTag[] {
  const imports: ImportTag[] = [];
  const scopes = new Map<object, { byName: Map<string, ImportSource>; bySpecifier: Map<string, ImportTag> }>();
  for (const tag of file.tagsOf('import')) {
    const clause = importClauseOf(tag);
    if (!clause || file.isIgnored(tag.block)) continue;
    const node = scopeOf(file, tag.block);
    const scope = scopes.get(node) ?? {
      byName: new Map<string, ImportSource>(),
      bySpecifier: new Map<string, ImportTag>(),
    };
    scopes.set(node, scope);
    const item: ImportTag = { tag, clause, problems: new Map() };
    const specifier = clause.specifier.text;
    for (const binding of clause.bindings) {
      const { imported, local } = binding;
      const earlier =
        scope.byName.get(local.text) ?? (node.type === 'Program' ? importInCode(file, tag, local.text) : undefined);
      const isSame = earlier?.specifier === specifier && earlier.imported.replace('=', 'default') === imported;
      if (earlier) item.problems.set(binding, isSame ? 'repeated' : 'conflicting');
      else if (tidies && !isMentioned(file, local.text)) item.problems.set(binding, 'unused');
      if (!earlier) scope.byName.set(local.text, { specifier, imported });
    }
    if (tidies && isMergeable(item)) {
      item.mergesInto = scope.bySpecifier.get(specifier);
      if (!item.mergesInto) scope.bySpecifier.set(specifier, item);
    }
    imports.push(item);
  }
  return imports;
}

function importInCode(file: DocumentedFile, { section }: Tag, name: string): ImportSource | undefined {
  return definitionsInFile(file, section, name).find((definition) => definition.kind === 'import')?.source;
}

function isMergeable({ clause, problems }: ImportTag): boolean {
  return !clause.hasAttributes && problems.size === 0 && clause.bindings.every(({ form }) => form === 'named');
}

/** Whether the tag holds only the import, so that removing it loses no text after it. */
export function isRemovable({ tag, clause }: ImportTag): boolean {
  return /^[\s;]*$/.test(tag.block.blanked.slice(clause.end - tag.block.start, tag.end - tag.block.start));
}

export function tidyImports(imports: readonly ImportTag[]): Edit[] {
  const edits: Edit[] = [];
  const removed = new Map<Block, Tag[]>();
  const merged = new Map<ImportTag, ImportTag[]>();
  for (const item of imports) {
    const { tag, clause, problems, mergesInto } = item;
    const needless = new Set(
      clause.bindings.filter((binding) => problems.has(binding) && problems.get(binding) !== 'conflicting'),
    );
    if (!mergesInto && needless.size === 0) continue;
    if (!mergesInto && needless.size < clause.bindings.length) edits.push(...removeBindings(clause, needless));
    else if (isRemovable(item)) {
      addTo(removed, tag.block, tag);
      if (mergesInto) addTo(merged, mergesInto, item);
    }
  }
  for (const [{ clause }, sources] of merged) {
    const bindings = sources.flatMap((source) => source.clause.bindings);
    edits.push(
      ...(addBindings(
        clause,
        bindings.map(({ imported, local }) => ({ imported, local: local.text })),
      ) ?? []),
    );
  }
  for (const [block, tags] of removed) {
    const isEmptied = tags.length === block.tags.length && block.description.isEmpty;
    edits.push(...(isEmptied ? [removeBlock(block)] : tags.map(removeTag)));
  }
  return joinOverlapping(edits);
}

/** The removals of two adjacent tags may both cover the white space between them. */
function joinOverlapping(edits: readonly Edit[]): Edit[] {
  let end = 0;
  return edits
    .toSorted((a, b) => a.start - b.start)
    .map((edit) => ({ ...edit, start: Math.max(edit.start, end), end: (end = Math.max(edit.end, end)) }));
}
