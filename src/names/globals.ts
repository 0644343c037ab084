// Looks up global names, which need no import.
import type { TSESTree } from '@typescript-eslint/utils';
import { type DocumentedFile, oncePerFile, oncePerKey } from '../comments/documented-file.js';
import { DEFAULT_CONFIG } from '../project/compiler-config.js';
import { readText } from '../project/disk.js';
import { FileSet, referencedFiles } from '../project/file-set.js';
import { lookUpGlobal } from '../project/globals.js';
import { type Library, libraryOf } from '../project/libraries.js';
import { resolveModule } from '../project/look-up.js';
import { requestsIn } from '../project/outline/outline.js';
import { isInstalled, namesPackage } from '../project/packages.js';
import { type Place, placeForGlobals } from '../project/project.js';
import { referencesIn } from '../project/references.js';
import { hasMeaning, type Meaning, type SymbolInfo } from '../project/symbol-info.js';
import { isSourceFile } from '../support/file-names.js';
import type { Definition } from './definition.js';

type Ambient = Extract<Definition, { kind: 'ambient' }>;

const referencesOf = oncePerFile((file) => referencesIn(file.text));
/** An editor lints the same imports again on each keystroke. */
const lastAddition = new WeakMap<FileSet, { readonly key: string; readonly files: FileSet }>();

/** The TypeScript libraries that the file's tsconfig and its own `/// <reference lib>` directives select. */
export const libraryFor = oncePerFile((file): Library => {
  const { libs } = placeForGlobals(file)?.project.config ?? DEFAULT_CONFIG;
  return libraryOf([...libs, ...(referencesOf(file)?.lib ?? [])]);
});

/** What the linted text brings into the program. The text may be newer than the file on disk. */
const addedFilesOf = oncePerFile((file): FileSet | undefined => {
  const place = placeForGlobals(file) as Place;
  const { config, program } = place.project;
  const { whole } = program;
  const { files } = whole;
  if (files.has(place.path) && readText(place.path) === file.text) return undefined;
  const added = [
    ...referencedFiles(config, place.path, referencesOf(file)),
    ...requestsIn(file.text).map((request) => resolveModule(place, request)),
  ].filter((target): target is string => target !== undefined && isSourceFile(target) && !files.has(target));
  if (added.length === 0) return undefined;
  const key = added.join('\0');
  if (lastAddition.get(whole)?.key !== key)
    lastAddition.set(whole, { key, files: new FileSet(config, added, true, whole) });
  return lastAddition.get(whole)?.files;
});

/** A global of another file or of an installed package. The search ends at the first symbol that `isEnough` accepts. */
export function findGlobal(
  file: DocumentedFile,
  name: string,
  isEnough: (symbol: SymbolInfo) => boolean,
): SymbolInfo | undefined {
  const place = placeForGlobals(file);
  return place && lookUpGlobal(place, name, isEnough, () => addedFilesOf(file));
}

const ambientLookUp = (meaning: Meaning | undefined) =>
  oncePerKey((file, name: string): Ambient | undefined => {
    const symbol = findGlobal(file, name, (found) => meaning === undefined || hasMeaning(found, meaning));
    return symbol && { kind: 'ambient', symbol };
  });
const LOOK_UP_AMBIENT = {
  any: ambientLookUp(undefined),
  type: ambientLookUp('type'),
  value: ambientLookUp('value'),
  namespace: ambientLookUp('namespace'),
};

/** The global of this name. It lacks the meaning only if no declaration has it. */
export function ambientDefinition(file: DocumentedFile, name: string, meaning?: Meaning): Ambient | undefined {
  return LOOK_UP_AMBIENT[meaning ?? 'any'](file, name);
}

const doubtOf = oncePerFile((): { problem?: string | undefined } => ({}));

/** The problem of the config, if it has left a name in this file undecided so far. */
export function problemBehindUnknownNames(file: DocumentedFile): string | undefined {
  return doubtOf(file).problem;
}

/**
 * Whether a global that we cannot find certainly does not exist. That is not so if the config or the file asks for the
 * globals of a package that is not installed.
 */
export const knowsAllGlobals = oncePerFile((file): boolean => {
  const place = placeForGlobals(file);
  if (!place) return true;
  const { config, program } = place.project;
  doubtOf(file).problem = program.problem;
  const isAbsent = (specifier: string): boolean =>
    namesPackage(specifier) && !isInstalled(specifier, place.path) && resolveModule(place, { specifier }) === undefined;
  const isBlindImport = (node: TSESTree.Node): boolean =>
    node.type === 'ImportDeclaration' && node.specifiers.length === 0 && isAbsent(node.source.value);
  return (
    program.isComplete &&
    !file.sourceCode.ast.body.some(isBlindImport) &&
    !referencedFiles(config, place.path, referencesOf(file)).includes(undefined)
  );
});
