// What one rule tells the others about a file, so that their fixes never undo each other.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Block, Tag } from '../comments/model.js';
import type { Edit } from '../support/span.js';

type Stack = readonly Block[];

interface Truces {
  readonly heldStacks: Set<Stack>;
  isMisspelled: ((tag: Tag) => boolean) | undefined;
  bansTypes: boolean;
}

const trucesOf = oncePerFile((): Truces => ({ heldStacks: new Set(), isMisspelled: undefined, bansTypes: false }));

/** Keeps the other rules' fixes off types until they have moved into code. */
export function holdCommentFixes(file: DocumentedFile, stack: Stack): void {
  trucesOf(file).heldStacks.add(stack);
}

/**
 * Keeps fixes from adding, moving or removing lines beside a misspelled tag: they would take `@Param` for an unknown
 * tag, and put other parameters before it. Call it when a rule is created.
 */
export function holdLinesUntilRespelled(file: DocumentedFile, isMisspelled: (tag: Tag) => boolean): void {
  trucesOf(file).isMisspelled = isMisspelled;
}

/** The tags that another rule is about to respell. */
export const misspelledTagsOf = oncePerFile((file): readonly Tag[] => {
  const { isMisspelled, bansTypes } = trucesOf(file);
  return isMisspelled && !bansTypes ? file.blocks.flatMap(({ tags }) => tags.filter(isMisspelled)) : [];
});

const misspelledStacksOf = oncePerFile((file) => new Set(misspelledTagsOf(file).map(({ block }) => block.stack)));

export function isHeld(file: DocumentedFile, edit: Edit): boolean {
  if (touches(file, edit, trucesOf(file).heldStacks)) return true;
  const changesLines = edit.text.includes('\n') || file.text.slice(edit.start, edit.end).includes('\n');
  return changesLines && touches(file, edit, misspelledStacksOf(file));
}

function touches(file: DocumentedFile, { start, end }: Edit, stacks: ReadonlySet<Stack>): boolean {
  if (stacks.size === 0) return false;
  return [start, (start + end) >> 1, end].some((offset) => {
    const stack = file.runAt(offset)?.blocks;
    return stack !== undefined && stacks.has(stack);
  });
}

/** Silences the rules that would add a type to a signature. Call it when a rule is created. */
export function banSignatureTypes(file: DocumentedFile): void {
  trucesOf(file).bansTypes = true;
}

export function bansSignatureTypes(file: DocumentedFile): boolean {
  return trucesOf(file).bansTypes;
}
