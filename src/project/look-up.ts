// The questions that rules and commands ask about other files.
import path from 'node:path';
import { type Answer, NO, NOT_KNOWN, yes } from './answer.js';
import { type Export, type ExportSearch, searchExport, searchMember } from './exports.js';
import type { ImportSource, ModuleRequest } from './import-source.js';
import type { Place } from './project.js';
import { isMissing, ownPlacesOf } from './resolution/missing-modules.js';
import { findTypedModule, importerOf } from './resolution/resolve-module.js';
import { isKnown } from './symbol-info.js';

const MAX_DEPENDENCIES = 16;

/** Collects the paths that an answer depends on directly, for a caller that wants to look at them again. */
export type Dependencies = string[];

/** The file that the compiler reads for a specifier. This is cheaper than `lookUpModule`, which also tells why not. */
export function resolveModule({ path: from, project }: Place, request: ModuleRequest): string | undefined {
  return findTypedModule(importerOf(project.config, from, request), request.specifier);
}

/**
 * Which file does a specifier name? It is `unknown` for a package that is not installed or has no types, for a file
 * that is not built yet, and for a module that only a `declare module` describes.
 */
export function lookUpModule(place: Place, request: ModuleRequest, dependencies?: Dependencies): Answer<string> {
  const target = resolveModule(place, request);
  if (target !== undefined) {
    dependencies?.push(target);
    return yes(target);
  }
  const importer = importerOf(place.project.config, place.path, request);
  const places = ownPlacesOf(importer, request.specifier);
  if (places.length === 0 || isAmbientModule(place, request.specifier)) return NOT_KNOWN;
  dependencies?.push(...places.map((name) => path.dirname(name)));
  return isMissing(importer, request.specifier) ? NO : NOT_KNOWN;
}

/** Does a module have this export, and what is it? `members` is the `['b', 'c']` of `a.b.c`. */
export function lookUpExport(
  place: Place,
  source: ImportSource,
  members: readonly string[] = [],
  dependencies?: Dependencies,
): Answer<Export> {
  const target = resolveModule(place, source);
  if (target === undefined) return NOT_KNOWN;
  const { config } = place.project;
  let search = searchExport(config, target, source.imported);
  const steps = [...search.steps];
  for (const name of members) {
    if (!search.found) break;
    search = searchMember(config, search.found, name);
    for (const step of search.steps) steps.push(step);
  }
  for (const [file] of steps.slice(0, MAX_DEPENDENCIES)) dependencies?.push(file);
  if (search.found) return isKnown(search.found.symbol) ? yes(search.found) : NOT_KNOWN;
  return isAugmented(place, steps) || isAmbientModule(place, source.specifier) ? NOT_KNOWN : NO;
}

/** Whether a `declare module` anywhere in the program adds one of the names to the file that was searched for it. */
function isAugmented({ project }: Place, steps: ExportSearch['steps']): boolean {
  return steps.some(([file, name]) => project.program.whole.augments(file, name));
}

/** Whether a `declare module` may add a meaning to an export, as a namespace does to a class. */
export function isExtended(place: Place, source: ImportSource): boolean {
  const target = resolveModule(place, source);
  const steps = target === undefined ? [] : searchExport(place.project.config, target, source.imported).steps;
  return isAugmented(place, steps) || isAmbientModule(place, source.specifier);
}

/** Whether a `declare module` gives the specifier its types. */
export function isAmbientModule({ project: { program } }: Place, specifier: string): boolean {
  return program.listed.declaresModule(specifier) || program.whole.declaresModule(specifier);
}
