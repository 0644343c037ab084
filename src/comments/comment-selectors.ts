import type * as JsdocComment from '@es-joy/jsdoccomment';
import type { Mode } from '../settings/tag-tables.js';
import { lazyRequire } from '../support/lazy-require.js';
import { oncePerObject } from '../support/once-per-object.js';
import { applyEdits, replace } from '../support/span.js';
import type { Block } from './model.js';
import type { TagType } from './tag-type.js';

const loadJsdocComment = lazyRequire<typeof JsdocComment>('@es-joy/jsdoccomment');

const treeOf = oncePerObject((block: Block) => loadJsdocComment().parseComment(safeText(block)));

/** Matches a `comment` selector against the syntax tree that @es-joy/jsdoccomment defines for blocks. */
export function matchesCommentSelector(block: Block, selector: string, mode: Mode): boolean {
  // The library takes `permissive` too, although its types leave that out.
  return loadJsdocComment().commentHandler({ mode: mode as Exclude<Mode, 'permissive'> })(selector, treeOf(block));
}

/** The block's text, with `unknown` in place of each type that would hang the library's parser. */
function safeText({ source, start, end, tags }: Block): string {
  const unsafe = tags.flatMap(({ type }) => (type && mayHangParser(type) ? [type] : []));
  const edits = unsafe.map((type) => replace({ start: type.start - start, end: type.end - start }, 'unknown'));
  return applyEdits(source.slice(start, end), edits);
}

function mayHangParser({ text, parsed }: TagType): boolean {
  if (parsed.error) return parsed.error.isLimit || text.includes('`');
  return parsed.nodes.some(
    (node) => node.kind === 'template' && text.slice(node.start + 1, node.end - 1).includes('`'),
  );
}
