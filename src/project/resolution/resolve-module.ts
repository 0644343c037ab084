// Finds the file that a specifier names under a config.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { isTypeScriptFile } from '../../support/file-names.js';
import type { CompilerConfig } from '../compiler-config.js';
import { isFolder, listFolder, perEpoch } from '../disk.js';
import type { ModuleRequest } from '../import-source.js';
import { manifestIn, nearestManifest, readJson } from '../json.js';
import { entriesOf, homesOf, isInstalledFile, isRelative, splitPackageName, typesPackageOf } from '../packages.js';
import { plugAndPlayAt } from '../plug-and-play.js';
import { isInside } from '../source-files.js';
import { formatOf } from './module-format.js';
import { type Importer, resolveExactly, resolveQuickly } from './resolvers.js';

const resolutionsOf = perEpoch(() => new Map<CompilerConfig, { target: string | undefined }>());

export function importerOf(config: CompilerConfig, file: string, { mode }: Partial<ModuleRequest> = {}): Importer {
  return { config, file, mode: mode ?? formatOf(config, file) };
}

/** The file that the compiler finds. It may be JavaScript of a package that has no types. */
export function findModule(importer: Importer, specifier: string): string | undefined {
  const { config, file, mode } = importer;
  const known = resolutionsOf(`${mode}\0${path.dirname(file)}\0${specifier}`);
  if (!known.has(config)) known.set(config, { target: resolve(importer, specifier) });
  return known.get(config)?.target;
}

/** The file that the compiler reads, which is never the JavaScript of an installed package. */
export function findTypedModule(importer: Importer, specifier: string): string | undefined {
  const target = findModule(importer, specifier);
  return target !== undefined && !isPath(specifier) && isInstalledFile(target) && !isTypeScriptFile(target)
    ? undefined
    : target;
}

function isPath(specifier: string): boolean {
  return isRelative(specifier) || path.isAbsolute(specifier);
}

/** The places to which a path, `rootDirs`, `paths` or `baseUrl` lead, before extensions are tried. */
export function pathsToTry({ config, file }: Importer, specifier: string): readonly string[] {
  if (!isPath(specifier)) return config.mapPaths(specifier);
  const ending = /(?:^|\/)\.{0,2}$/.test(specifier) ? path.sep : '';
  const target = path.resolve(path.dirname(file), specifier) + ending;
  const [home] = config.rootDirs.filter((root) => isInside(target, root)).sort((a, b) => b.length - a.length);
  return home === undefined ? [target] : [target, ...config.rootDirs.map((root) => root + target.slice(home.length))];
}

/** Node completes no path in an ES module, and under `node16` and `nodenext` the compiler does not either. */
export function needsExtensions({ config, mode }: Importer): boolean {
  return config.resolution === 'node16' && mode === 'import';
}

