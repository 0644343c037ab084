// What one rule tells the others about a file, so that their fixes never undo each other.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import type { Edit } from '../span.js';

const trucesOf = oncePerFile(() => ({ heldStacks: new Set<readonly Block[]>(), bansTypes: false }));

/** Keeps the other rules' fixes off types until they have moved into code. */
export function holdCommentFixes(file: DocumentedFile, stack: readonly Block[]): void {
  trucesOf(file).heldStacks.add(stack);
}

export function isHeld(file: DocumentedFile, { start, end }: Edit): boolean {
  const { heldStacks } = trucesOf(file);
  if (heldStacks.size === 0) return false;
  return [start, (start + end) >> 1, end].some((offset) => {
    const stack = file.runAt(offset)?.blocks;
    return stack !== undefined && heldStacks.has(stack);
  });
}

/** Silences the rules that would add a type to a signature. Call it when a rule is created. */
export function banSignatureTypes(file: DocumentedFile): void {
  trucesOf(file).bansTypes = true;
}

export function bansSignatureTypes(file: DocumentedFile): boolean {
  return trucesOf(file).bansTypes;
}
