import path from 'node:path';
import { defaultLib } from './libraries.js';
import { isFile, perEpoch } from './disk.js';
import { asObject, asString, asStrings, foldersUpFrom, manifestIn, nearestFile, readJson } from './json.js';
import { exportedTargets, splitPackageName } from './packages.js';

/** What the nearest tsconfig.json or jsconfig.json says about names. Paths are absolute. */
export interface CompilerConfig {
  readonly libs: readonly string[];
  readonly types: readonly string[] | undefined;
  readonly typeRoots: readonly string[] | undefined;
  readonly baseUrl: string | undefined;
  readonly paths: ReadonlyMap<string, readonly string[]>;
  readonly rootDirs: readonly string[];
  /** `files` and `include`. */
  readonly included: readonly string[];
  /** `exclude`, and the folders that the compiler writes. */
  readonly excluded: readonly string[];
  readonly outputFolders: readonly string[];
  readonly noImplicitAny: boolean;
  /** Whether a file without imports and exports is a module all the same: always, or in a package of ES modules. */
  readonly forcesModules: 'always' | 'by-package' | 'never';
}

/** A setting, with the folder of the file that gave it. */
type Settings = ReadonlyMap<string, { readonly value: unknown; readonly folder: string }>;

const nearestConfigFile = nearestFile('tsconfig.json', 'jsconfig.json');

export const DEFAULT_CONFIG = toConfig(new Map(), '');

const configIn = perEpoch((file) => {
  const settings = settingsOf(file, new Set());
  const references = readJson(file)?.references;
  // A file that only lists other projects leaves the options to them, and they may be any.
  const isSolution = Array.isArray(references) && asStrings(settings.get('files')?.value)?.length === 0;
  return isSolution ? DEFAULT_CONFIG : toConfig(settings, path.dirname(file));
});

export function compilerConfigFor(folder: string): CompilerConfig {
  const file = nearestConfigFile(folder);
  return file === undefined ? DEFAULT_CONFIG : configIn(file);
}

function settingsOf(file: string, seen: Set<string>): Settings {
  const json = seen.has(file) ? undefined : readJson(file);
  if (!json) return new Map();
  seen.add(file);
  const folder = path.dirname(file);
  const bases = (asStrings([json.extends].flat()) ?? []).flatMap((name) => findBase(name, folder) ?? []);
  const own = Object.entries({ ...json, ...asObject(json.compilerOptions) });
  return new Map([
    ...bases.flatMap((base) => [...settingsOf(base, seen)]),
    ...own.map(([key, value]) => [key, { value, folder }] as const),
  ]);
}

function findBase(specifier: string, folder: string): string | undefined {
  const [name, subpath] = splitPackageName(specifier);
  const inPackage = (parent: string): string[] => {
    const home = path.join(parent, 'node_modules', name);
    const targets = [...exportedTargets(manifestIn(home)?.exports, subpath), subpath];
    return targets.map((target) => path.join(home, target));
  };
  const isPath = specifier.startsWith('.') || path.isAbsolute(specifier);
  const places = isPath ? [path.resolve(folder, specifier)] : foldersUpFrom(folder).flatMap(inPackage);
  return places.flatMap((place) => [place, `${place}.json`, path.join(place, 'tsconfig.json')]).find(isFile);
}

function toConfig(settings: Settings, configFolder: string): CompilerConfig {
  const valueOf = (key: string): unknown => settings.get(key)?.value;
  const absolute = (base: string, name: string): string =>
    path.resolve(
      base,
      name.replace('${configDir}', () => configFolder),
    );
  const pathsOf = (key: string): string[] =>
    (asStrings([valueOf(key)].flat()) ?? []).map((name) => absolute(settings.get(key)?.folder ?? '', name));
  const [baseUrl] = pathsOf('baseUrl');
  const pathsBase = baseUrl ?? settings.get('paths')?.folder ?? '';
  const paths = Object.entries(asObject(valueOf('paths')) ?? {}).map(
    ([pattern, targets]) => [pattern, (asStrings(targets) ?? []).map((name) => absolute(pathsBase, name))] as const,
  );
  const outputFolders = [...pathsOf('outDir'), ...pathsOf('declarationDir')].filter((name) => name !== configFolder);
  return {
    libs: valueOf('noLib') === true ? [] : (asStrings(valueOf('lib')) ?? [defaultLib(asString(valueOf('target')))]),
    types: asStrings(valueOf('types')),
    typeRoots: Array.isArray(valueOf('typeRoots')) ? pathsOf('typeRoots') : undefined,
    baseUrl,
    paths: new Map(paths),
    rootDirs: pathsOf('rootDirs'),
    included: [...pathsOf('files'), ...pathsOf('include')],
    excluded: [...pathsOf('exclude'), ...outputFolders],
    outputFolders,
    noImplicitAny: (valueOf('noImplicitAny') ?? valueOf('strict')) === true,
    forcesModules: moduleForcing(asString(valueOf('moduleDetection')), asString(valueOf('module'))),
  };
}

function moduleForcing(detection: string | undefined, module: string | undefined): CompilerConfig['forcesModules'] {
  const isNode = module?.toLowerCase().startsWith('node') === true;
  if (detection === 'force' || (isNode && detection === undefined)) return 'always';
  return isNode && detection !== 'legacy' ? 'by-package' : 'never';
}