/** The file at a path, as if extensions and `index` could be left out. */
export function completePath(importer: Importer, place: string): string | undefined {
  // A new file beside the target may take its place.
  const entries = listFolder(path.dirname(place));
  // A bundler's query, as in `./a.js?raw`, is not worth loading the compiler for.
  if (/[#?]/.test(path.basename(place)) && !entries.some(({ name }) => /[#?]/.test(name))) return undefined;
  const target = resolveQuickly(importer, place);
  const isOfFolder = target === undefined || path.dirname(target) !== path.dirname(place);
  if (isOfFolder && isFolder(place)) watchEntries(place, '.');
  return target;
}

function resolve(importer: Importer, specifier: string): string | undefined {
  for (const place of pathsToTry(importer, specifier)) {
    const target = completePath(importer, place);
    if (target !== undefined && !(needsExtensions(importer) && isCompleted(place, target))) return target;
  }
  if (isPath(specifier) || specifier.startsWith('node:')) return undefined;
  const manifestFile = nearestManifest(path.dirname(importer.file));
  const manifest = manifestFile === undefined ? undefined : readJson(manifestFile);
  const isOwn = specifier.startsWith('#') || (manifest?.name === splitPackageName(specifier)[0] && !!manifest.exports);
  if (isOwn && manifestFile !== undefined) {
    watchEntries(path.dirname(manifestFile), specifier.startsWith('#') ? specifier : splitPackageName(specifier)[1]);
  }
  if (isOwn && importer.config.resolution !== 'node10') return resolveOwn(importer, specifier);
  return specifier.startsWith('#') || isBuiltin(specifier) ? undefined : resolvePackage(importer, specifier);
}

/** Whether the target has an extension or an `index` that the path lacks. `a.css` may be `a.d.css.ts`. */
function isCompleted(place: string, target: string): boolean {
  const extension = path.extname(place);
  const isWritten = /^\.(?:[cm]?[jt]sx?|json)$/.test(extension) || target.endsWith(`.d${extension}.ts`);
  return extension === '' || !isWritten || isFolder(place);
}

/** A package's own `imports` and `exports` may name files in `outDir`, which the compiler traces to their sources. */
function resolveOwn(importer: Importer, specifier: string): string | undefined {
  const { outputFolders, rootDir } = importer.config;
  const target = resolveQuickly(importer, specifier);
  if (outputFolders.length === 0 || isInstalledFile(importer.file)) return target;
  if (target === undefined) return resolveExactly(importer, specifier);
  const output = outputFolders.find((folder) => isInside(target, folder));
  if (output === undefined) return target;
  const built = target.slice(output.length).replace(/\.d\.([cm]?)ts$/, '.$1js');
  return (
    (rootDir === undefined ? undefined : completePath(importer, rootDir + built)) ?? resolveExactly(importer, specifier)
  );
}

/** Records the folders in which a package's files for a subpath appear when it is built. */
function watchEntries(home: string, subpath: string): void {
  for (const entry of entriesOf(manifestIn(home), subpath)) {
    const place = path.join(home, entry);
    listFolder(isFolder(place) ? place : path.dirname(place));
  }
}

function resolvePackage(importer: Importer, specifier: string): string | undefined {
  const [name, subpath] = splitPackageName(specifier);
  const folder = path.dirname(importer.file);
  const homes = [name, typesPackageOf(name)].flatMap((installed) => homesOf(installed, folder)).filter(isFolder);
  if (homes.length === 0) return undefined;
  for (const home of homes) watchEntries(home, subpath);
  const manifests = homes.map(manifestIn);
  const hasExports = manifests.some((manifest) => manifest?.exports !== undefined);
  if (hasExports && !importer.config.readsExports) {
    if (manifests.some((manifest) => manifest?.typesVersions)) return resolveExactly(importer, specifier);
    return preferTypes(homes.map((home) => completePath(importer, path.join(home, subpath))));
  }
  if (plugAndPlayAt(folder)) return preferTypes(homes.map((home) => resolveFromInside(importer, home, subpath)));
  const target = resolveQuickly(importer, specifier);
  const isDoubtful = !hasExports && subpath !== '.' && needsExtensions(importer);
  return isDoubtful && target !== undefined && isCompleted(path.join(homes[0] as string, subpath), target)
    ? resolveExactly(importer, specifier)
    : target;
}

function preferTypes(targets: readonly (string | undefined)[]): string | undefined {
  const found = targets.filter((target) => target !== undefined);
  return found.find(isTypeScriptFile) ?? found[0];
}

/** The resolvers look for declarations only in node_modules, but they can follow a package's import of itself. */
function resolveFromInside(importer: Importer, home: string, subpath: string): string | undefined {
  const { name, exports } = manifestIn(home) ?? {};
  if (!exports || typeof name !== 'string') return completePath(importer, path.join(home, subpath));
  return resolveQuickly({ ...importer, file: path.join(home, 'index.js') }, name + subpath.slice(1));
}
