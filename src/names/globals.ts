// Looks up global names, which need no import.
import { type DocumentedFile, oncePerFile, oncePerKey } from '../comments/documented-file.js';
import type { Definition } from './definition.js';
import { type Library, libraryOf } from '../project/libraries.js';
import { DEFAULT_CONFIG } from '../project/compiler-config.js';
import { perEpoch } from '../project/disk.js';
import { summaryOf } from '../project/exports.js';
import { Declarations, referencedFiles } from '../project/installed-types.js';
import { referencesIn } from '../project/outline.js';
import { matchPattern } from '../project/packages.js';
import { ambientModulesIn, placeOf, type Project } from '../project/project.js';
import { mergeSymbols, type SymbolInfo } from '../project/symbol-info.js';

type Ambient = Extract<Definition, { kind: 'ambient' }>;

/** A global's declaration, and the file that has it. */
type Declared = readonly [file: string, symbol: SymbolInfo];

const referencesOf = oncePerFile((file) => referencesIn(file.text));
const declarationsOfList = perEpoch((list) => new Declarations(list.split('\0')));
const declaredByProject = new WeakMap<Project, Map<string, readonly Declared[]>>();

/** The TypeScript libraries that the file's tsconfig and its own `/// <reference lib>` directives select. */
export const libraryFor = oncePerFile((file): Library => {
  const { libs } = placeOf(file)?.project.config ?? DEFAULT_CONFIG;
  return libraryOf([...libs, ...(referencesOf(file)?.lib ?? [])]);
});

/** The file's `/// <reference>` directives are read from the linted text, which may be newer than the file on disk. */
const referencedDeclarations = oncePerFile((file): Declarations | undefined => {
  const place = placeOf(file);
  const files = place ? referencedFiles(place.path, referencesOf(file)) : [];
  return files.length > 0 ? declarationsOfList(files.join('\0')) : undefined;
});

/** A global of another source file, of an installed package, or of a lib that one of those refers to. */
export const ambientDefinition = oncePerKey((file, name: string): Ambient | undefined => {
  const place = placeOf(file);
  if (!place) return undefined;
  const { project } = place;
  const referenced = referencedDeclarations(file);
  const declared = [
    ...declaredInProject(project, name),
    ...(referenced ? declaredWith(project, referenced, name) : []),
  ];
  const symbol = mergeSymbols(declared.filter(([path]) => path !== place.path).map(([, symbol]) => symbol));
  return symbol && { kind: 'ambient', symbol };
});

function declaredInProject(project: Project, name: string): readonly Declared[] {
  let byName = declaredByProject.get(project);
  if (!byName) declaredByProject.set(project, (byName = new Map<string, readonly Declared[]>()));
  let declared = byName.get(name);
  if (!declared) {
    declared = [
      ...declaredIn(project, project.index.get(name), name),
      ...declaredWith(project, project.installed, name),
    ];
    byName.set(name, declared);
  }
  return declared;
}

function declaredWith(project: Project, { index, library }: Declarations, name: string): Declared[] {
  const inLibrary = library.get(name);
  return [...declaredIn(project, index.get(name), name), ...(inLibrary ? [['', inLibrary.symbol] as const] : [])];
}

function declaredIn(project: Project, files: readonly string[], name: string): Declared[] {
  return files.flatMap((file) => {
    const summary = summaryOf(file);
    const symbol = summary?.globals.get(name);
    return symbol && (summary?.format !== 'script' || project.sharesScope(file)) ? [[file, symbol] as const] : [];
  });
}

/** Whether a `declare module` gives the specifier its types, or adds to them. */
export function isAmbientModule(file: DocumentedFile, specifier: string): boolean {
  const referenced = referencedDeclarations(file);
  const lists = [placeOf(file)?.project.ambientModules, referenced && ambientModulesIn(referenced.index)];
  return lists.some((names) => names && matchPattern(names, specifier));
}
