// What one rule tells the others about a file, so that their fixes never undo each other.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Block, Tag } from '../comments/model.js';
import type { Edit } from '../support/span.js';

type LeadingBlocks = readonly Block[];

interface Coordination {
  readonly deferredBlocks: Set<LeadingBlocks>;
  isMisspelled: ((tag: Tag) => boolean) | undefined;
  bansTypes: boolean;
  allowsUndefinedNames: boolean;
  ignoresBodies: boolean;
}

const coordinationOf = oncePerFile((): Coordination => ({
  deferredBlocks: new Set(),
  isMisspelled: undefined,
  bansTypes: false,
  allowsUndefinedNames: false,
  ignoresBodies: false,
}));

/** Suppresses other rules' fixes in these blocks until their types have moved into the code. */
export function deferCommentFixes(file: DocumentedFile, leadingBlocks: LeadingBlocks): void {
  coordinationOf(file).deferredBlocks.add(leadingBlocks);
}

/**
 * Suppresses fixes that add, move or remove lines near a misspelled tag. They would treat `@Param` as an unknown tag,
 * and put other parameters before it. Call this when a rule is created.
 */
export function deferLineFixes(file: DocumentedFile, isMisspelled: (tag: Tag) => boolean): void {
  coordinationOf(file).isMisspelled = isMisspelled;
}

/** The tags whose spelling another rule is about to fix. */
export const misspelledTagsOf = oncePerFile((file): readonly Tag[] => {
  const { isMisspelled, bansTypes } = coordinationOf(file);
  return isMisspelled && !bansTypes ? file.blocks.flatMap(({ tags }) => tags.filter(isMisspelled)) : [];
});

const misspelledBlocksOf = oncePerFile(
  (file) => new Set(misspelledTagsOf(file).map(({ block }) => block.leadingBlocks)),
);

export function isDeferred(file: DocumentedFile, edit: Edit): boolean {
  if (touches(file, edit, coordinationOf(file).deferredBlocks)) return true;
  const changesLines = edit.text.includes('\n') || file.text.slice(edit.start, edit.end).includes('\n');
  return changesLines && touches(file, edit, misspelledBlocksOf(file));
}

function touches(file: DocumentedFile, { start, end }: Edit, blockGroups: ReadonlySet<LeadingBlocks>): boolean {
  if (blockGroups.size === 0) return false;
  return [start, (start + end) >> 1, end].some((offset) => {
    const leadingBlocks = file.runAt(offset)?.blocks;
    return leadingBlocks !== undefined && blockGroups.has(leadingBlocks);
  });
}

/** Silences the rules that would add a type to a signature. Call it when a rule is created. */
export function banSignatureTypes(file: DocumentedFile): void {
  coordinationOf(file).bansTypes = true;
}

export function bansSignatureTypes(file: DocumentedFile): boolean {
  return coordinationOf(file).bansTypes;
}

/**
 * Lets a fix make the compiler read a type although a name in it is undefined. It is for a caller that deals with such
 * names afterwards. Call it when a rule is created.
 */
export function allowUndefinedNames(file: DocumentedFile): void {
  coordinationOf(file).allowsUndefinedNames = true;
}

export function allowsUndefinedNames(file: DocumentedFile): boolean {
  return coordinationOf(file).allowsUndefinedNames;
}

/**
 * Lets a fix change a signature although the function's body, or a caller, may then no longer compile. It is for a
 * caller that only emits declarations. Call it when a rule is created.
 */
export function ignoreBodies(file: DocumentedFile): void {
  coordinationOf(file).ignoresBodies = true;
}

export function ignoresBodies(file: DocumentedFile): boolean {
  return coordinationOf(file).ignoresBodies;
}
