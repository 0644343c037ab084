// The white space between the parts of a tag: its keyword, type, name and description.
import { linesOf } from '../../comments/edits.js';
import type { Block, Tag } from '../../comments/model.js';
import { hasNameForPeer } from '../../comments/peer-reading.js';
import { type Edit, replace, type Span } from '../../support/span.js';

export type Spacings = Readonly<Record<'postDelimiter' | 'postHyphen' | 'postName' | 'postTag' | 'postType', number>>;

/** Where each part starts, counted from the `@`. */
export type Columns = Readonly<Record<'type' | 'name' | 'continuation', number>> & {
  readonly descriptionOf: (tag: Tag) => number;
};

const widthOf = (span: Span | undefined): number => (span ? span.end - span.start : 0);

export function hasMultilineType({ type }: Tag): boolean {
  return type?.text.includes('\n') === true;
}

/** The width of the type's longest line. */
function typeWidthOf(tag: Tag): number {
  if (!tag.type || !hasMultilineType(tag)) return widthOf(tag.type?.written);
  return widest(linesOf(tag.block, tag.type.written), (line) => line.length);
}

function widest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((width, item) => Math.max(width, measure(item)), 0);
}

/**
 * The columns that line up the parts of `tags`. If no tag of the block has a type, its other tags count too. These are
 * the columns of eslint-plugin-jsdoc, so that the same text passes both.
 */
export function columnsOf(block: Block, tags: readonly Tag[], { postTag, postType, postName }: Spacings): Columns {
  const keywordWidthOf = ({ keyword }: Tag): number => widthOf(keyword);
  const type = widest(tags, keywordWidthOf) + postTag;
  const names = widest(tags, ({ name }) => widthOf(name?.written));
  const afterNames = (name: number): number => (names > 0 ? name + names + postName : name);
  if (block.tags.some((tag) => tag.type)) {
    const name = type + widest(tags, typeWidthOf) + postType;
    return { type, name, descriptionOf: () => afterNames(name), continuation: afterNames(name) };
  }
  const name = widest(block.tags.filter(hasNameForPeer), keywordWidthOf) + postTag;
  const nameless = widest(block.tags, (tag) => (hasNameForPeer(tag) ? 0 : keywordWidthOf(tag)));
  const descriptionOf = (tag: Tag): number => {
    if (!tag.name) return Math.max(afterNames(name), nameless + postTag);
    const shortfall = nameless - keywordWidthOf(tag) - postTag - widthOf(tag.name.written);
    return afterNames(name) + (nameless >= name ? Math.max(shortfall, 0) : 0);
  };
  return { type, name, descriptionOf, continuation: afterNames(name) };
}

/** The edits that put a tag's parts into `columns` or, without those, separate them by `spacings`. */
export function spaceParts(tag: Tag, spacings: Spacings, columns?: Columns): Edit[] {
  const { block, keyword, type, name, description } = tag;
  const parts = [
    { span: keyword, column: 0, spacing: spacings.postTag },
    { span: type?.written, column: columns?.type, spacing: spacings.postType },
    { span: name?.written, column: columns?.name, spacing: spacings.postName },
    { span: description.isEmpty ? undefined : description, column: columns?.descriptionOf(tag), spacing: 0 },
  ]
    .flatMap(({ span, ...rest }) => (span ? [{ span, ...rest }] : []))
    .sort((a, b) => a.span.start - b.span.start);
  const edits: Edit[] = [];
  let width = 0;
  for (const [index, { span, spacing }] of parts.entries()) {
    const next = parts[index + 1];
    const gap = next && { start: span.end, end: next.span.start };
    if (!gap || block.source.slice(gap.start, gap.end).includes('\n')) continue;
    width += widthOf(span);
    const spaces = Math.max(next.column === undefined ? spacing : next.column - width, 1);
    width += spaces;
    edits.push(replace(gap, ' '.repeat(spaces)));
  }
  const [hyphen] = /^-[ \t]+(?=\S)/.exec(description.text) ?? [];
  if (hyphen)
    edits.push(replace(description.locate(1, hyphen.length - 1), ' '.repeat(Math.max(spacings.postHyphen, 1))));
  return edits;
}
