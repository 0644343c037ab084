// Writes module specifiers in the style of the file's existing imports.
import path from 'node:path';
import { type DocumentedFile, oncePerFile, oncePerKey } from '../comments/documented-file.js';
import { isRelative } from '../project/packages.js';
import { placeOf } from '../project/project.js';
import { resolveModule } from '../project/resolve-module.js';
import { toPosix } from '../project/source-files.js';

const WRITTEN_SPECIFIER = /(?:\bfrom\s*|\b(?:require|import)\s*\(\s*|\bimport\s*)(["'])([^"'\n]{1,500})\1/g;
const EXTENSION = /(?:\.d)?\.([cm]?)([jt]s)(x?)$/;

const styleOf = oncePerFile(({ text, sourceCode }) => {
  const matches = [...text.matchAll(WRITTEN_SPECIFIER)];
  const specifiers = [...new Set(matches.map((match) => match[2] as string))];
  const relative = specifiers.filter(
    (specifier) => isRelative(specifier) && !/\.(?:json|css|svelte|vue)$/.test(specifier),
  );
  const withExtension = relative.filter((specifier) => EXTENSION.test(specifier));
  const firstString = (): string | undefined =>
    sourceCode.ast.tokens.find(({ type }) => (type as string) === 'String')?.value[0];
  return {
    quote: matches[0]?.[1] ?? firstString() ?? "'",
    specifiers,
    omitsExtensions: withExtension.length * 2 < relative.length,
    namesTypeScript: withExtension.some((specifier) => /(?<!\.d)\.[cm]?tsx?$/.test(specifier)),
  };
});

const writtenSpecifiersOf = oncePerFile((file) => {
  const from = placeOf(file)?.path ?? file.filename;
  return new Map(
    styleOf(file)
      .specifiers.toReversed()
      .map((specifier) => [resolveModule(from, specifier), specifier]),
  );
});

/** Whether the file imports anything from `target`. */
export function importsFrom(file: DocumentedFile, target: string): boolean {
  return writtenSpecifiersOf(file).has(target);
}

/** `specifier` in the quotes that the file uses. */
export function quoted(file: DocumentedFile, specifier: string): string {
  const quote = specifier.includes("'") ? '"' : styleOf(file).quote;
  return quote + specifier + quote;
}

/** The specifier for another file. It is the one that this file already uses, or else a relative one in its style. */
export const specifierFor = oncePerKey((file, target: string): string => {
  const written = writtenSpecifiersOf(file).get(target);
  if (written !== undefined) return written;
  const from = placeOf(file)?.path ?? file.filename;
  const { omitsExtensions, namesTypeScript } = styleOf(file);
  const relative = toPosix(path.relative(path.dirname(from), target));
  const full = relative.startsWith('../') ? relative : `./${relative}`;
  const stem = full.replace(EXTENSION, '');
  const [extension = '', format = '', language, jsx] = EXTENSION.exec(full) ?? [];
  if (omitsExtensions && format === '') {
    const shortest = [stem.replace(/\/index$/, ''), stem].find((short) => resolveModule(from, short) === target);
    if (shortest !== undefined) return shortest;
  }
  const keepsExtension = language === 'js' || (namesTypeScript && !extension.startsWith('.d.'));
  return keepsExtension ? full : `${stem}.${format}js${jsx}`;
});
