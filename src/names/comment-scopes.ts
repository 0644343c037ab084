// Collects the names that a file's comments declare, grouped by the node that is their scope.
import { isFunction } from '../code/declarations.js';
import { nameInCode } from '../code/names.js';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { type ImportClause, importClauseOf } from '../comments/import-tags.js';
import type { Block, Tag } from '../comments/model.js';
import { isAlias, templatesOf, writtenAliasName } from '../comments/templates.js';
import { tripleAsteriskBlocksOf } from '../comments/triple-asterisk-blocks.js';
import { requestOfTag } from '../project/import-source.js';
import { mergeSymbols, nestedSymbol, type SymbolInfo, templateArity, typeSymbol } from '../project/symbol-info.js';
import { addTo } from '../support/add-to.js';
import type { Node } from '../support/node.js';
import type { Definition } from './definition.js';

export type CommentScopes = ReadonlyMap<Node, ReadonlyMap<string, readonly Definition[]>>;

const DECLARING_KINDS = new Set(['callback', 'enum', 'import', 'template', 'typedef']);
const BLOCK_SCOPES = new Set([
  'BlockStatement',
  'CatchClause',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'PropertyDefinition',
  'StaticBlock',
  'SwitchStatement',
  'TSModuleBlock',
]);

export const commentScopesOf = oncePerFile((file): CommentScopes => {
  const scopes = new Map<Node, Map<string, Definition[]>>();
  const declare = (scope: Node, name: string, definition: Definition): void => {
    if (!scopes.has(scope)) scopes.set(scope, new Map());
    addTo(scopes.get(scope) as Map<string, Definition[]>, name, definition);
  };
  const typedefs = new Map<Node, Map<string, [string, Tag][]>>();
  for (const block of file.allBlocks.concat(tripleAsteriskBlocksOf(file)).filter(mayDeclare)) {
    for (const tag of block.tags) {
      const clause = tag.kind === 'import' ? importClauseOf(tag) : undefined;
      for (const binding of clause?.bindings ?? []) {
        const source = { ...requestOfTag(tag, clause as ImportClause), imported: binding.imported };
        declare(scopeOf(file, block), binding.local.text, { kind: 'import-tag', tag, binding, source });
      }
      const name = aliasName(file, tag);
      if (name === undefined) continue;
      const scope = scopeOf(file, block);
      if (!typedefs.has(scope)) typedefs.set(scope, new Map());
      addTo(typedefs.get(scope) as Map<string, [string, Tag][]>, name.split(/[.~#]/, 1)[0] ?? name, [name, tag]);
    }
    const templates = block.mainSection && templatesOf(block.mainSection);
    const owner = templates?.size ? getTargetNode(file, block) : undefined;
    if (owner) for (const [name, definition] of templates ?? []) declare(owner, name, definition);
  }
  for (const [scope, byHead] of typedefs) for (const [head, tags] of byHead) declare(scope, head, typedefOf(tags));
  return scopes;
});

function mayDeclare({ tags }: Block): boolean {
  return tags.some(({ kind }) => DECLARING_KINDS.has(kind));
}

/** The node that the compiler applies a block to: the next node, or the one in the parentheses that follow. */
export function getTargetNode(file: DocumentedFile, block: Block): Node | undefined {
  return file.nodeAfter(block) ?? file.nodeInParentheses(block);
}

/** The node in which a block's typedefs and imports are visible. */
export function scopeOf(file: DocumentedFile, block: Block): Node {
  let node = file.containerOf(block);
  while (node.parent && !BLOCK_SCOPES.has(node.type) && !isFunction(node)) node = node.parent;
  return node.type === 'BlockStatement' && isFunction(node.parent) ? node.parent : node;
}

function aliasName(file: DocumentedFile, tag: Tag): string | undefined {
  if (tag.kind === 'enum') return nameInCode(file.nodeAfter(tag.block));
  if (tag.kind !== 'typedef' && tag.kind !== 'callback') return undefined;
  return writtenAliasName(tag) ?? nameInCode(file.nodeAfter(tag.block));
}

function typedefOf(tags: readonly [string, Tag][]): Definition {
  const symbols = tags.map(([name, { section }]) =>
    nestedSymbol(name.split(/[.~#]/).slice(1), typeSymbol(isAlias(section) ? templateArity(section) : undefined)),
  );
  return { kind: 'typedef', tags: new Map(tags), symbol: mergeSymbols(symbols) as SymbolInfo };
}
