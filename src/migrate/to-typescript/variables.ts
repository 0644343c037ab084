import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';

/** Whether the file imports or exports as an ES module does. Types alone do not make it one. */
export const isEsModule = oncePerFile(
  ({ filename, sourceCode }): boolean =>
    filename.endsWith('.mts') ||
    sourceCode.ast.body.some((statement) => {
      const { type, importKind, exportKind } = statement as { type: string; importKind?: string; exportKind?: string };
      return /^(?:Import|Export)/.test(type) && (importKind ?? exportKind) !== 'type';
    }),
);

/** `name`, with as many underscores before it as it takes to differ from every word of the file. */
export function unusedName({ text }: DocumentedFile, name: string, taken: ReadonlySet<string> = new Set()): string {
  let candidate = `_${name.replaceAll(/[^\p{ID_Continue}$]/gu, '')}`;
  while (text.includes(candidate) || taken.has(candidate)) candidate = `_${candidate}`;
  return candidate;
}
