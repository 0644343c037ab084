// What package.json says about a specifier.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { isFolder, perEpoch } from './disk.js';
import { asObject, foldersUpFrom, type JsonObject, manifestIn, nearestManifest } from './json.js';
import { plugAndPlayAt } from './plug-and-play.js';

const PACKAGE_FIELDS = ['name', 'version', 'private', 'scripts', 'dependencies', 'devDependencies', 'peerDependencies'];

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

export function namesPackage(specifier: string): boolean {
  return !isRelative(specifier) && !/^[#/]/.test(specifier) && !isBuiltin(specifier);
}

/** `@a/b/c` is the package `@a/b` and the subpath `./c`. */
export function splitPackageName(specifier: string): [name: string, subpath: string] {
  const parts = specifier.split('/');
  const length = specifier.startsWith('@') ? 2 : 1;
  return [parts.slice(0, length).join('/'), ['.', ...parts.slice(length)].join('/')];
}

export function typesPackageOf(name: string): string {
  return `@types/${name.startsWith('@') ? name.slice(1).replace('/', '__') : name}`;
}

/** The folders in which a package may be installed for the files of `folder`, the nearest first. */
export function homesOf(name: string, folder: string): string[] {
  const pnp = plugAndPlayAt(folder);
  return pnp ? pnp.homesOf(name) : moduleFoldersOf(folder).map((modules) => path.join(modules, name));
}

const moduleFoldersOf = perEpoch((folder) =>
  foldersUpFrom(folder)
    .map((parent) => path.join(parent, 'node_modules'))
    .filter(isFolder),
);

/** Whether the package of a specifier, or its `@types` package, is installed for a file. */
export function isInstalled(specifier: string, from: string): boolean {
  const [name] = splitPackageName(specifier);
  return [name, typesPackageOf(name)].some((installed) => homesOf(installed, path.dirname(from)).some(isFolder));
}

export function isInstalledFile(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** Whether a package.json is that of a package. One that only sets `type` for a folder is not. */
export function isPackageFolder(folder: string): boolean {
  const manifest = manifestIn(folder);
  return manifest !== undefined && PACKAGE_FIELDS.some((field) => manifest[field] !== undefined);
}

/** The folder of the package that holds a folder. */
export const packageAround = perEpoch((folder): string | undefined => {
  const manifestFile = nearestManifest(folder);
  if (manifestFile === undefined) return undefined;
  const home = path.dirname(manifestFile);
  return isPackageFolder(home) || path.dirname(home) === home ? home : (packageAround(path.dirname(home)) ?? home);
});

/** What the `imports` of a package.json list for a specifier, under any condition. */
export function importTargets(manifest: JsonObject | undefined, specifier: string): string[] {
  return targetsIn(manifest?.imports, specifier);
}

/** Every path that a package.json may give for a subpath such as `.`, `./a` or `#a`, whether or not it exists. */
export function entriesOf(manifest: JsonObject | undefined, subpath: string): string[] {
  if (subpath.startsWith('#')) return importTargets(manifest, subpath);
  const { exports, types, typings, main, typesVersions } = manifest ?? {};
  const hasSubpaths = Object.keys(asObject(exports) ?? {})[0]?.startsWith('.');
  const plain = [subpath, ...(subpath === '.' ? stringsIn([types, typings, main]) : [])];
  const versioned = Object.values(asObject(typesVersions) ?? {}).flatMap((patterns) =>
    plain.flatMap((entry) => targetsIn(patterns, path.posix.normalize(entry))),
  );
  return [...targetsIn(hasSubpaths ? exports : { '.': exports }, subpath), ...plain, ...versioned];
}

function targetsIn(patterns: unknown, key: string): string[] {
  const match = matchPattern(new Map(Object.entries(asObject(patterns) ?? {})), key);
  return match ? stringsIn(match.value).map((target) => target.split('*').join(match.star)) : [];
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** The entry whose key is `text`, else the one whose key matches it with the longest part before a `*`. */
export function matchPattern<Value>(
  patterns: ReadonlyMap<string, Value>,
  text: string,
): { value: Value; star: string } | undefined {
  if (patterns.has(text)) return { value: patterns.get(text) as Value, star: '' };
  let best: { value: Value; star: string; length: number } | undefined;
  for (const [pattern, value] of patterns) {
    if (!pattern.includes('*')) continue;
    const [prefix = '', suffix = ''] = pattern.split('*');
    if (!text.startsWith(prefix) || !text.slice(prefix.length).endsWith(suffix)) continue;
    const star = text.slice(prefix.length, text.length - suffix.length);
    if (!best || prefix.length > best.length) best = { value, star, length: prefix.length };
  }
  return best;
}
