// Finds the file that a specifier names. It accepts what any of the compiler's `moduleResolution` modes does.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { detach } from '../support/bounded-cache.js';
import { isTypeScriptFile } from '../support/file-names.js';
import { compilerConfigFor } from './compiler-config.js';
import { isFile, isFolder, perEpoch } from './disk.js';
import { asString, foldersUpFrom, type JsonObject, manifestIn, nearestManifest } from './json.js';
import {
  exportedTargets,
  fillPattern,
  isRelative,
  matchPattern,
  splitPackageName,
  typesPackageOf,
} from './packages.js';

const EXTENSIONS = ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];
const WRITTEN_EXTENSION = /\.([cm]?)[jt]sx?$/;

const resolvedIn = perEpoch(() => new Map<string, string | undefined>());
const folderOf = perEpoch((file) => path.dirname(file));

/** The file that `specifier` names for the file `from`. */
export function resolveModule(from: string, specifier: string): string | undefined {
  const folder = folderOf(from);
  const known = resolvedIn(folder);
  if (!known.has(specifier)) {
    const isPath = isRelative(specifier) || path.isAbsolute(specifier);
    known.set(detach(specifier), isPath ? resolvePath(folder, specifier) : resolveName(folder, specifier));
  }
  return known.get(specifier);
}

function resolvePath(folder: string, specifier: string): string | undefined {
  const target = path.resolve(folder, specifier);
  const found = /(?:^|\/)\.{0,2}$/.test(specifier) ? inFolder(target) : fileOrFolder(target);
  if (found !== undefined) return found;
  const { rootDirs } = compilerConfigFor(folder);
  const home = rootDirs.find((root) => target.startsWith(root + path.sep));
  return home === undefined ? undefined : firstOf(rootDirs, (root) => fileOrFolder(root + target.slice(home.length)));
}

function resolveName(folder: string, specifier: string): string | undefined {
  const { baseUrl } = compilerConfigFor(folder);
  const fromBase = baseUrl === undefined ? [] : [path.resolve(baseUrl, specifier)];
  const own = firstOf([...aliasTargets(folder, specifier), ...fromBase], fileOrFolder);
  if (own !== undefined || specifier.startsWith('#') || isBuiltin(specifier)) return own;
  const [name, subpath] = splitPackageName(specifier);
  const found = foldersUpFrom(folder)
    .map((parent) => path.join(parent, 'node_modules'))
    .filter(isFolder)
    .flatMap((modules) =>
      [name, typesPackageOf(name)].flatMap((home) => inPackage(path.join(modules, home), subpath) ?? []),
    );
  // The compiler reads no JavaScript in node_modules.
  return found.find(isTypeScriptFile);
}

/** Where the project itself sends a bare specifier: by `paths`, or by the `imports` or `exports` of its package. */
export function aliasTargets(folder: string, specifier: string): string[] {
  const match = matchPattern(compilerConfigFor(folder).paths, specifier);
  const mapped = match?.value.map((target) => fillPattern(target, match.star)) ?? [];
  const manifestFile = nearestManifest(folder);
  if (manifestFile === undefined) return mapped;
  const home = path.dirname(manifestFile);
  const manifest = manifestIn(home);
  const [name, subpath] = splitPackageName(specifier);
  const exported = name === manifest?.name ? exportedTargets(manifest.exports, subpath) : [];
  const targets = specifier.startsWith('#') ? exportedTargets(manifest?.imports, specifier) : exported;
  return [...mapped, ...targets.filter(isRelative).map((target) => path.join(home, target))];
}

export function inPackage(home: string, subpath: string): string | undefined {
  if (!isFolder(home)) return undefined;
  const targets = exportedTargets(manifestIn(home)?.exports, subpath).flatMap(
    (target) => asFile(path.join(home, target)) ?? [],
  );
  return targets.find(isTypeScriptFile) ?? (subpath === '.' ? inFolder(home) : fileOrFolder(path.join(home, subpath)));
}

export function fileOrFolder(target: string): string | undefined {
  return asFile(target) ?? inFolder(target);
}

/** `a.js` may be `a.ts` or `a.d.ts`, and `a` any of them. */
function asFile(target: string): string | undefined {
  const [written, format = ''] = WRITTEN_EXTENSION.exec(target) ?? [];
  const stem = written === undefined ? target : target.slice(0, -written.length);
  const extensions = format === '' ? EXTENSIONS : [`.${format}ts`, `.d.${format}ts`, `.${format}js`];
  return (
    firstOf(extensions, (extension) => (isFile(stem + extension) ? stem + extension : undefined)) ??
    [target].find(isFile)
  );
}

function inFolder(folder: string): string | undefined {
  if (!isFolder(folder)) return undefined;
  return firstOf([...entriesOf(manifestIn(folder)), 'index'], (entry) => {
    const target = path.join(folder, entry);
    return asFile(target) ?? asFile(path.join(target, 'index'));
  });
}

function entriesOf(manifest: JsonObject | undefined): string[] {
  return [manifest?.types, manifest?.typings, manifest?.main].flatMap((entry) => asString(entry) ?? []);
}

function firstOf(candidates: readonly string[], find: (candidate: string) => string | undefined): string | undefined {
  for (const candidate of candidates) {
    const found = find(candidate);
    if (found !== undefined) return found;
  }
  return undefined;
}
