import { codeIn } from './markdown.js';
import type { Block, Line, Tag } from './model.js';

export interface LineRole {
  readonly line: Line;
  readonly index: number;
  /** The tag that the line starts or continues. The lines of the block's description have none. */
  readonly tag: Tag | undefined;
  /** Whether the line starts inside a code fence, where white space and asterisks are part of the code. */
  readonly isFenced: boolean;
  /** Whether the line starts inside the type or the name of its tag. */
  readonly isInTypeOrName: boolean;
}

export function lineRolesOf(block: Block): LineRole[] {
  const fences = codeIn(block.blanked).filter(({ isFence }) => isFence);
  let [fenceIndex, nextTag] = [0, 0];
  return block.lines.map((line, index) => {
    const start = line.content.start;
    while ((block.tags[nextTag]?.start ?? Infinity) <= start) nextTag++;
    while ((fences[fenceIndex]?.end ?? Infinity) + block.start <= start) fenceIndex++;
    const tag = block.tags[nextTag - 1];
    const isFenced = (fences[fenceIndex]?.start ?? Infinity) + block.start < start;
    return {
      line,
      index,
      tag,
      isFenced,
      isInTypeOrName: tag !== undefined && start > tag.start && start < endOfTypeAndName(tag),
    };
  });
}

/** Where a tag's keyword, type and name end. */
export function endOfTypeAndName({ keyword, type, name }: Tag): number {
  return Math.max(keyword.end, type?.written.end ?? 0, name?.written.end ?? 0);
}

export function hasAsterisk({ delimiter }: Line): boolean {
  return delimiter.end > delimiter.start;
}

/** How many characters of white space lie between a line's delimiter and its text. */
export function paddingOf({ delimiter, content }: Line): number {
  return content.start - delimiter.end;
}
