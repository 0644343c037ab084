import type { DocumentedFile } from '../../comments/documented-file.js';

/** `name`, with as many underscores before it as it takes to differ from every word of the file. */
export function unusedName({ text }: DocumentedFile, name: string, taken: ReadonlySet<string> = new Set()): string {
  let candidate = `_${name.replaceAll(/[^\p{ID_Continue}$]/gu, '')}`;
  while (text.includes(candidate) || taken.has(candidate)) candidate = `_${candidate}`;
  return candidate;
}
