// Lets a rule that moves types into code keep the other rules' fixes off them until it has.
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import type { Edit } from '../span.js';

const heldStacks = new WeakSet<readonly Block[]>();
const filesWithHolds = new WeakSet<DocumentedFile>();

export function holdCommentFixes(file: DocumentedFile, stack: readonly Block[]): void {
  filesWithHolds.add(file);
  heldStacks.add(stack);
}

export function isHeld(file: DocumentedFile, { start, end }: Edit): boolean {
  if (!filesWithHolds.has(file)) return false;
  return [start, (start + end) >> 1, end].some((offset) => {
    const stack = file.runAt(offset)?.blocks;
    return stack !== undefined && heldStacks.has(stack);
  });
}
