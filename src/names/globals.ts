// The names that need no import.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Definition } from './definition.js';
import { type Library, libraryOf } from './libraries.js';
import { type ModuleSummary, referencesIn } from './modules/summary.js';
import { DEFAULT_CONFIG } from './project/compiler-config.js';
import { summaryOf } from './project/exports.js';
import { referencedFiles, withReferenced } from './project/installed-types.js';
import { HAS_AMBIENT_MODULE } from './project/name-index.js';
import { matchPattern } from './project/packages.js';
import { placeOf, type Project } from './project/project.js';
import { mergeShapes, type Shape } from './shape.js';

const referencesOf = oncePerFile((file) => referencesIn(file.text));

/** TypeScript's libraries, as the file's tsconfig and its own `/// <reference lib` choose them. */
export const libraryFor = oncePerFile((file): Library => {
  const { libs } = placeOf(file)?.project.config ?? DEFAULT_CONFIG;
  return libraryOf([...libs, ...referencesOf(file).lib]);
});

/** What the file refers to is read from its text, which may be newer than the disk. */
const referencedBy = oncePerFile((file): readonly ModuleSummary[] => {
  const place = placeOf(file);
  return place ? withReferenced(referencedFiles(place.path, referencesOf(file))) : [];
});

interface Installed {
  readonly library: Library;
  readonly shapes: Map<string, readonly Shape[]>;
}

const installedOf = new WeakMap<Project, Installed>();

/** A global of another source file, of an installed package, or of a lib that one of those refers to. */
export function ambientDefinition(
  file: DocumentedFile,
  name: string,
): Extract<Definition, { kind: 'ambient' }> | undefined {
  const place = placeOf(file);
  if (!place) return undefined;
  const { project } = place;
  const inSources = (project.index.get(name) ?? []).flatMap((path) => {
    const summary = path === place.path ? undefined : summaryOf(path);
    return summary && (summary.format !== 'script' || project.sharesScope(path)) ? [summary] : [];
  });
  const own = shapesIn([...inSources, ...referencedBy(file)], name);
  const shape = mergeShapes([...own, ...installedShapes(project, name)]);
  return shape && { kind: 'ambient', shape };
}

function installedShapes(project: Project, name: string): readonly Shape[] {
  let installed = installedOf.get(project);
  if (!installed) {
    const libs = new Set(project.installed.flatMap(({ references }) => references.lib));
    installedOf.set(project, (installed = { library: libraryOf([...libs]), shapes: new Map() }));
  }
  let shapes = installed.shapes.get(name);
  if (!shapes) {
    const inLibrary = installed.library.get(name);
    shapes = [...shapesIn(project.installed, name), ...(inLibrary ? [inLibrary.shape] : [])];
    installed.shapes.set(name, shapes);
  }
  return shapes;
}

function shapesIn(summaries: readonly ModuleSummary[], name: string): Shape[] {
  return summaries.flatMap(({ globals }) => globals.get(name) ?? []);
}

/** Whether a `declare module` gives the specifier its types, or adds to them. */
export function isAmbientModule(file: DocumentedFile, specifier: string): boolean {
  const project = placeOf(file)?.project;
  if (!project) return false;
  const inSources = (project.index.get(HAS_AMBIENT_MODULE) ?? []).flatMap((path) => summaryOf(path) ?? []);
  const names = [...inSources, ...project.installed, ...referencedBy(file)].flatMap(
    (summary) => summary.ambientModules,
  );
  return matchPattern(new Map(names.map((name) => [name, true])), specifier) !== undefined;
}
