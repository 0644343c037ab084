// Writes module specifiers that the project's config resolves, in the style of the file's existing imports.
import path from 'node:path';
import { type DocumentedFile, oncePerFile, oncePerKey } from '../comments/documented-file.js';
import type { ImportSource, ModuleRequest } from '../project/import-source.js';
import { resolveModule } from '../project/look-up.js';
import { isRelative } from '../project/packages.js';
import { placeOf } from '../project/project.js';
import { needsImportMode } from '../project/resolution/module-format.js';
import { toPosix } from '../project/source-files.js';
import { isDeclarationFile, isTypeScriptFile } from '../support/file-names.js';
import type { Span } from '../support/span.js';
import { importedModulesOf } from './imported-modules.js';

const EXTENSION = /(?:\.d)?\.([cm]?)[jt]sx?$/;
const BEFORE_SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*)?(?=["'])/g;

/** The specifiers of the file's real imports, without their quotes. Those in examples and prose do not count. */
function specifierSpansOf(file: DocumentedFile): Span[] {
  const inCode = [...file.text.matchAll(BEFORE_SPECIFIER)].flatMap(({ 0: before, index }) => {
    const node = file.nodeAt(index + before.length);
    return node?.type === 'Literal' ? { start: node.range[0] + 1, end: node.range[1] - 1 } : [];
  });
  const inComments = importedModulesOf(file).map(({ specifier }) => specifier);
  return [...inCode, ...inComments].sort((a, b) => a.start - b.start);
}

const styleOf = oncePerFile((file) => {
  const { text, sourceCode } = file;
  const spans = specifierSpansOf(file);
  const specifiers = [...new Set(spans.map(({ start, end }) => text.slice(start, end)))];
  const relative = specifiers.filter(
    (specifier) => isRelative(specifier) && !/\.(?:json|css|svelte|vue)$/.test(specifier),
  );
  const firstString = (): string | undefined =>
    sourceCode.ast.tokens.find(({ type }) => (type as string) === 'String')?.value[0];
  return {
    quote: (spans[0] ? text[spans[0].start - 1] : firstString()) === '"' ? '"' : "'",
    specifiers,
    omitsExtensions: relative.filter((specifier) => EXTENSION.test(specifier)).length * 2 < relative.length,
    namesTypeScript: relative.some((specifier) => isTypeScriptFile(specifier) && !isDeclarationFile(specifier)),
  };
});

const writtenSpecifiersOf = oncePerFile((file): ReadonlyMap<string | undefined, string> => {
  const place = placeOf(file);
  const specifiers = styleOf(file).specifiers.toReversed();
  return new Map(specifiers.map((specifier) => [place && resolveModule(place, { specifier }), specifier]));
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

/** What follows the `from` of an `@import`. */
export function writeTagSource(file: DocumentedFile, { specifier, mode }: ModuleRequest): string {
  return quoted(file, specifier) + (mode === undefined ? '' : ` with ${writeAttributes(file, mode)}`);
}

/** The `import('./a.js').B` for an export. */
export function writeImportType(file: DocumentedFile, { specifier, mode, imported }: ImportSource): string {
  const options = mode === undefined ? '' : `, { with: ${writeAttributes(file, mode)} }`;
  return `import(${quoted(file, specifier)}${options})${imported === '=' ? '' : `.${imported}`}`;
}

function writeAttributes(file: DocumentedFile, mode: string): string {
  return `{ ${quoted(file, 'resolution-mode')}: ${quoted(file, mode)} }`;
}

/**
 * How this file can import another: by the specifier that it already uses, or else by a relative one in its style.
 * Returns `undefined` if none leads there, as when a declaration file hides the target.
 */
export const requestFor = oncePerKey((file, target: string): ModuleRequest | undefined => {
  const place = placeOf(file);
  if (!place) return undefined;
  const { config } = place.project;
  const mode = needsImportMode(config, place.path, target) ? 'import' : undefined;
  const { omitsExtensions, namesTypeScript } = styleOf(file);
  const full = relativeSpecifier(place.path, target);
  const stem = full.replace(EXTENSION, '');
  const isAllowed = (specifier: string | undefined): specifier is string =>
    specifier !== undefined &&
    (!isTypeScriptFile(specifier) || config.allowsTsExtensions || config.file === undefined) &&
    resolveModule(place, { specifier, mode }) === target;
  const specifier = [
    writtenSpecifiersOf(file).get(target),
    ...(omitsExtensions ? [stem.replace(/\/index$/, ''), stem] : []),
    namesTypeScript && !isDeclarationFile(full) ? full : undefined,
    withRuntimeExtension(full),
    `${stem}.jsx`,
  ].find(isAllowed);
  return specifier === undefined ? undefined : { specifier, mode };
});

function relativeSpecifier(from: string, target: string): string {
  const relative = toPosix(path.relative(path.dirname(from), target));
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** `a.js` for `a.ts` and `a.d.ts`, and `a.mjs` for `a.mts`. */
export function withRuntimeExtension(name: string): string {
  return isTypeScriptFile(name) ? name.replace(EXTENSION, '.$1js') : name;
}
