// Tells a module that does not exist from one that we cannot see.
import path from 'node:path';
import { isSourceFile } from '../../support/file-names.js';
import { isFile, isFolder, listFolder } from '../disk.js';
import { nearestManifest, readJson } from '../json.js';
import { importTargets, isRelative } from '../packages.js';
import { isInside, toPosix } from '../source-files.js';
import { completePath, needsExtensions, pathsToTry } from './resolve-module.js';
import { type Importer, resolveExactly } from './resolvers.js';

/** Other aliases look like packages, which may just not be installed. */
const ALIAS = /^(?:[#~$]|@\/)/;
/** Packages, the generated types of SvelteKit's routes, and a bundler's queries. */
const FOREIGN = /(?:^|\/)(?:node_modules\/|\$types\b)|\?/;

/** The places in the project's own source to which a specifier leads. Empty if it may lead elsewhere. */
export function ownPlacesOf(importer: Importer, specifier: string): readonly string[] {
  if (FOREIGN.test(specifier) || !(isRelative(specifier) || ALIAS.test(specifier))) return [];
  const manifestFile = specifier.startsWith('#') ? nearestManifest(path.dirname(importer.file)) : undefined;
  const targets = manifestFile === undefined ? [] : importTargets(readJson(manifestFile), specifier);
  if (!targets.every(isRelative)) return [];
  // `baseUrl` offers a place for any name, and that does not make the name an alias.
  const mapped = pathsToTry(importer, specifier).filter(
    (place) => isRelative(specifier) || !toPosix(place).endsWith(specifier),
  );
  return [...mapped, ...targets.map((target) => path.join(manifestFile ?? '', '..', target))];
}

/** Whether a specifier that did not resolve certainly names nothing. */
export function isMissing(importer: Importer, specifier: string): boolean {
  const { outputFolders, rootDirs, problem } = importer.config;
  const places = ownPlacesOf(importer, specifier);
  const unbuilt = [...outputFolders, ...rootDirs].filter((folder) => !isFolder(folder));
  // A framework's own checker reads files such as `a.vue`.
  const isUnseen = (place: string): boolean =>
    unbuilt.some((folder) => isInside(place, folder)) || (isFile(place) && !isSourceFile(place));
  if (places.length === 0 || places.some(isUnseen) || (problem !== undefined && !isRelative(specifier))) return false;
  if (completedTarget(importer, specifier) !== undefined || !places.some(hasSimilarEntry)) return true;
  return [specifier, ...pathsToTry(importer, specifier)].every((name) => resolveExactly(importer, name) === undefined);
}

/** Every file that the compiler tries for a place starts with the same stem. Without one, the search was complete. */
function hasSimilarEntry(place: string): boolean {
  const stemOf = (name: string): string | undefined => name.toLowerCase().split('.', 1)[0];
  const stem = stemOf(path.basename(place));
  return listFolder(path.dirname(place)).some(({ name }) => stemOf(name) === stem);
}

/** The file that a specifier would name, if the config did not demand an extension. */
export function completedTarget(importer: Importer, specifier: string): string | undefined {
  if (!needsExtensions(importer)) return undefined;
  return pathsToTry(importer, specifier).flatMap((place) => completePath(importer, place) ?? [])[0];
}
