// The white space between the parts of a tag: its keyword, type, name and description.
import type { Tag } from '../../comments/model.js';
import { type Edit, replace, type Span } from '../../support/span.js';

export type Spacings = Readonly<Record<'postDelimiter' | 'postHyphen' | 'postName' | 'postTag' | 'postType', number>>;

/** Where each part starts, counted from the `@`. */
export type Columns = Readonly<Record<'type' | 'name' | 'description', number>>;

const widthOf = (span: Span | undefined): number => (span ? span.end - span.start : 0);

/** The columns that line the tags' parts up. */
export function columnsOf(tags: readonly Tag[], { postTag, postType, postName }: Spacings): Columns {
  const widest = (partOf: (tag: Tag) => Span | undefined): number =>
    tags.reduce((width, tag) => Math.max(width, widthOf(partOf(tag))), 0);
  const [keywords, types] = [widest((tag) => tag.keyword), widest((tag) => tag.type?.written)];
  const names = widest((tag) => tag.name?.written);
  const type = (types > 0 ? keywords : widest((tag) => tag.name && tag.keyword)) + postTag;
  const name = types > 0 ? type + types + postType : type;
  return { type, name, description: Math.max(names > 0 ? name + names + postName : name, keywords + postTag) };
}

/** The edits that put a tag's parts into `columns` or, without those, separate them by `spacings`. */
export function spaceParts(tag: Tag, spacings: Spacings, columns?: Columns): Edit[] {
  const { block, keyword, type, name, description } = tag;
  const parts = [
    { span: keyword, column: 0, spacing: spacings.postTag },
    { span: type?.written, column: columns?.type, spacing: spacings.postType },
    { span: name?.written, column: columns?.name, spacing: spacings.postName },
    { span: description.isEmpty ? undefined : description, column: columns?.description, spacing: 0 },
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
